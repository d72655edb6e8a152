// Runs the runtime's queues as part of Vue's. There is then one flush, parents come before children whichever side
// they are on, and both `nextTick`s wait for all of it.
import { flushSync } from 'react-dom';
import { effectScope, nextTick, queuePostFlushCb, shallowRef, watch } from 'vue';
import { drive, type Job } from '../core/scheduler';
import type { Loose } from '../core/types';
import { aboveWatching, placeOf, turnOf, watching } from './instances';
import { withCurrentInstance } from './instances/current';

/** What the component half of the bridge adds to a flush. */
export const stages = {
  /** Comes before the jobs of each turn. */
  beforeJobs() {},
  isCommitting: false,
  commit: (update: () => void): void => flushSync(update),
};

let steps: ReturnType<typeof drive>;
const requestedTurns = new Set<number>();

/** A watcher is the only job that can be handed to Vue, and its place in the queue is the id of its instance. */
function queueVueJob(id: number, run: () => void) {
  const scope = effectScope(true);
  const signal = shallowRef(false);
  const owner: Loose = { uid: id, scope, type: {}, vnode: {}, parent: null };
  withCurrentInstance(owner, () => scope.run(() => watch(signal, run)));
  signal.value = true;
}

/** Vue's `render` empties its queues wherever it is called, which may be in the middle of React's work. */
function whenIdle(run: () => void, retry: () => void) {
  if (steps.isBusy()) void Promise.resolve().then(retry);
  else withCurrentInstance(null, run);
}

export function requestTurn(turn: number): void {
  if (requestedTurns.has(turn)) return;
  requestedTurns.add(turn);
  queueVueJob(turn + 0.5, () => {
    requestedTurns.delete(turn);
    whenIdle(
      () => steps.runJobs(stages.beforeJobs, (job: Job) => turnOf(job.instance) <= turn),
      () => requestTurn(turn),
    );
  });
}

/** A job that must come between Vue's own watchers cannot wait for its turn, which follows them all. */
function requestPlace(job: Job): void {
  const { instance, phase } = job;
  if (turnOf(instance) >= 0) return;
  if (instance && !aboveWatching.has(instance) && !(phase === 0 && watching.has(instance))) return;
  queueVueJob(instance ? placeOf(instance) + phase * 3e-10 : -1, () => {
    if (!job.queued || steps.isBusy()) return;
    withCurrentInstance(null, () => steps.runJobs(stages.beforeJobs, (other) => other === job));
  });
}

let isSettleQueued = false;
let latest: (() => void) | undefined;
let lastOfPass: (() => void) | undefined;

/** Refs are filled ahead of Vue's post jobs, and our own post jobs follow all that Vue has queued so far. */
function requestPostJobs() {
  if (!isSettleQueued) {
    isSettleQueued = true;
    function settle() {
      isSettleQueued = false;
      lastOfPass = latest;
      whenIdle(steps.settle, requestPostJobs);
    }
    queuePostFlushCb(Object.assign(settle, { id: -2 }));
  }
  const finish = () => void ((finish === latest || finish === lastOfPass) && whenIdle(steps.finish, requestPostJobs));
  queuePostFlushCb((latest = finish));
}

export function shareScheduler(): void {
  steps = drive({
    request(job) {
      if (!job) return requestPostJobs();
      requestPlace(job);
      requestTurn(turnOf(job.instance));
    },
    tick: () => nextTick(),
    commit: (update) => stages.commit(update),
  });
}
