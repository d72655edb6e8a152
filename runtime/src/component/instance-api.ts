// Vue's functions that reach into the current instance. Each works in a component's body and in a composable.
import { foreign } from '../core/foreign';
import { currentInstance, runInInstance, type Instance } from '../core/instance';
import { nextTick } from '../core/scheduler';
import { useSetup } from '../core/setup';
import type { AnyFunction, Data, Loose } from '../core/types';
import { watch } from '../core/watch';
import { instanceAround } from '../dom/react-internals';
import { startRelay } from '../dom/relay';
import { emit, type EmitFn } from './emit';
import { liveObject } from './live-object';
import { fold } from './names';
import { PropRules } from './prop-rules';
import {
  publicInstance,
  publicMembers,
  type ComponentCustomProperties,
  type ComponentPublicInstance,
} from './public-instance';
import { createSlots, type Slots } from './slots';

/** An instance with the members that code written for Vue expects of it. */
export interface ComponentInternalInstance extends Instance {
  parent: ComponentInternalInstance | null;
  proxy: ComponentPublicInstance;
  /** Untyped, because Vue libraries take it for their own. */
  appContext: Loose;
  attrs: Data;
  slots: Slots;
  refs: Data;
  emit: EmitFn;
  vnode: { readonly el: Loose; readonly props: Data };
  update(): void;
}

function createAttrs(instance: Instance): Data {
  const { props } = instance;
  const keys = () =>
    Object.getOwnPropertyNames(props).filter(
      (key) => !/^(rootRef$|data-v-)/.test(key) && (instance.rules ?? new PropRules()).isAttribute(key),
    );
  const vueName = (key: string) => (key === 'className' ? 'class' : key);
  const find = (name: string) => keys().find((key) => key === name || fold(vueName(key)) === fold(name));
  return liveObject(
    () => [...new Set(keys().map(vueName))],
    (name) => props[find(name)!],
    (name) => find(name) !== undefined,
  );
}

/** The slow way to `$el`, for an instance that is reached only as some other's parent. */
function searchElement(instance: Instance) {
  return [...document.querySelectorAll('*')].find((element) => {
    let around: Instance | null | undefined = instanceAround(element);
    while (around && around !== instance) around = around.parent;
    return around;
  });
}

export function describeInstance(instance: Instance): ComponentInternalInstance {
  if ('proxy' in instance) return instance as ComponentInternalInstance;
  completePublicInstances();
  startRelay();
  if (instance.parent) describeInstance(instance.parent);
  const proxy = publicInstance(instance);
  instance.findElement ??= () => searchElement(instance);
  return Object.assign(instance, {
    proxy,
    appContext: instance.app,
    attrs: createAttrs(instance),
    slots: createSlots(instance),
    refs: instance.refs ?? {},
    emit: emit.bind(null, instance),
    update: () => instance.view.update(),
    vnode: {
      appContext: instance.app,
      get el() {
        return proxy.$el;
      },
      get props() {
        return instance.given;
      },
    },
  }) as ComponentInternalInstance;
}

/** Built-in components stand between a component and its parent in React's tree only. */
function parentOf(instance: Instance) {
  let { parent } = instance;
  while (parent?.type.abstract) parent = parent.parent;
  return parent && describeInstance(parent).proxy;
}

function watchMember(instance: Instance, source: string | AnyFunction, callback: AnyFunction, options?: Data) {
  const proxy = publicInstance(instance);
  const read = (path: string) => path.split('.').reduce<Loose>((value, key) => value?.[key], proxy);
  const getter = () => (typeof source === 'string' ? read(source) : source.call(proxy, proxy));
  return runInInstance(instance, () => watch(getter, callback.bind(proxy), options));
}

export function completePublicInstances(): void {
  if (publicMembers.$attrs) return;
  Object.assign(publicMembers, {
    $attrs: (instance) => describeInstance(instance).attrs,
    $slots: (instance) => describeInstance(instance).slots,
    $refs: (instance) => describeInstance(instance).refs,
    $emit: (instance) => describeInstance(instance).emit,
    $forceUpdate: (instance) => describeInstance(instance).update,
    $parent: parentOf,
    $root: (instance) => describeInstance(instance.root).proxy,
    $nextTick: (instance) => nextTick.bind(publicInstance(instance)),
    $watch: (instance) => watchMember.bind(null, instance),
  } satisfies typeof publicMembers);
}

export function getCurrentInstance(): ComponentInternalInstance | null {
  const instance = currentInstance();
  return instance && describeInstance(instance);
}

const useDescribed = () => getCurrentInstance() ?? useSetup(() => getCurrentInstance()!);

/** What `this` was in Vue: `$el`, `$refs`, `$parent` and the rest. */
export const useInstance = (): ComponentPublicInstance => useDescribed().proxy;

/** The attributes and listeners that the component was given and has not declared. */
export const useAttrs = (): Data => useDescribed().attrs;

export const useSlots = (): Slots => useDescribed().slots;

/** Vue's `emit`, for where it is passed around or its event is computed. */
export const useEmit = <E = Loose>(): EmitFn<E> => useDescribed().emit as EmitFn<E>;

/** The app's `globalProperties`, and what its mixins add. */
export const useGlobals = (): ComponentCustomProperties & Data => useDescribed().proxy;

/** Says what a `ref` to this component holds. Refs among the members are unwrapped there. */
export function useExpose(members: () => object): void {
  useSetup(() => void (currentInstance()!.exposed = members()));
}

let nextId = 0;

/** An id that no other call returns. */
export const useId = (): string =>
  useSetup(() => foreign.id?.() ?? `${currentInstance()!.app?.config.idPrefix ?? 'v'}-${nextId++}`);

/** The classes of a CSS module, from the `cssModules` option of `observer`. */
export function useCssModule(name = '$style'): Record<string, string> {
  return (useDescribed().type.cssModules as Data | undefined)?.[name] ?? {};
}
