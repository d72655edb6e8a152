// Each hook is Vue's function of the same name, run once.
import {
  computed,
  isReactive,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
} from '@vue/reactivity';
import { inject, provide } from './inject';
import * as lifecycle from './lifecycle';
import { useLatest, useSetup } from './setup';
import type { AnyFunction, Loose } from './types';
import { watch, watchEffect, watchPostEffect, watchSyncEffect } from './watch';

function once<F extends AnyFunction>(create: F): F {
  return ((...args) => useSetup(() => create(...args))) as F;
}

/** For functions whose first argument is called later. */
function onceWithCallback<F extends AnyFunction>(create: F): F {
  return ((callback, ...rest) => {
    const latest = useLatest(callback);
    return useSetup(() => create(latest, ...rest));
  }) as F;
}

export const useVRef = /* @__PURE__ */ once(ref);
export const useShallowVRef = /* @__PURE__ */ once(shallowRef);
export const useReactive = /* @__PURE__ */ once(reactive);
export const useShallowReactive = /* @__PURE__ */ once(shallowReactive);
export const useReadonly = /* @__PURE__ */ once(readonly);
export const useShallowReadonly = /* @__PURE__ */ once(shallowReadonly);
export const useProvide = /* @__PURE__ */ once(provide);
export const useInject = /* @__PURE__ */ once(inject);

export const useComputed: typeof computed = (source: Loose, debug?: Loose): Loose => {
  const get = useLatest(source.get ?? source, true);
  const set = useLatest(source.set);
  return useSetup(() => computed(set ? { get, set } : get, debug));
};

export const useWatch: typeof watch = (source: Loose, callback: Loose, options?: Loose) => {
  const useGetter = (getter: Loose) => useLatest(getter, true);
  const latestSource = Array.isArray(source) && !isReactive(source) ? source.map(useGetter) : useGetter(source);
  const latestCallback = useLatest(callback);
  return useSetup(() => watch(latestSource, latestCallback, options));
};

export const useWatchEffect = /* @__PURE__ */ onceWithCallback(watchEffect);
export const useWatchPostEffect = /* @__PURE__ */ onceWithCallback(watchPostEffect);
export const useWatchSyncEffect = /* @__PURE__ */ onceWithCallback(watchSyncEffect);

export const useBeforeMount = /* @__PURE__ */ onceWithCallback(lifecycle.onBeforeMount);
export const useMounted = /* @__PURE__ */ onceWithCallback(lifecycle.onMounted);
export const useBeforeUpdate = /* @__PURE__ */ onceWithCallback(lifecycle.onBeforeUpdate);
export const useUpdated = /* @__PURE__ */ onceWithCallback(lifecycle.onUpdated);
export const useBeforeUnmount = /* @__PURE__ */ onceWithCallback(lifecycle.onBeforeUnmount);
export const useUnmounted = /* @__PURE__ */ onceWithCallback(lifecycle.onUnmounted);
export const useActivated = /* @__PURE__ */ onceWithCallback(lifecycle.onActivated);
export const useDeactivated = /* @__PURE__ */ onceWithCallback(lifecycle.onDeactivated);
export const useErrorCaptured = /* @__PURE__ */ onceWithCallback(lifecycle.onErrorCaptured);
