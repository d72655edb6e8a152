import { customRef, toRaw, type Ref } from '@vue/reactivity';
import { camelize, capitalize, hasChanged } from '@vue/shared';
import { currentInstance } from '../core/instance';
import { isStandalone, useLatest, useSetup } from '../core/setup';
import type { Data, Loose } from '../core/types';
import { watchSyncEffect } from '../core/watch';
import { declareEvent, declareProps } from './declare-props';
import { liveObject } from './live-object';
import { fold, modifiersProp } from './names';
import type { PropOptions } from './prop-types';

export type ModelRef<T, Modifier extends PropertyKey = string, Get = T, Set = T> = Ref<Get, Set> &
  [ModelRef<T, Modifier, Get, Set>, Record<Modifier, true | undefined>];

interface ModelOptions<T> extends PropOptions {
  get?(value: T): Loose;
  set?(value: T): Loose;
}

type Filled<T> = Exclude<T, undefined>;

/** `defineModel`: a ref that follows a prop and reports writes, or keeps its own value if the parent does not bind it. */
export function useModel<P extends object, K extends keyof P & string>(
  props: P,
  name: K,
  options: ModelOptions<Filled<P[K]>> & ({ default: unknown } | { required: true }),
): ModelRef<Filled<P[K]>>;
export function useModel<P extends object, K extends keyof P & string>(
  props: P,
  name: K,
  options?: ModelOptions<Filled<P[K]>>,
): ModelRef<P[K]>;
export function useModel(given: Data, key: string, options: ModelOptions<Loose> = {}): Loose {
  const latest = useLatest(() => given, true);
  return useSetup(() => {
    const instance = currentInstance()!;
    const name = camelize(key);
    const listener = `onUpdate${capitalize(name)}`;
    const isPlain = isStandalone(instance);
    if (!isPlain) {
      const hasRules = 'default' in options || 'type' in options;
      declareProps(instance, { [modifiersProp(name)]: null, ...(hasRules && { [name]: options }) }, false);
      declareEvent(instance, listener);
    }
    const isBound = () => {
      const passed = Object.keys(isPlain ? latest() : instance.given).map(fold);
      return passed.includes(fold(name)) && passed.includes(fold(listener));
    };
    const read = () => (isPlain && latest()[name] === undefined ? options.default : latest()[name]);
    const model = createModel(read, (value) => toRaw(latest())[listener]?.(value), isBound, options);

    const current = (): Data => latest()[modifiersProp(name)] ?? {};
    const modifiers = liveObject(
      () => Object.keys(current()),
      (modifier) => current()[modifier],
      (modifier) => modifier in current(),
    );
    return Object.assign(model, { [Symbol.iterator]: () => [model, modifiers].values() });
  });
}

function createModel(
  read: () => unknown,
  report: (value: unknown) => void,
  isBound: () => boolean,
  options: ModelOptions<Loose>,
) {
  return customRef((track, trigger) => {
    let local: unknown;
    let passed: [unknown] | undefined;
    let lastWrite: { value: unknown; reported: unknown } | undefined;

    watchSyncEffect(() => {
      const value = read();
      if (passed && !hasChanged(value, passed[0])) return;
      passed = [value];
      if (!hasChanged(local, value)) return;
      local = value;
      trigger();
    });

    return {
      get() {
        track();
        return options.get ? options.get(local) : local;
      },
      set(value) {
        const reported = options.set ? options.set(value) : value;
        const isRepeat = !lastWrite || !hasChanged(value, lastWrite.value);
        if (!hasChanged(reported, local) && isRepeat) return;
        if (!isBound()) {
          local = value;
          trigger();
        }
        report(reported);
        // The parent's value stays the same, yet the field shows something else and must be put right.
        if (hasChanged(value, reported) && !isRepeat && !hasChanged(reported, lastWrite!.reported)) trigger();
        lastWrite = { value, reported };
      },
    };
  });
}
