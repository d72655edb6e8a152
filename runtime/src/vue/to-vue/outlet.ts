// The node that a host renders. To Vue it is a kind of Teleport, which mounts, moves and removes itself.
import { createElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { createVNode, onActivated, onDeactivated, onMounted, onUnmounted, type VNode } from 'vue';
import { instancesToNotify, notify } from '../../builtins/branches/activation';
import { callGuarded } from '../../core/errors';
import { Instance, ParentContext } from '../../core/instance';
import { finishRemoved } from '../../core/lifetime';
import { queueEffect, queueSettleJob } from '../../core/scheduler';
import type { Loose } from '../../core/types';
import type { VueTree } from '../from-vue/tree';
import { instanceOf } from '../instances';
import { withCurrentInstance, type VueInstance } from '../instances/current';
import { isWaiting, takeMountedHooks } from '../mounted-hooks';
import { soleElement } from '../nodes';
import { requestTurn } from '../scheduling';
import { holdVueSuspense } from '../suspense';
import { portalsAround, type Portals } from './portals';
import { RootElement } from './root-element';
import { Span } from './span';

const outlets = new WeakMap<Instance, Outlet>();

export function outletAround(instance: Instance | null): Outlet | undefined {
  return instance ? (outlets.get(instance) ?? outletAround(instance.parent)) : undefined;
}

/** Only the node says that it is a Teleport. If its type did, a Transition would pass it over for its first child. */
const TELEPORT_SHAPE = 64;

const OUTLET = {
  process: (_: unknown, vnode: VNode, parent: Node, anchor: Node | null) =>
    vnode.props!.outlet.show(vnode, parent, anchor),
  move: (vnode: VNode, parent: Node, anchor: Node | null) => vnode.props!.outlet.move(vnode, parent, anchor),
  remove: (vnode: VNode, ...rest: unknown[]) => vnode.props!.outlet.remove(vnode, rest.at(-1)),
};

export class Outlet {
  /** The Vue trees that the content shows in its turn. */
  readonly trees = new Set<VueTree>();
  /** The parent of the content's instances. */
  private readonly instance: Instance;
  private readonly portals: Portals;
  private readonly root: RootElement;
  private readonly releaseSuspense?: () => void;
  private span?: Span;
  private vnode!: VNode;
  /** Until the host is mounted, the hooks of the content wait for its own. */
  private held?: (() => void)[] = [];

  /** Call this in the host's `setup`. */
  constructor(private readonly host: VueInstance) {
    const parent = instanceOf(host);
    const instance = (this.instance = new Instance({ abstract: true }, parent, parent.app));
    let gated: Instance | null = parent;
    while (gated && !gated.postGate) gated = gated.parent;
    instance.postGate = (job) => (this.held ? void this.held.push(job) : queueEffect(gated, job));
    outlets.set(instance, this);
    this.releaseSuspense = holdVueSuspense(host, instance);
    this.portals = portalsAround(instance);
    this.root = new RootElement(host, instance.postGate);

    onMounted(() => {
      const jobs = this.held!;
      this.held = undefined;
      withCurrentInstance(null, () => jobs.forEach((job) => callGuarded(job, null, 'scheduler flush')));
    });
    onUnmounted(() => withCurrentInstance(null, finishRemoved));
    onActivated(() => notify(instancesToNotify(instance), 'activated'));
    onDeactivated(() => notify(instancesToNotify(instance), 'deactivated'));
  }

  /** Vue warns of directives and transitions on a root that is no element, so they are hidden until `show`. */
  render(content: ReactNode): VNode {
    const { vnode } = this.host;
    const inherited = { dirs: vnode.dirs, transition: vnode.transition };
    vnode.dirs = vnode.transition = null;
    const outlet = createVNode(OUTLET as Loose, { outlet: this, content, inherited });
    return Object.assign(outlet, { shapeFlag: TELEPORT_SHAPE });
  }

  show(vnode: VNode, parent: Node, anchor: Node | null): void {
    const { content, inherited } = vnode.props!;
    const span = (this.span ??= new Span(parent, anchor, this.changed));
    Object.assign(this.host.vnode, inherited);
    this.vnode = Object.assign(vnode, inherited, { el: span.first, anchor: span.end });
    // Tabs and selects put their items in order by walking the nodes below them.
    Object.defineProperty(vnode, 'children', { get: () => this.innerNodes() });
    const provided = createElement(ParentContext, { value: this.instance }, content);
    this.portals.set(this, createPortal(provided, span.container, this.host.uid));
    requestTurn(this.host.uid);
    queueSettleJob(this.settle);
  }

  move(vnode: VNode, parent: Node, anchor: Node | null): void {
    const span = this.span!;
    const put = () => span.nodes.forEach((node) => parent.insertBefore(node, anchor));
    this.root.move(vnode, span.end.isConnected && !parent.isConnected, put);
  }

  remove(vnode: VNode, takesNodesOut: unknown): void {
    const span = this.span!;
    const { nodes } = span;
    span.isReleased = true;
    this.held = undefined;
    this.portals.set(this);
    requestTurn(this.host.uid);
    this.root.release();
    if (!takesNodesOut) return;
    this.root.leave(vnode, () => nodes.forEach((node) => node.remove()));
    // Vue goes on to remove `el` itself.
    Object.assign(vnode, { el: document.createTextNode(''), transition: null });
  }

  /** Called when the content brings a Vue tree of its own, whose hooks have to precede those of the tree around. */
  postponeMountedHooks(): void {
    if (!this.held || !this.host.m.some(isWaiting)) return;
    let top = this.host;
    while (top.parent && 'vue' in instanceOf(top.parent)) top = top.parent;
    queueEffect(top.parent && instanceOf(top.parent), takeMountedHooks(top.vnode));
  }

  private innerNodes(): VNode[] {
    const follows = (a: VueTree, b: VueTree) =>
      a.placement!.end.compareDocumentPosition(b.placement!.end) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
    return [...this.trees].sort(follows).flatMap(({ vnode }) => vnode ?? []);
  }

  private readonly changed = (): void => {
    if (this.span!.isReleased) return;
    this.shareElement();
    queueSettleJob(this.settle);
  };

  /** Vue inserts siblings before a component's `el`, and each component that has this one as its root shares it. */
  private shareElement(): void {
    const el = this.span!.first;
    let vnode = Object.assign(this.vnode, { el });
    for (let owner: VueInstance | null = this.host; owner?.subTree === vnode; owner = owner.parent) {
      vnode = Object.assign(owner.vnode, { el });
    }
  }

  private readonly settle = (): void => {
    const span = this.span!;
    this.releaseSuspense?.();
    if (span.isReleased) return;
    span.markStartIfNeeded();
    this.shareElement();
    this.root.update(soleElement(span.nodes), this.vnode);
  };
}
