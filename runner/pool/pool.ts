// Spreads files over threads. Answers come back in the order of the files, whoever worked on them.
import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { FileResult, TextFile } from '../../transforms/types';
import type { Settings } from '../config/settings';
import { finishesWithin, settledWithin } from './deadline';
import { Lane, type Dispatcher } from './lane';
import { Lost, type Answers, type Recipe } from './protocol';
import { Queue, type Job, type Stage } from './queue';

/** A thread takes about as long to start and warm up as this much source takes to migrate. */
const BYTES_PER_THREAD = 150_000;
const MAX_THREADS = 8;
/** How long the main thread works before it feeds the others again. */
const SLICE_MS = 40;

export class Pool implements Dispatcher {
  readonly queue = new Queue();
  private readonly lanes: Lane[] = [];
  private failure?: Error;
  private readonly rejecters = new Set<(error: Error) => void>();
  private isWorking = false;
  private readonly workers?: number;
  private readonly usesMainThread: boolean;

  constructor(
    private readonly recipe: Recipe,
    private readonly settings: Settings,
  ) {
    const hasInlinePlugins = settings.plugins.length > 0 && !settings.pluginSource;
    const runsUserCode = settings.plugins.length + settings.transformFiles.length > 0;
    this.workers = hasInlinePlugins ? 0 : settings.cpus;
    // The user's code may exit or loop after an await, and only a worker can be stopped then.
    this.usesMainThread = this.workers === undefined ? !runsUserCode : this.workers === 0;
  }

  /** Starts the workers that a job of this size is worth. */
  prepare(files: number, bytes: number): void {
    const threads = Math.min(Math.ceil(bytes / BYTES_PER_THREAD), os.availableParallelism(), MAX_THREADS);
    const wanted = this.workers ?? (this.usesMainThread ? threads - 1 : Math.max(threads, 1));
    while (this.lanes.length < Math.min(wanted, files))
      this.lanes.push(new Lane(this.recipe, this.settings.timeout, this));
  }

  /** Several runs may be open at once. */
  run<Kind extends keyof Answers>(kind: Kind, files: TextFile[], stage: Stage, onAnswer?: () => void) {
    return new Promise<(Answers[Kind] | Lost)[]>((resolve, reject) => {
      if (this.failure) throw this.failure;
      if (!files.length) return resolve([]);
      this.prepare(
        files.length,
        files.reduce((sum, { source }) => sum + source.length, 0),
      );
      this.rejecters.add(reject);
      const answers: (Answers[Kind] | Lost)[] = [];
      let open = files.length;
      const finish = (index: number, answer: Answers[keyof Answers] | Lost): void => {
        if (index in answers) return;
        answers[index] = answer as Answers[Kind] | Lost;
        onAnswer?.();
        if (--open) return;
        this.rejecters.delete(reject);
        resolve(answers);
      };
      const jobs = files.map((file, index): Job => ({
        task: { kind, file },
        stage,
        finish: (answer) => finish(index, answer),
      }));
      // With its facts known early, the next package's files are ready when this one's run out.
      if (kind === 'describe') this.queue.prepend(jobs);
      else this.queue.append(jobs);
      for (const lane of this.lanes) lane.feed();
      if (this.usesMainThread && !this.isWorking) this.work().catch((error) => this.abort(error));
    });
  }

  abort(error: Error): void {
    this.failure ??= error;
    this.queue.clear();
    for (const reject of this.rejecters) reject(error);
  }

  close(): void {
    this.abort(new Error('The pool is closed.'));
    for (const lane of this.lanes) lane.stop();
  }

  /** A guard against loops costs a thread of its own, so one guard covers a slice of files. */
  private async work(): Promise<void> {
    const { timeout } = this.settings;
    this.isWorking = true;
    while (this.queue.length) {
      let job: Job | undefined;
      let waiting: Promise<FileResult> | undefined;
      const end = performance.now() + SLICE_MS;
      const isInTime = finishesWithin(timeout, () => {
        while (!waiting && performance.now() < end && (job = this.queue.take(this.lanes.length ? 'back' : 'front'))) {
          const answer = job.stage.perform(job.task);
          if (answer instanceof Promise) waiting = answer;
          else job.finish(answer);
        }
      });
      if (!isInTime) job?.finish(Lost.after(timeout));
      else if (waiting) job!.finish(await settledWithin(timeout, waiting));
      await setImmediate();
    }
    this.isWorking = false;
  }
}
