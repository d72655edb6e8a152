import { markRaw, unref, isRef } from '@vue/reactivity';
import type { Instance } from '../core/instance';
import type { nextTick } from '../core/scheduler';
import type { AnyFunction, Data, Loose } from '../core/types';
import type { Slots } from './slots';

/** Augment this to type what `app.config.globalProperties` holds. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ComponentCustomProperties {}

/** What a `ref` to a component holds: the members that it exposes, its props, and Vue's `$` members. */
export interface ComponentPublicInstance<Props = Data> extends ComponentCustomProperties {
  $: Loose;
  $el: Loose;
  $props: Props;
  $attrs: Data;
  $slots: Slots;
  $refs: Data;
  $options: Loose;
  $parent: ComponentPublicInstance | null;
  $root: ComponentPublicInstance | null;
  $emit: (event: string, ...args: Loose[]) => void;
  $forceUpdate: () => void;
  $nextTick: typeof nextTick;
  $watch: AnyFunction;
  [exposed: string]: Loose;
}

/** The type of a `ref` to the given component. It is exact where the component's props declare `ref`. */
export type ComponentRef<Component> = Component extends (props: infer Props) => unknown
  ? ExposedBy<Props> & ComponentPublicInstance<Props>
  : ComponentPublicInstance;

type ExposedBy<Props> = Props extends { ref?: infer Ref }
  ? 0 extends 1 & Ref
    ? unknown
    : Extract<Ref, { current: unknown }> extends { current: infer Exposed }
      ? NonNullable<Exposed>
      : unknown
  : unknown;

/** The `$` members. `completePublicInstances` adds the rest, so that an app which uses none does not ship them. */
export const publicMembers: Record<string, (instance: Instance) => unknown> = {
  $: (instance) => instance,
  $el: (instance) => instance.findElement?.() ?? null,
  $props: (instance) => instance.props,
  $options: (instance) => instance.type,
};

const proxies = new WeakMap<Instance, ComponentPublicInstance>();

export function publicInstance(instance: Instance): ComponentPublicInstance {
  if (!proxies.has(instance)) proxies.set(instance, createProxy(instance));
  return proxies.get(instance)!;
}

function createProxy(instance: Instance) {
  const holderOf = (key: string | symbol): Loose =>
    [instance.exposed, instance.members, instance.props, instance.app?.config.globalProperties].find(
      (one) => one && key in one,
    );
  const isMember = (key: string | symbol): key is string => Object.hasOwn(publicMembers, key);
  return new Proxy(markRaw({}) as Loose, {
    get(target, key) {
      if (key in target) return target[key];
      return isMember(key) ? publicMembers[key](instance) : unref(holderOf(key)?.[key]);
    },
    set(target, key, value) {
      const holder: Loose = [instance.exposed, instance.members].find((one) => one && key in one) ?? target;
      if (isRef(holder[key]) && !isRef(value)) holder[key].value = value;
      else holder[key] = value;
      return true;
    },
    has: (target, key) => key in target || isMember(key) || !!holderOf(key),
  });
}
