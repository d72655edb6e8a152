// The entrances and exits under one Transition or TransitionGroup, and how they wait for or cut short one another.
import { queueSettleJob } from '../../core/scheduler';
import { showTransitions } from '../../dom/show';
import { planOf, type TransitionProps } from './props';
import { Run } from './run';

export interface AnimatorHost {
  readonly props: TransitionProps;
  readonly isGroup: boolean;
  /** Calls an app's hook, and reports its errors. */
  guard(call: () => unknown): void;
  /** Runs a job once the commit is over and the component is in the page. */
  later(job: () => void): void;
}

/** Which child an element belongs to. */
export interface Identity {
  /** The types and keys from the element up to the transition. */
  path: unknown[];
  /** The instance that rendered it, if that is inside the transition. */
  instance: unknown;
}

/** As in Vue, a component that swaps its own root is not a child that has come back. */
const isReturnOf = (a: Identity, b: Identity): boolean =>
  (!a.instance || a.instance !== b.instance) &&
  a.path.length === b.path.length &&
  a.path.every((part, index) => part === b.path[index]);

export class Animator {
  stage: 'mounting' | 'mounted' | 'unmounting' = 'mounting';
  private readonly entering = new Map<HTMLElement, Run>();
  private readonly leaving = new Map<HTMLElement, Run>();
  /** With mode `in-out`, the exits that wait for an entrance to end. */
  private readonly postponed = new Map<HTMLElement, () => void>();
  private readonly identities = new WeakMap<HTMLElement, Identity>();
  private waiting: (() => void)[] = [];

  constructor(private readonly host: AnimatorHost) {}

  get isGroup(): boolean {
    return this.host.isGroup;
  }

  get mode(): TransitionProps['mode'] {
    return this.isGroup ? undefined : this.host.props.mode;
  }

  get isLeaving(): boolean {
    return this.leaving.size > 0;
  }

  claim(element: HTMLElement, identity: Identity): void {
    this.identities.set(element, identity);
    showTransitions.set(element, {
      enter: (reveal) => this.enter(element, reveal, { atOnce: true }),
      leave: (hide) => this.startExit(element, hide),
    });
  }

  enter(element: HTMLElement, insert: () => void, { atOnce = false } = {}): void {
    const isFirst = this.stage === 'mounting';
    if (isFirst && (!this.host.props.appear || element.style?.display === 'none')) return insert();
    this.makeRoomFor(element);
    const run = new Run(element, {
      plan: planOf(this.host.props, isFirst ? 'appear' : 'enter'),
      guard: this.host.guard,
      onEnding: () => this.entering.delete(element),
      onEnded: (callLastHook) => {
        callLastHook();
        this.startPostponed();
      },
    });
    this.entering.set(element, run);
    run.prepareEntrance();
    insert();
    if (atOnce) run.play();
    else this.host.later(() => run.play());
  }

  leave(element: HTMLElement, takeOut: () => void): void {
    // An exit that `show` began gives way to this one.
    this.leaving.get(element)?.cancel();
    if (this.mode !== 'in-out' || this.stage === 'unmounting') return this.startExit(element, takeOut);
    this.entering.get(element)?.cancel();
    this.postponed.set(element, takeOut);
    this.host.later(() => this.startPostponed());
  }

  finishEntrance(element: HTMLElement): void {
    this.entering.get(element)?.finish();
  }

  afterExits(job: () => void): void {
    if (this.isLeaving) this.waiting.push(job);
    else job();
  }

  private startExit(element: HTMLElement, takeOut: () => void): void {
    const entrance = this.entering.get(element);
    entrance?.cancel();
    if (this.stage === 'unmounting') return takeOut();
    const run = new Run(element, {
      plan: planOf(this.host.props, 'leave'),
      guard: this.host.guard,
      onEnding: () => {
        this.leaving.delete(element);
        takeOut();
      },
      onEnded: (callLastHook) => {
        const waiting = this.isLeaving ? [] : this.waiting.splice(0);
        for (const job of waiting) job();
        // In Vue the child that was waiting is in the page by the time of this hook.
        if (waiting.length > 0) queueSettleJob(callLastHook);
        else callLastHook();
      },
    });
    this.leaving.set(element, run);
    run.prepareExit({ interrupts: entrance !== undefined });
    run.play();
  }

  private startPostponed(): void {
    if (this.entering.size > 0) return;
    for (const [element, takeOut] of this.postponed) {
      this.postponed.delete(element);
      this.startExit(element, takeOut);
    }
  }

  /** A child that returns is never shown twice: its exit is cancelled, or its earlier element goes at once. */
  private makeRoomFor(element: HTMLElement): void {
    this.leaving.get(element)?.cancel();
    const identity = this.identities.get(element)!;
    const isSameChild = (other: HTMLElement): boolean => isReturnOf(identity, this.identities.get(other)!);
    for (const [other, run] of this.leaving) if (isSameChild(other)) run.finish();
    for (const [other, takeOut] of this.postponed) if (isSameChild(other) && this.postponed.delete(other)) takeOut();
  }
}
