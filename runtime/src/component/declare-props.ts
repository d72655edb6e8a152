import { toRaw } from '@vue/reactivity';
import { camelize, hyphenate } from '@vue/shared';
import { useRef } from 'react';
import { active, currentInstance, runInInstance, type Instance } from '../core/instance';
import { useSetup } from '../core/setup';
import type { AnyFunction, Data, Loose } from '../core/types';
import { fold } from './names';
import { foldedListener, PropRules, type Resolver } from './prop-rules';
import type { ComponentPropsOptions, ExtractPropTypes, PropOptions } from './prop-types';
import { assignProps } from './props';

function createResolver(name: string, declaration: Loose, instance: Instance | null): Resolver {
  const isBare = typeof declaration === 'function' || Array.isArray(declaration);
  const options: PropOptions = isBare ? { type: declaration } : Object(declaration);
  const types = [options.type].flat() as unknown[];
  const isBoolean = types.includes(Boolean);
  const prefersBoolean = isBoolean && !types.slice(0, types.indexOf(Boolean)).includes(String);
  let made: [unknown] | undefined;

  function fallback(props: Data) {
    const { default: given } = options;
    if (typeof given !== 'function' || options.type === Function) return given;
    // Made once, so that watchers of the prop stay quiet.
    return (made ??= [instance ? runInInstance(instance, () => given(props)) : given(props)])[0];
  }

  function resolve(props: Data) {
    let value = props[name];
    if ('default' in options) value = value === undefined ? fallback(props) : value;
    else if (isBoolean && !(name in props)) return false;
    return prefersBoolean && (value === '' || value === hyphenate(name)) ? true : value;
  }
  return Object.assign(resolve, { options });
}

/** Adds props to those of an instance. With `isComplete`, whatever is still undeclared is an attribute. */
export function declareProps(instance: Instance, declarations: Data, isComplete: boolean): void {
  const earlier = instance.rules ?? new PropRules();
  const resolvers = new Map(earlier.resolvers);
  const declared = isComplete || earlier.declared ? new Map(earlier.declared) : undefined;
  for (const key in declarations) {
    const name = camelize(key);
    resolvers.set(name, createResolver(name, declarations[key], instance));
    declared?.set(fold(name), name);
  }
  instance.rules = new PropRules(declared, earlier.emitted, resolvers, earlier.events, earlier.isOpen);
  assignProps(instance, instance.given);
  instance.hasAttributes = true;
  const raw = toRaw(instance.props);
  for (const key of Object.getOwnPropertyNames(raw)) {
    Object.defineProperty(raw, key, { enumerable: instance.rules.isListed(key) });
  }
}

export function declareEvent(instance: Instance, event: string): void {
  const { declared, emitted, resolvers, events, isOpen } = instance.rules ?? new PropRules();
  const listeners = new Set(emitted).add(foldedListener(event));
  instance.rules = new PropRules(declared, listeners, resolvers, [...events, event], isOpen);
}

export const asDeclarations = (declaration: ComponentPropsOptions): Data =>
  Array.isArray(declaration) ? Object.fromEntries(declaration.map((name) => [name, null])) : declaration;

function useDeclared(given: Data, declare: () => Data, isComplete: boolean): Loose {
  if (currentInstance()) {
    useSetup(() => declareProps(active.setup!, declare(), isComplete));
    return currentInstance()!.props;
  }
  const resolvers = useRef<[string, Resolver][]>(null);
  resolvers.current ??= Object.entries(declare()).map(([name, one]) => [name, createResolver(name, one, null)]);
  const props = { ...given };
  for (const [name, resolve] of resolvers.current) props[name] = resolve(props);
  return props;
}

type Default<P, T> = BooleanConstructor | ((props: P) => T) | (T extends AnyFunction ? never : T);
type Defaults<P> = { [K in keyof P]?: Default<P, P[K]> };
type WithDefaults<P, D> = P & {
  [K in keyof D & keyof P as D[K] extends undefined ? never : K]-?: Exclude<P[K], undefined>;
};

/** Fills in props that are undefined. A function makes the default, once. `Boolean` makes an absent prop false. */
export function useDefaults<P extends object, D extends Defaults<P>>(given: P, defaults: D): WithDefaults<P, D> {
  const declare = (name: string, value: unknown) => {
    if (value === Boolean) return [name, Boolean];
    return [name, { default: value, type: typeof value === 'boolean' ? Boolean : null }];
  };
  return useDeclared(given, () => Object.fromEntries(Object.entries(defaults).map(([k, v]) => declare(k, v))), false);
}

/** Applies a declaration in Vue's runtime form: defaults, Boolean casting, and which names are attributes. */
export function useProps<P extends object, const D extends ComponentPropsOptions>(
  given: P,
  declaration: D,
): Omit<P, keyof ExtractPropTypes<D>> & ExtractPropTypes<D> {
  return useDeclared(given, () => asDeclarations(declaration), true);
}
