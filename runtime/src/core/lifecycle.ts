import type { ComponentPublicInstance } from '../component/public-instance';
import { startRelay } from '../dom/relay';
import { callGuarded, warn } from './errors';
import { active, runInInstance, type HookName, type Instance } from './instance';
import type { AnyFunction } from './types';

export function callHooks(instance: Instance, name: HookName): void {
  instance.hooks[name]?.forEach((hook) => runInInstance(instance, () => callGuarded(hook, instance, `${name} hook`)));
}

export type LifecycleHook = (hook: () => unknown, target?: Instance | null) => void;
export type ErrorHook<E = Error> = (error: E, instance: ComponentPublicInstance | null, info: string) => unknown;

function addHook(name: HookName, hook: AnyFunction, target = active.setup) {
  startRelay();
  if (target) (target.hooks[name] ??= []).push(hook);
  else warn(`A ${name} hook was registered outside a component's set-up, so it will never run.`);
}

export const onBeforeMount: LifecycleHook = (hook, target) => addHook('beforeMount', hook, target);
export const onMounted: LifecycleHook = (hook, target) => addHook('mounted', hook, target);
export const onBeforeUpdate: LifecycleHook = (hook, target) => addHook('beforeUpdate', hook, target);
export const onUpdated: LifecycleHook = (hook, target) => addHook('updated', hook, target);
export const onBeforeUnmount: LifecycleHook = (hook, target) => addHook('beforeUnmount', hook, target);
export const onUnmounted: LifecycleHook = (hook, target) => addHook('unmounted', hook, target);
export const onActivated: LifecycleHook = (hook, target) => addHook('activated', hook, target);
export const onDeactivated: LifecycleHook = (hook, target) => addHook('deactivated', hook, target);

export function onErrorCaptured<E = Error>(hook: ErrorHook<E>, target?: Instance | null): void {
  addHook('errorCaptured', hook, target);
}

/** Vue calls this hook only on a server, so in a browser it never runs. */
export const onServerPrefetch: LifecycleHook = () => {};
