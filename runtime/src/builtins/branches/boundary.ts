// Which branch a Suspense shows, which one it is waiting for, and when its fallback is due.
import type { Animator } from '../transition/animator';
import type { Child } from '../children';
import type { Branch, Branches } from './branch';
import { Wait } from './wait';

export interface BoundaryHost {
  readonly branches: Branches;
  readonly outer: Wait | undefined;
  timeout(): number;
  isSuspensible(): boolean;
  /** The transition around the Suspense. */
  animator(): Animator | undefined;
  emit(event: 'onPending' | 'onFallback' | 'onResolve'): void;
  rerender(): void;
  /** Reviews the boundary, and renders the outcome as part of the current commit. */
  reviewNow(): void;
  /** Runs a job after the coming commit. */
  later(job: () => void): void;
}

export class Boundary {
  shown?: Branch;
  showsFallback = false;
  private pending?: Branch;
  private isFirst = true;
  /** Present from the first commit of a pending branch until one is shown. */
  private episode?: { isFallbackDue: boolean; timer?: ReturnType<typeof setTimeout> };
  private releaseOuter?: () => void;

  constructor(private readonly host: BoundaryHost) {}

  /** While rendering. */
  receive(child: Child | undefined): void {
    const { branches, outer } = this.host;
    const branch = branches.visit(child);
    // A view that is left before it has loaded starts again next time.
    if (this.pending && this.pending !== branch && this.pending.wait!.isPending) this.pending.isKept = false;
    this.pending = branch === this.shown ? undefined : branch;
    branch.wait ??= new Wait(outer, () => this.review(), this.isFirst, this.host.reviewNow);
    if (this.pending && this.host.isSuspensible()) this.releaseOuter ??= outer?.add();
    branches.prune(this.shown, this.pending);
  }

  /** After each commit, and whenever something that was awaited has come. */
  review(): void {
    const { pending } = this;
    if (!pending) return this.episode && this.finishEpisode();
    const { isReady, isUndecided } = pending.wait!;
    if (isUndecided) return;
    const episode = (this.episode ??= this.startEpisode(isReady));
    if (!isReady && (!episode.isFallbackDue || this.showsFallback)) return;
    if (this.mustAwaitExit()) return;

    if (this.shown?.isKept) this.shown.announce?.(false);
    [this.shown, this.showsFallback] = [isReady ? pending : undefined, !isReady];
    this.host.rerender();
    if (!isReady) return this.host.emit('onFallback');
    this.pending = undefined;
    for (const job of pending.wait!.end()) this.host.later(job);
    this.finishEpisode();
  }

  dispose(): void {
    clearTimeout(this.episode?.timer);
    this.episode = this.pending = undefined;
    this.releaseOuter?.();
  }

  private startEpisode(isReady: boolean): NonNullable<Boundary['episode']> {
    const { isFirst } = this;
    const timeout = this.host.timeout();
    this.isFirst = false;
    if (!isFirst || !isReady) this.host.emit('onPending');
    const expire = (): void => {
      this.episode!.isFallbackDue = true;
      this.review();
    };
    const isFallbackDue = isFirst || timeout === 0;
    return { isFallbackDue, timer: !isFallbackDue && timeout > 0 ? setTimeout(expire, timeout) : undefined };
  }

  private finishEpisode(): void {
    const { releaseOuter } = this;
    clearTimeout(this.episode?.timer);
    this.episode = this.releaseOuter = undefined;
    releaseOuter?.();
    this.host.emit('onResolve');
  }

  /** Under a transition with mode `out-in`, what is shown has to be gone first. */
  private mustAwaitExit(): boolean {
    const animator = this.host.animator();
    if (animator?.mode !== 'out-in') return false;
    if (this.shown || this.showsFallback) {
      [this.shown, this.showsFallback] = [undefined, false];
      this.host.rerender();
      return true;
    }
    if (animator.isLeaving) animator.afterExits(() => this.review());
    return animator.isLeaving;
  }
}
