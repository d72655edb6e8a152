import { pauseTracking, resetTracking, traverse } from '@vue/reactivity';
import { publicInstance, type ComponentPublicInstance } from '../component/public-instance';
import { resolveDirective } from '../component/resolve';
import { callGuarded } from '../core/errors';
import { currentInstance, type Instance } from '../core/instance';
import { queueEffect } from '../core/scheduler';
import type { AnyFunction, Data, Loose } from '../core/types';
import { keepAppendedLast } from './appended';
import { bind, type Behaviour, type Binding } from './binding';
import { isBeingRemoved, reactProps } from './react-internals';

export interface DirectiveBinding<Value = Loose, Modifiers extends string = string, Arg = Loose> {
  instance: ComponentPublicInstance | null;
  value: Value;
  oldValue: Value | null;
  arg?: Arg;
  modifiers: Partial<Record<Modifiers, boolean>>;
  dir: ObjectDirective<Loose, Value>;
}

export type DirectiveHook<E = Loose, Value = Loose, Modifiers extends string = string, Arg = Loose> = (
  element: E,
  binding: DirectiveBinding<Value, Modifiers, Arg>,
  vnode: Loose,
  previousVnode: Loose,
) => void;

type HookName = 'created' | 'beforeMount' | 'mounted' | 'beforeUpdate' | 'updated' | 'beforeUnmount' | 'unmounted';

export type ObjectDirective<E = Loose, Value = Loose, Modifiers extends string = string, Arg = Loose> = {
  [Name in HookName]?: DirectiveHook<E, Value, Modifiers, Arg>;
} & { deep?: boolean; getSSRProps?: (binding: DirectiveBinding<Value>, vnode: Loose) => Data | undefined };

export type FunctionDirective<E = Loose, V = Loose, M extends string = string, A = Loose> = DirectiveHook<E, V, M, A>;

export type Directive<E = Loose, Value = Loose, Modifiers extends string = string, Arg = Loose> =
  ObjectDirective<E, Value, Modifiers, Arg> | FunctionDirective<E, Value, Modifiers, Arg>;

/** A directive from a library is typed with Vue's own bindings and nodes. */
export type ForeignDirective = { [Name in HookName]?: AnyFunction } | AnyFunction;

interface Use {
  binding: DirectiveBinding;
  owner: Instance | null;
}

/** Applies a custom directive, given as such or by its registered name. */
export function directive(
  source: Directive<Loose, Loose, Loose> | ForeignDirective | string | undefined,
  value?: unknown,
  { arg, modifiers = {} }: { arg?: unknown; modifiers?: Record<string, boolean> } = {},
): Binding {
  const found = typeof source === 'string' ? resolveDirective(source) : source;
  const dir: ObjectDirective = typeof found === 'function' ? { mounted: found, updated: found } : (found ?? {});
  if (dir.deep) traverse(value);
  const owner = currentInstance();
  const instance = owner && publicInstance(owner);
  const use = { owner, binding: { dir, instance, value, oldValue: undefined, arg, modifiers } };
  const users = usersOf(use);
  if (users?.size === 1) for (const announce of users) announce(use);
  return bind(directive, keepDirective, use);
}

const usersByOwner = new WeakMap<Instance, WeakMap<object, Set<(use: Use) => void>>>();

/**
 * The elements on which a component has this directive. React tells which of them a use is for only once it has
 * changed the page, so `beforeUpdate` can be on time only where there is no choice.
 */
function usersOf({ owner, binding: { dir } }: Use) {
  if (!owner || !dir.beforeUpdate) return undefined;
  const byDirective = usersByOwner.get(owner) ?? usersByOwner.set(owner, new WeakMap()).get(owner)!;
  return byDirective.get(dir) ?? byDirective.set(dir, new Set()).get(dir)!;
}

function keepDirective(element: Element): Behaviour<Use> {
  keepAppendedLast(element);
  let current: Use | undefined;
  let vnode: Data | undefined;
  let previousVnode: Data | null = null;
  let isLeaving = false;
  let announced: Use | undefined;

  function call(name: HookName, { binding, owner }: Use) {
    const hook = binding.dir[name];
    if (!hook) return;
    pauseTracking();
    callGuarded(hook, owner, 'directive hook', [element, binding, vnode, previousVnode]);
    resetTracking();
  }

  function announce(use: Use) {
    if (announced) return;
    announced = use;
    use.binding.oldValue = current!.binding.value;
    call('beforeUpdate', use);
  }

  function leave() {
    if (!isLeaving) call('beforeUnmount', current!);
    isLeaving = true;
  }

  return {
    update(use) {
      const previous = current;
      current = use;
      previousVnode = vnode ?? null;
      vnode = { el: element, type: element.localName, props: reactProps(element), dirs: [use.binding], ctx: use.owner };
      use.binding.oldValue = previous?.binding.value;
      if (!previous) call('created', use);
      const isAnnounced = announced && Object.is(announced.binding.value, use.binding.value);
      if (!isAnnounced) call(previous ? 'beforeUpdate' : 'beforeMount', use);
      announced = undefined;
      if (previous) usersOf(previous)?.delete(announce);
      usersOf(use)?.add(announce);
      queueEffect(use.owner, () => call(previous ? 'updated' : 'mounted', use));
    },
    release() {
      if (current!.binding.dir.beforeUnmount && isBeingRemoved(element)) leave();
    },
    dispose() {
      usersOf(current!)?.delete(announce);
      leave();
      call('unmounted', current!);
    },
  };
}
