// One entrance or exit of one element: its classes and hooks, from `prepare` to `finish` or `cancel`.
import { addClasses, removeClasses } from './classes';
import type { Plan, TimedTransitionHook } from './props';
import { after, afterNextPaint, flushStyles, whenMovementEnds } from './timing';

export interface RunOptions {
  plan: Plan;
  /** Calls an app's hook, and reports its errors. */
  guard(call: () => unknown): void;
  /** Called when the run is over either way, before the app's last hook. */
  onEnding?(): void;
  /** Is given the call of the last hook, to make now or later. */
  onEnded(callLastHook: () => void): void;
}

export class Run {
  private readonly over = new AbortController();

  constructor(
    readonly element: HTMLElement,
    private readonly options: RunOptions,
  ) {}

  prepareEntrance(): void {
    const { before, classes } = this.options.plan;
    this.call(before);
    if (classes) addClasses(this.element, `${classes.from} ${classes.active}`);
  }

  prepareExit({ interrupts }: { interrupts: boolean }): void {
    const { before, classes } = this.options.plan;
    this.call(before);
    if (!classes) return;
    // An exit jumps to its first pose, unless it turns an entrance round from wherever that had got to.
    addClasses(this.element, interrupts ? `${classes.from} ${classes.active}` : classes.from);
    flushStyles(this.element);
    addClasses(this.element, classes.active);
  }

  play(): void {
    const { signal } = this.over;
    if (signal.aborted) return;
    const { during, classes, duration, type } = this.options.plan;
    const hookDecides = [during ?? []].flat().some((hook) => hook.length > 1);
    this.call(during, this.finish);
    if (!classes) return hookDecides ? undefined : this.finish();

    afterNextPaint(() => {
      if (signal.aborted) return;
      removeClasses(this.element, classes.from);
      addClasses(this.element, classes.to);
      if (hookDecides) return;
      if (duration === undefined) whenMovementEnds(this.element, type, this.finish, signal);
      else after(duration, this.finish, signal);
    });
  }

  readonly finish = (): void => this.end(this.options.plan.after);

  cancel(): void {
    this.end(this.options.plan.cancelled);
  }

  private end(lastHook: TimedTransitionHook | undefined): void {
    if (this.over.signal.aborted) return;
    this.over.abort();
    const { plan, onEnding, onEnded } = this.options;
    if (plan.classes) removeClasses(this.element, Object.values(plan.classes).join(' '));
    onEnding?.();
    onEnded(() => this.call(lastHook));
  }

  private call(hooks: TimedTransitionHook | undefined, ...done: [() => void] | []): void {
    for (const hook of [hooks || []].flat())
      this.options.guard(() => Reflect.apply(hook, undefined, [this.element, ...done]));
  }
}
