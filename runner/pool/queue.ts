// The tasks that wait for a thread, in batches that are served in turn.
import type { Converter } from '../convert/converter';
import type { Answers, Lost, Task } from './protocol';

/** What a batch's tasks are performed in. */
export interface Stage {
  /** For this thread. */
  perform(task: Task): ReturnType<Converter['perform']>;
  /** For a worker: the `Scene`, as JSON. */
  scene?(): string;
}

export interface Job {
  task: Task;
  stage: Stage;
  finish(answer: Answers[keyof Answers] | Lost): void;
}

export class Queue {
  private batches: Job[][] = [];

  get length(): number {
    return this.batches.reduce((sum, { length }) => sum + length, 0);
  }

  append(jobs: Job[]): void {
    if (jobs.length) this.batches.push(jobs);
  }

  prepend(jobs: Job[]): void {
    if (jobs.length) this.batches.unshift(jobs);
  }

  /** Workers take from a batch's front and the main thread from its back: neighbours need the same other files parsed. */
  take(end: 'front' | 'back'): Job | undefined {
    const batch = this.batches.at(0);
    if (batch?.length === 1) this.batches.shift();
    return end === 'front' ? batch?.shift() : batch?.pop();
  }

  clear(): void {
    this.batches = [];
  }
}
