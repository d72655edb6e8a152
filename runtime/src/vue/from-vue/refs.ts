// React's refs, and with them the runtime's bindings, on nodes that Vue renders.
import type { DirectiveBinding, ObjectDirective, VNode } from 'vue';
import type { Instance } from '../../core/instance';
import { queueSettleJob } from '../../core/scheduler';
import type { Loose } from '../../core/types';
import { attach } from '../../dom/binding';
import { showTransitions } from '../../dom/show';
import { vueInstanceOf } from '../instances';

/** One ref's hold on one target. */
class Attachment {
  private ref: unknown;
  private detach: void | (() => void) = undefined;

  constructor(private readonly target: object) {}

  /** As in React, the ref hears of its target only once that is in the page. */
  set(ref: Loose): void {
    if (ref === this.ref) return;
    this.ref = ref;
    this.detach?.();
    this.detach = undefined;
    if (!ref) return void due.delete(this);
    due.set(this, () => (this.detach = attach(ref)(this.target)));
    queueSettleJob(attachRefs);
  }
}

const due = new Map<Attachment, () => void>();

export function attachRefs(): void {
  for (const [attachment, run] of due) if (due.delete(attachment)) run();
}

/** Lets `show` play the Transition that Vue has put around an element. */
export function lendTransition(element: Element, current: () => VNode['transition']): void {
  showTransitions.set(element, {
    enter(reveal) {
      current()!.beforeEnter(element);
      reveal();
      current()!.enter(element);
    },
    leave: (hide) => current()!.leave(element, hide),
  });
}

type RefBinding = DirectiveBinding & { attachment?: Attachment };

function keep(element: Element, binding: RefBinding, vnode: VNode, previous: VNode | null) {
  const earlier: RefBinding | undefined = previous?.dirs?.[vnode.dirs!.indexOf(binding)];
  binding.attachment = earlier?.attachment ?? new Attachment(element);
  if (vnode.transition) lendTransition(element, () => vnode.transition);
  binding.attachment.set(binding.value);
}

const refDirective: ObjectDirective = {
  beforeMount: keep,
  beforeUpdate: keep,
  beforeUnmount: (_, binding: RefBinding) => binding.attachment?.set(null),
};

/** A directive is what Vue carries down to a component's root element. */
export function setElementRef(vnode: VNode, ref: unknown): void {
  vnode.dirs = [{ dir: refDirective, value: ref, oldValue: undefined, instance: null, modifiers: {} }];
}

const attachments = new WeakMap<object, Attachment>();

export function setComponentRef(vnode: VNode, ref: unknown, owner: Instance): void {
  let attachment: Attachment | undefined;
  function receive(target: object | null) {
    if (target && !attachments.has(target)) attachments.set(target, new Attachment(target));
    if (target) attachment = attachments.get(target);
    attachment?.set(target && ref);
  }
  vnode.ref = [vnode.ref ?? [], { i: vueInstanceOf(owner), r: receive }].flat() as Loose;
  if ((vnode.ref as unknown[]).length === 1) vnode.ref = (vnode.ref as Loose)[0];
}
