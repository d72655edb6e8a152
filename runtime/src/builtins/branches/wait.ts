import type { InjectionKey } from '../../core/inject';

type Job = () => void;

/** What one branch of a Suspense is waiting for, and the mounted hooks and the like that wait with it. */
export class Wait {
  /** True from the branch's first render until it is shown. */
  isPending = true;
  private count = 0;
  private undecided = 0;
  private held: Job[] = [];

  /** `mayShowAtOnce` is for the first branch: unless something in it is asynchronous, it holds nothing back. */
  constructor(
    private readonly outer: Wait | undefined,
    private readonly onReady: () => void,
    private mayShowAtOnce: boolean,
    private readonly onDecided?: () => void,
  ) {}

  get isReady(): boolean {
    return this.count === 0;
  }

  /** Some of the branch has yet to render, so it is too early to tell whether the fallback is needed. */
  get isUndecided(): boolean {
    return this.undecided > 0;
  }

  get showsAtOnce(): boolean {
    return this.isPending && this.mayShowAtOnce;
  }

  /** This one or the nearest around it that holds jobs back now. */
  get holder(): Wait | undefined {
    return this.isPending && !this.mayShowAtOnce ? this : this.outer?.holder;
  }

  /** The branch is not shown until the result has been called. Calling it again does nothing. */
  add(): () => void {
    let isOver = !this.isPending;
    if (!isOver) this.count++;
    this.mayShowAtOnce = false;
    return () => {
      if (isOver) return;
      isOver = true;
      if (--this.count === 0) this.onReady();
    };
  }

  /** For content that renders only after the branch's commit, as Vue's does. */
  expectLateContent(): void {
    this.mayShowAtOnce = false;
  }

  /** Like `add`, for content that follows before the browser paints. */
  defer(): () => void {
    const release = this.add();
    this.undecided++;
    return () => {
      this.undecided--;
      release();
      this.onDecided?.();
    };
  }

  hold(job: Job): void {
    this.held.push(job);
  }

  /** Gives the jobs that were held back. */
  end(): Job[] {
    this.isPending = false;
    return this.held.splice(0);
  }
}

export const waitKey: InjectionKey<Wait> = /* @__PURE__ */ Symbol('wait');
