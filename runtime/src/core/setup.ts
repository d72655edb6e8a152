import { shallowRef, traverse, triggerRef, type ShallowRef } from '@vue/reactivity';
import { useMemo, useRef } from 'react';
import { active, runInInstance, type Instance } from './instance';
import { useOwnInstance } from './lifetime';
import { SetupFailure } from './recovery';
import type { AnyFunction } from './types';
import { useView } from './view';

/** Runs `setup` once, inside the component's instance, and returns its result on every render. */
export function useSetup<T>(setup: () => T): T {
  if (active.setup) return setup();
  const instance = active.render;
  // A component is an observer or not for life, so React's hooks keep their order.
  if (!instance) return useStandalone(setup);
  return (instance.cells[instance.cursor++] ??= createCell(instance, setup))() as T;
}

function createCell(instance: Instance, setup: () => unknown) {
  try {
    const value = runInInstance(instance, setup);
    return () => value;
  } catch (error) {
    const failure = new SetupFailure(error);
    return () => {
      throw failure;
    };
  }
}

const STANDALONE = {};

export const isStandalone = (instance: Instance | null): boolean => instance?.type === STANDALONE;

/** Without `observer` the render is not tracked. The hook gets an instance to itself, and follows all that it returns. */
function useStandalone<T>(setup: () => T): T {
  const { instance } = useOwnInstance(STANDALONE, useRefreshMark()).value;
  return useView(instance.view, () => {
    if (!instance.cells.length) {
      const value = runInInstance(instance, setup);
      instance.cells.push(() => value);
    }
    return traverse(instance.cells[0]());
  }) as T;
}

/** Changes only under Fast Refresh, which runs memos again and ends the instance by repeating its effects. */
function useRefreshMark() {
  return useMemo(() => ({}), []);
}

/** Keeps the function of the first render, so that its identity never changes. */
export function useStable<F extends AnyFunction>(fn: F): F {
  return useSetup(() => fn);
}

interface Latest {
  value: unknown;
  renders: ShallowRef<undefined>;
  stable: AnyFunction;
}

/**
 * Outside `observer`, props and state are plain values of one render, so a function that outlives the render has to be
 * swapped for the latest. With `tracked`, whatever called it is told to call it again.
 */
export function useLatest<T>(value: T, tracked?: boolean): T {
  if (active.setup || active.render) return value;
  const slot = useRef<Latest>(null);
  const latest: Latest = (slot.current ??= {
    value,
    renders: shallowRef(),
    stable(...args) {
      if (tracked) void latest.renders.value;
      return (latest.value as AnyFunction)(...args);
    },
  });
  if (latest.value !== value) {
    latest.value = value;
    triggerRef(latest.renders);
  }
  return typeof value === 'function' ? (latest.stable as T) : value;
}
