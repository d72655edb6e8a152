// The entrances and exits under one Transition or TransitionGroup, and how they wait for or cut short one another.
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

export class Animator {
  stage: 'mounting' | 'mounted' | 'unmounting' = 'mounting';
  private readonly entering = new Map<HTMLElement, Run>();
  private readonly leaving = new Map<HTMLElement, Run>();
  /** With mode `in-out`, the exits that wait for an entrance to end. */
  private readonly postponed = new Map<HTMLElement, () => void>();
  private readonly identities = new WeakMap<HTMLElement, unknown[]>();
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

  /** Elements of equal `identity` stand for the same child at different times. */
  claim(element: HTMLElement, identity: unknown[]): void {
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
      onEnded: () => this.startPostponed(),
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
      onEnded: () => {
        if (!this.isLeaving) for (const job of this.waiting.splice(0)) job();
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
    const isSameChild = (other: HTMLElement): boolean => {
      const others = this.identities.get(other)!;
      return others.length === identity.length && others.every((part, index) => part === identity[index]);
    };
    for (const [other, run] of this.leaving) if (isSameChild(other)) run.finish();
    for (const [other, takeOut] of this.postponed) if (isSameChild(other) && this.postponed.delete(other)) takeOut();
  }
}
