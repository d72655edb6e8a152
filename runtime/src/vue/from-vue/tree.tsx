// A tree of Vue's nodes, as one React component. It is patched in React's layout phase, with the React instance above
// it as its parent.
import { useLayoutEffect, type ReactNode } from 'react';
import { shallowRef, triggerRef, type SuspenseBoundary, type VNode } from 'vue';
import { ANCHOR_ATTRIBUTE } from '../../builtins/placement/Region';
import { handleError } from '../../core/errors';
import type { Instance } from '../../core/instance';
import { useOwnInstance } from '../../core/lifetime';
import { duringCommit, isFlushing, queueEffect } from '../../core/scheduler';
import type { Loose } from '../../core/types';
import { startRelay } from '../../dom/relay';
import { isUnderVueKeepAlive, vueInstanceOf } from '../instances';
import { componentsIn, isKeptAlive, takeMountedHooks } from '../mounted-hooks';
import { isElement, namespaceInside } from '../nodes';
import { flushVue, vueRenderer } from '../renderer';
import { stages } from '../scheduling';
import { suspenseAround, waitOf } from '../suspense';
import { outletAround, type Outlet } from '../to-vue/outlet';
import { hasPendingPortals, notifyPortals, PortalList, Portals, portalsOf } from '../to-vue/portals';
import { spanOf } from '../to-vue/span';
import { attachRefs } from './refs';
import { Placement } from './placement';
import type { Author } from './to-vnodes';

const trees = new WeakMap<object, VueTree>();

/** The first element of the tree whose place an element holds, or else that element. */
export const shownFor = (element: Element): Element | undefined =>
  trees.has(element) ? trees.get(element)!.placement!.nodes.find(isElement) : element;

export class VueTree implements Author {
  readonly portals = new Portals();
  readonly renders = shallowRef();
  placement?: Placement;
  vnode?: VNode;
  private anchor?: Element;
  private readonly outlet?: Outlet;
  private readonly suspense: SuspenseBoundary | null;

  constructor(readonly instance: Instance) {
    this.outlet = outletAround(instance);
    this.suspense = suspenseAround(instance);
    portalsOf.set(instance, this.portals);
    Object.assign(instance.hooks, {
      beforeUnmount: [() => this.unmount()],
      activated: [() => this.announce('a')],
      deactivated: [() => this.announce('da')],
    });
  }

  readonly takePlace = (anchor: Element | null): void => {
    if (!anchor || this.anchor) return;
    trees.set((this.anchor = anchor), this);
    this.placement = new Placement(anchor, () => this.vnode?.el as ChildNode);
    this.outlet?.trees.add(this);
  };

  show(draw: (author: Author) => VNode): void {
    const isFirst = !this.vnode;
    try {
      duringCommit(() => this.patch(draw(this)));
    } catch (error) {
      handleError(error, this.instance, 'component update');
    }
    attachRefs();
    if (isFirst) this.placement!.joinRegions();
    // React content in the tree comes with the next commit, and may be asynchronous.
    const wait = isFirst ? waitOf(this.instance) : undefined;
    if (wait?.isPending && this.portals.isPending) this.portals.onCommit = wait.defer();
    // In a render that React began by itself, the effects of the components above expect refs to be usable.
    const isOnItsOwn = !isFlushing() && !stages.isCommitting && this.instance.parent?.isMounted !== false;
    if (isOnItsOwn && !hasPendingPortals()) return duringCommit(flushVue);
    if (isFirst && this.vnode) {
      this.outlet?.postponeMountedHooks();
      queueEffect(this.instance, takeMountedHooks(this.vnode));
    }
    notifyPortals();
  }

  private patch(next: VNode): void {
    const { end } = this.placement!;
    const parent = end.parentNode!;
    const previous = this.vnode ?? null;
    const span = spanOf(this.anchor!);
    if (span) onElementChange(next, span.changed);
    if (previous) triggerRef(this.renders);
    this.vnode = next;
    const { slotScopeIds } = next as Loose;
    const owner = vueInstanceOf(this.instance);
    vueRenderer().p(previous, next, parent, end, owner, this.suspense, namespaceInside(parent), slotScopeIds);
  }

  /** The nodes stay until React takes them, or their parent, out of the page. */
  private unmount(): void {
    this.outlet?.trees.delete(this);
    this.portals.committed();
    if (this.vnode) vueRenderer().um(this.vnode, vueInstanceOf(this.instance), null, false);
  }

  /** Vue's KeepAlive collects the hooks below it on its child, through any number of React components. */
  private announce(key: 'a' | 'da'): void {
    if (!this.vnode || isUnderVueKeepAlive(vueInstanceOf(this.instance))) return;
    for (const component of componentsIn(this.vnode, (outer) => !isKeptAlive(outer))) {
      for (const hook of component[key] ?? []) hook();
    }
  }
}

/** Vue writes to `el` whenever a component replaces its root. */
function onElementChange(vnode: VNode, listener: () => void) {
  let { el } = vnode;
  function set(next: Loose) {
    if (next === el) return;
    el = next;
    listener();
  }
  Object.defineProperty(vnode, 'el', { get: () => el, set });
}

const OPTIONS = { name: 'VueTree', abstract: true };

export function useVueTree(draw: (author: Author) => VNode): ReactNode {
  const { instance } = useOwnInstance(OPTIONS).value;
  if (!trees.has(instance)) trees.set(instance, new VueTree(instance));
  const tree = trees.get(instance)!;
  startRelay();
  useLayoutEffect(() => tree.show(draw));
  return (
    <>
      <template ref={tree.takePlace} {...{ [ANCHOR_ATTRIBUTE]: '' }} />
      <PortalList portals={tree.portals} />
    </>
  );
}
