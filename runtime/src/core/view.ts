import { ReactiveEffect } from '@vue/reactivity';
import { useLayoutEffect, useReducer } from 'react';
import { isControlledEdit } from '../dom/controlled';
import { active, type Instance } from './instance';
import { callHooks } from './lifecycle';
import { isSuspension, recover } from './recovery';
import { isFlushing, queueEffect, queueJob, runJob, type Job } from './scheduler';

/** A tracked piece of rendering: a component's body, or slot content that is evaluated late. */
export class View implements Job {
  readonly effect = new ReactiveEffect(() => this.draw!());
  queued = false;
  draw?: () => unknown;
  /** Asks React for a render. React allows that only after the first commit. */
  notify?: () => void;
  /** Has rendered since its last commit. */
  isDrawn = false;
  isForced = false;
  /** The `beforeMount` hooks have run. */
  isPrepared = false;
  /** An error was reported since the last commit. StrictMode's second render meets it again. */
  hasFailed = false;
  private announceUpdate?: () => void;

  constructor(
    readonly instance: Instance | null,
    readonly phase: 1 | 2,
  ) {
    this.effect.scheduler = () => {
      queueJob(this);
      // React puts a controlled field's old value back, and loses the caret, unless it hears within the event.
      if (!isFlushing() && !active.render && !active.setup && isControlledEdit(globalThis.event)) this.notify?.();
    };
  }

  /** Renders again even if nothing tracked has changed. */
  update(): void {
    this.isForced = true;
    queueJob(this);
  }

  run(): (() => void) | void {
    try {
      if (!this.notify || !(this.isForced || this.effect.dirty)) return;
    } catch {
      // A computed value threw. The render will meet the same error, and report it.
    }
    return this.notify;
  }

  render<T>(draw: () => T): T {
    const { setup, render } = active;
    active.setup = null;
    active.render = this.instance;
    try {
      if (this.instance?.isMounted && this.phase === 1 && !this.isDrawn) {
        this.instance.dueWatchers?.forEach(runJob);
        callHooks(this.instance, 'beforeUpdate');
      }
      this.isDrawn = true;
      this.isForced = false;
      this.draw = draw;
      return this.effect.run() as T;
    } finally {
      this.draw = undefined;
      active.setup = setup;
      active.render = render;
    }
  }

  commit(notify: () => void): void {
    const { instance } = this;
    const isFirst = !this.notify;
    this.notify = notify;
    // A write between the render and this commit found nobody to notify.
    if (isFirst && this.run()) queueJob(this);
    // StrictMode and a revealed Activity repeat effects without a render.
    if (!this.isDrawn) return;
    this.isDrawn = this.hasFailed = false;
    if (!instance || instance.awaitingSetup || (isFirst && this.phase === 2)) return;
    if (instance.isMounted) {
      if (instance.hooks.updated) {
        queueEffect(instance, (instance.view.announceUpdate ??= () => callHooks(instance, 'updated')));
      }
    } else if (this.phase === 1) {
      instance.isMounted = true;
      if (instance.hooks.mounted) queueEffect(instance, () => instance.leaving || callHooks(instance, 'mounted'));
    }
  }
}

const increment = (count: number) => count + 1;

/** Renders `draw` through a view. A component's `beforeMount` hooks are known only once it has run. */
export function useView<T>(view: View, draw: () => T, recovers?: boolean): T | null {
  const notify = useReducer(increment, 0)[1];
  useLayoutEffect(() => view.commit(notify));

  let result: T | undefined;
  let failure: [unknown] | undefined;
  try {
    result = view.render(draw);
  } catch (error) {
    if (!recovers || isSuspension(error)) throw error;
    failure = [error];
  }
  const { instance } = view;
  if (instance && view.phase === 1 && !view.isPrepared && !instance.awaitingSetup) {
    view.isPrepared = true;
    if (instance.hooks.beforeMount) {
      callHooks(instance, 'beforeMount');
      // React discards this pass and renders again at once, now with what the hooks have set.
      notify();
      return result as T;
    }
  }
  return (failure ? recover(failure[0], view) : result) as T;
}
