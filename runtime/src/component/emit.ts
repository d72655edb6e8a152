import { toRaw } from '@vue/reactivity';
import { callGuarded } from '../core/errors';
import type { Instance } from '../core/instance';
import type { AnyFunction, Loose } from '../core/types';
import { fold } from './names';

export type EmitsOptions = readonly string[] | Record<string, AnyFunction | null>;

type Intersect<U> = (U extends unknown ? (one: U) => void : never) extends (all: infer I) => void ? I : never;
type ArgumentsOf<T> = T extends readonly unknown[] ? T : T extends (...args: infer Args) => unknown ? Args : Loose[];

/** The type of `emit`, from call signatures, a map of argument lists, or a list of names. */
export type EmitFn<E = Loose> = 0 extends 1 & E
  ? (event: string, ...args: Loose[]) => void
  : E extends AnyFunction
    ? E
    : E extends readonly (infer Name)[]
      ? (event: Name, ...args: Loose[]) => void
      : Intersect<{ [K in keyof E]: (event: K, ...args: ArgumentsOf<E[K]>) => void }[keyof E]>;

export function emit(instance: Instance, event: string, ...args: unknown[]): void {
  if (instance.isUnmounted) return;
  const props = toRaw(instance.props);
  const wanted = fold(`on${event}`);
  const key = Object.getOwnPropertyNames(props).find((name) => fold(name) === wanted && /^on[^a-z]/.test(name));
  if (key && typeof props[key] === 'function') callGuarded(props[key], instance, 'component event handler', args);
}
