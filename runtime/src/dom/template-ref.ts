import { isRef, shallowRef, toRaw, type Ref, type ShallowRef } from '@vue/reactivity';
import { completePublicInstances } from '../component/instance-api';
import type { ComponentPublicInstance } from '../component/public-instance';
import { callGuarded } from '../core/errors';
import { currentInstance, type Instance } from '../core/instance';
import { queueSettleJob } from '../core/scheduler';
import { useSetup } from '../core/setup';
import type { Loose } from '../core/types';
import { attach, bind, type Binding } from './binding';
import { isBeingRemoved } from './react-internals';

type Cell = { value: Loose };
type RefFunction = (target: Loose, refs: Loose) => unknown;
type Target = Ref<Loose> | string | RefFunction | null | undefined;

const namedRefs = new WeakMap<Instance, Map<string, Cell>>();

function cellOf(instance: Instance, name: string) {
  let cells = namedRefs.get(instance);
  if (!cells) namedRefs.set(instance, (cells = new Map()));
  if (!cells.has(name)) {
    const cell = shallowRef<unknown>(null);
    cells.set(name, cell);
    // `$refs` is not reactive, and has nothing under a name until that is mounted.
    const get = () => (cell as Loose)._value ?? undefined;
    Object.defineProperty((instance.refs ??= {}), name, { get, enumerable: true });
  }
  return cells.get(name)!;
}

/** The ref that `templateRef(name)` fills. */
export function useTemplateRef<T = Loose>(name: string): Readonly<ShallowRef<T | null>> {
  return useSetup(() => cellOf(currentInstance()!, name) as ShallowRef);
}

/** Slot content renders inside other components, so a name belongs to the nearest one that knows it. */
function cellByName(name: string, owner?: ComponentPublicInstance) {
  const nearest = owner?.$ ?? currentInstance();
  let knowing = nearest;
  while (!owner && knowing && !namedRefs.get(knowing)?.has(name)) knowing = knowing.parent;
  return nearest && cellOf(knowing ?? nearest, name);
}

function bindTarget(target: Target, owner: ComponentPublicInstance | undefined, inList: boolean): Binding {
  completePublicInstances();
  if (typeof target === 'function') return callRef(target);
  if (typeof target !== 'string') return bindCell(isRef(target) ? target : null, inList);
  const named = bindCell(cellByName(target, owner), inList);
  const returned = (owner?.$ ?? currentInstance())?.setupState?.[target];
  return isRef(returned) ? attach(named, bindCell(returned, inList)) : named;
}

function bindCell(cell: Cell | null, inList: boolean): Binding {
  return bind(
    cell,
    (element: object) => (cell ? (inList ? keepInList : keepIn)(cell, element) : { update() {} }),
    null,
  );
}

// Refs are filled after the commit, so that what watches them runs after the `mounted` hooks, as in Vue.
function keepIn(cell: Cell, element: object) {
  const fill = () => void (cell.value = element);
  return {
    update: () => queueSettleJob(fill),
    dispose: () => void (toRaw(cell.value) === element && (cell.value = null)),
  };
}

function keepInList(cell: Cell, element: object) {
  function fill() {
    if (!Array.isArray(cell.value)) cell.value = [element];
    else if (!cell.value.includes(element)) cell.value.push(element);
  }
  return {
    update: () => queueSettleJob(fill),
    dispose() {
      const index = Array.isArray(cell.value) ? cell.value.indexOf(element) : -1;
      if (index >= 0) cell.value.splice(index, 1);
    },
  };
}

/** As in Vue, the function hears of the element after every render, and gets null only when that is gone. */
function callRef(fn: RefFunction) {
  const owner = currentInstance();
  const keep = (element: object) => {
    let latest: RefFunction;
    const call = (value: unknown) => callGuarded(latest, owner, 'ref function', [value, owner?.refs ?? {}]);
    let isGone = false;
    const leave = () => void (isGone || call(null), (isGone = true));
    return {
      update(next: RefFunction) {
        latest = next;
        call(element);
      },
      // At once, so that it cannot undo what the function is told about a replacement in the same commit.
      release: () =>
        void ((element instanceof Node ? isBeingRemoved(element) : (element as Loose).$?.leaving) && leave()),
      dispose: leave,
    };
  };
  return bind(callRef, keep, fn);
}

/** A template's `ref`: a Vue ref, a name or a function. `owner` says whose `$refs` a name in slot content is for. */
export const templateRef = (target: Target, owner?: ComponentPublicInstance): Binding =>
  bindTarget(target, owner, false);

/** A template's `ref` inside `v-for`, which collects its elements in a list. */
export const refList = (target: Target, owner?: ComponentPublicInstance): Binding => bindTarget(target, owner, true);
