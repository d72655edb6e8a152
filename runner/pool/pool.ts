// Spreads files over threads. Answers come back in the order of the files, whoever worked on them.
import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { FileResult, TextFile } from '../../transforms/types';
import type { Settings } from '../config/settings';
import type { Converter } from '../convert/converter';
import { finishesWithin, settledWithin } from './deadline';
import { Lane, type Dispatcher, type Job } from './lane';
import { Lost, type Answers, type Recipe, type Scene } from './protocol';

/** A thread takes about as long to start and warm up as this much source takes to migrate. */
const BYTES_PER_THREAD = 150_000;
const MAX_THREADS = 8;
/** How long the main thread works before it feeds the others again. */
const SLICE_MS = 40;

export class Pool implements Dispatcher {
  /** Workers take from the front and this thread from the back: neighbours need the same other files parsed. */
  readonly queue: Job[] = [];
  private readonly lanes: Lane[] = [];
  private currentScene?: Scene | string;
  private failure?: Error;
  private reject?: (error: Error) => void;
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

  enter(scene: Scene | undefined): void {
    this.currentScene = scene;
  }

  scene(): string | undefined {
    if (typeof this.currentScene === 'object') this.currentScene = JSON.stringify(this.currentScene);
    return this.currentScene;
  }

  run<Kind extends keyof Answers>(kind: Kind, files: TextFile[], converter: Converter, onAnswer?: () => void) {
    this.prepare(
      files.length,
      files.reduce((sum, { source }) => sum + source.length, 0),
    );
    return new Promise<(Answers[Kind] | Lost)[]>((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.reject = reject;
      const answers: (Answers[Kind] | Lost)[] = [];
      let open = files.length;
      if (!open) resolve(answers);
      for (let index = 0; index < files.length; index++) {
        const finish: Job['finish'] = (answer) => {
          if (index in answers) return;
          answers[index] = answer as Answers[Kind] | Lost;
          onAnswer?.();
          if (--open === 0) resolve(answers);
        };
        this.queue.push({ task: { kind, file: files[index] }, finish });
      }
      for (const lane of this.lanes) lane.feed();
      if (this.usesMainThread) this.work(converter).catch(reject);
    });
  }

  abort(error: Error): void {
    this.failure = error;
    this.queue.length = 0;
    this.reject?.(error);
  }

  close(): void {
    for (const lane of this.lanes) lane.stop();
  }

  /** A guard against loops costs a thread of its own, so one guard covers a slice of files. */
  private async work(converter: Converter): Promise<void> {
    const { timeout } = this.settings;
    while (this.queue.length) {
      let job: Job | undefined;
      let waiting: Promise<FileResult> | undefined;
      const end = performance.now() + SLICE_MS;
      const isInTime = finishesWithin(timeout, () => {
        while (
          !waiting &&
          performance.now() < end &&
          (job = this.lanes.length ? this.queue.pop() : this.queue.shift())
        ) {
          const answer = converter.perform(job.task);
          if (answer instanceof Promise) waiting = answer;
          else job.finish(answer);
        }
      });
      if (!isInTime) job?.finish(Lost.after(timeout));
      else if (waiting) job!.finish(await settledWithin(timeout, waiting));
      await setImmediate();
    }
  }
}
