import { flushSync } from 'react-dom';
import { callGuarded, handleError } from './errors';
import { active, type Instance } from './instance';

export interface Job {
  /** Within an instance: its watchers, then its render, then the slot content that it shows. */
  phase: 0 | 1 | 2;
  instance: Instance | null;
  /** A render returns the function that asks React for it, if it is still needed. */
  run(): (() => void) | void;
  queued?: boolean;
}

/** Decides when the queues run, in place of the runtime's own microtask. */
export interface Driver {
  /** Without a job, it is the work after a commit that is due. */
  request(job?: Job): void;
  tick(): Promise<void>;
  commit(update: () => void): void;
}

const MAX_RUNS = 100;

/** Sorted by `rank` from `position` on. */
let queue: Job[] = [];
let position = 0;
const settleQueue = new Set<() => void>();
const postQueue = new Set<() => void>();
const runs = /* @__PURE__ */ new Map<object, number>();
let flushed: Promise<void> | undefined;
let flushing = false;
let commitDepth = 0;
let driver: Driver | undefined;

const rank = (job: Job) => (job.instance ? job.instance.uid * 3 + job.phase : -1);

export const isFlushing = (): boolean => flushing;

export function nextTick(): Promise<void>;
export function nextTick<T, R>(this: T, callback: (this: T) => R): Promise<Awaited<R>>;
export function nextTick(this: unknown, callback?: () => unknown): Promise<unknown> {
  const tick = driver?.tick() ?? flushed ?? Promise.resolve();
  return callback ? tick.then(() => callback.call(this)) : tick;
}

function requestFlush(job?: Job) {
  if (driver) driver.request(job);
  else flushed ??= Promise.resolve().then(flush);
}

export function queueJob(job: Job): void {
  if (job.queued) return;
  job.queued = true;
  let low = position;
  for (let high = queue.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (rank(queue[middle]) <= rank(job)) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, job);
  requestFlush(job);
}

/** Runs `job` once the DOM is up to date. */
export function queuePostJob(job: () => void): void {
  postQueue.add(job);
  requestFlush();
}

/** Runs `job` straight after React's commit, ahead of all post jobs. Queued again, it moves to the end. */
export function queueSettleJob(job: () => void): void {
  settleQueue.delete(job);
  settleQueue.add(job);
  requestFlush();
}

/** Like `queuePostJob`, but a pending Suspense around the instance may hold it back. */
export function queueEffect(instance: Instance | null | undefined, job: () => void): void {
  (instance?.postGate ?? queuePostJob)(job);
}

export function runJob(job: Job): (() => void) | void {
  if (!job.queued) return;
  job.queued = false;
  job.instance?.dueWatchers?.delete(job);
  if (mayRun(job, job.instance)) return job.run();
}

/** As in Vue, only a development build looks for endless loops. */
function mayRun(job: object, instance?: Instance | null) {
  if (process.env.NODE_ENV === 'production') return true;
  const count = (runs.get(job) ?? 0) + 1;
  runs.set(job, count);
  if (count === MAX_RUNS + 1) {
    const error = new Error('Maximum recursive updates exceeded: a watcher or hook keeps changing its own source.');
    handleError(error, instance, 'scheduler flush');
  }
  return count <= MAX_RUNS;
}

/**
 * Runs the queued jobs and commits their renders together. A job below a component that is about to render waits for
 * the next round, because that render may give it new props or remove it.
 */
function runRound(isDue?: (job: Job) => boolean) {
  const renders: (() => void)[] = [];
  const rendering = new Map<Instance | null, number>();
  const waiting: Job[] = [];
  while (position < queue.length) {
    const job = queue[position++];
    let waits = isDue?.(job) === false || (job.phase === 2 && rendering.get(job.instance) === 1);
    for (let above = job.instance?.parent; above && !waits; above = above.parent) waits = rendering.has(above);
    const render = waits ? void waiting.push(job) : runJob(job);
    if (!render) continue;
    renders.push(render);
    rendering.set(job.instance, job.phase);
  }
  queue = waiting.sort((a, b) => rank(a) - rank(b));
  position = 0;
  if (renders.length) flushSync(() => renders.forEach((render) => render()));
}

/** Post jobs that these jobs queue wait for the next pass. */
function afterCommit() {
  for (const job of [...settleQueue, ...postQueue]) {
    if (settleQueue.delete(job) || (postQueue.delete(job) && mayRun(job))) callGuarded(job, null, 'scheduler flush');
  }
}

function flush() {
  flushing = true;
  try {
    while (queue.length || settleQueue.size || postQueue.size) {
      while (queue.length) runRound();
      afterCommit();
    }
  } finally {
    flushing = false;
    flushed = undefined;
    if (process.env.NODE_ENV !== 'production') runs.clear();
    if (queue.length) requestFlush();
  }
}

/** Hands the timing over to a driver, and gives it the steps of a flush. */
export function drive(next: Driver) {
  driver = next;
  function step(run: () => void) {
    flushing = true;
    try {
      run();
    } finally {
      flushing = false;
      if (!queue.length && !postQueue.size) runs.clear();
    }
  }
  return {
    isBusy: () => flushing || commitDepth > 0 || !!active.render,
    runJobs: (first: () => void, isDue: (job: Job) => boolean) =>
      step(() => {
        for (first(); queue.some(isDue);) runRound(isDue);
      }),
    settle: () =>
      step(() => {
        for (const job of settleQueue) if (settleQueue.delete(job)) callGuarded(job, null, 'scheduler flush');
      }),
    finish: () => step(afterCommit),
  };
}

/** Marks users' code that runs in the middle of React's commit. */
export function duringCommit(run: () => void): void {
  commitDepth++;
  try {
    run();
  } finally {
    commitDepth--;
  }
}

/** Commits `update` and runs the hooks that follow, before returning: how an app mounts and unmounts. */
export function commitNow(update: () => void): void {
  // React cannot commit one root while it works on another.
  if (active.render || commitDepth) return queuePostJob(() => commitNow(update));
  const outer = [...postQueue];
  postQueue.clear();
  (driver?.commit ?? flushSync)(update);
  for (const job of flushing ? [] : queue.slice()) if (job.phase === 0) runJob(job);
  afterCommit();
  outer.forEach(queuePostJob);
}
