// What Vue does to the root element of a component, done to the one that React renders: scope attributes, directives
// and transitions.
import { callWithAsyncErrorHandling, type VNode } from 'vue';
import type { Loose } from '../../core/types';
import { lendTransition } from '../from-vue/refs';
import type { VueInstance } from '../instances/current';

const DIRECTIVE_HOOK: Loose = 8;

export class RootElement {
  private element?: HTMLElement;
  private vnode?: VNode;
  private hasLeft = false;

  /** `later` runs a job once the element is in the page. */
  constructor(
    private readonly host: VueInstance,
    private readonly later: (job: () => void) => void,
  ) {}

  update(element: HTMLElement | undefined, vnode: VNode): void {
    const previous = this.vnode;
    if (element !== this.element) {
      this.release();
      Object.assign(this, { element, vnode });
      if (element) this.mount(element, vnode);
    } else if (vnode !== previous) {
      this.vnode = vnode;
      vnode.dirs?.forEach((binding, index) => (binding.oldValue = previous?.dirs?.[index]?.value));
      this.hook('beforeUpdate', previous)();
      this.later(this.hook('updated', previous));
    }
  }

  release(): void {
    this.hook('beforeUnmount')();
    this.later(this.hook('unmounted'));
  }

  /** Plays the exit, if there is one to play. */
  leave({ transition }: VNode, takeOut: () => void): void {
    const { element } = this;
    const finish = () => (takeOut(), transition?.afterLeave?.());
    if (!element || !transition || transition.persisted) return finish();
    const play = () => transition.leave(element, finish);
    if (transition.delayLeave) transition.delayLeave(element, finish, play);
    else play();
  }

  /** Vue does not say whether a move is KeepAlive's. Only that one goes out of the document, and comes back. */
  move(vnode: VNode, isLeaving: boolean, put: () => void): void {
    const { element, hasLeft } = this;
    this.hasLeft = isLeaving;
    if (isLeaving) return this.leave(vnode, put);
    if (hasLeft && element) this.enter(element, vnode);
    put();
  }

  private mount(element: HTMLElement, vnode: VNode): void {
    for (const id of scopeIdsOf(this.host)) element.setAttribute(id, '');
    if (vnode.transition) lendTransition(element, () => this.vnode!.transition);
    this.hook('created')();
    this.hook('beforeMount')();
    this.enter(element, vnode);
    this.later(this.hook('mounted'));
  }

  private enter(element: HTMLElement, { transition }: VNode): void {
    if (!transition || transition.persisted) return;
    transition.beforeEnter(element);
    this.later(() => transition.enter(element));
  }

  private hook(name: string, previous: VNode | null = null): () => void {
    const { element, vnode, host } = this;
    return () => {
      for (const binding of (element && vnode!.dirs) || []) {
        const hook = (binding.dir as Loose)[name];
        if (hook) callWithAsyncErrorHandling(hook, host, DIRECTIVE_HOOK, [element, binding, vnode, previous]);
      }
    };
  }
}

/** The scopes of the templates that rendered a component, and of those that it is the root of. */
function scopeIdsOf({ vnode, parent }: VueInstance): string[] {
  const own = [vnode.scopeId ?? [], (vnode as Loose).slotScopeIds ?? []].flat();
  return parent?.subTree === vnode ? [...own, ...scopeIdsOf(parent)] : own;
}
