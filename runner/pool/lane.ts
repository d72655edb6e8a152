import { Worker } from 'node:worker_threads';
import { messageOf } from '../errors';
import { builtFile } from '../installation';
import { Lost, type Recipe, type Reply, type Request } from './protocol';
import type { Job, Queue } from './queue';

/** Tasks sent ahead, so that a worker does not idle while the main thread is busy. */
const LOOKAHEAD = 32;
const HEAP = { maxYoungGenerationSizeMb: 64 };

export interface Dispatcher {
  readonly queue: Queue;
  abort(error: Error): void;
}

/** One worker thread, replaced whenever it dies or hangs. */
export class Lane {
  private worker?: Worker;
  private isReady = false;
  private sentScene?: string;
  /** The first is being worked on. */
  private jobs: Job[] = [];
  private watchdog?: NodeJS.Timeout;

  constructor(
    private readonly recipe: Recipe,
    private readonly timeout: number,
    private readonly dispatcher: Dispatcher,
  ) {
    this.start();
  }

  feed(): void {
    if (!this.isReady) return;
    const { queue } = this.dispatcher;
    // Near the end, what is sent ahead would wait here while other threads stand still.
    while (queue.length && this.jobs.length < Math.min(LOOKAHEAD, queue.length / 4)) {
      const job = queue.take('front')!;
      const scene = job.stage.scene?.();
      if (scene && scene !== this.sentScene) this.send({ scene: (this.sentScene = scene) });
      if (this.jobs.push(job) === 1) this.watch();
      this.send({ task: job.task });
    }
  }

  stop(): void {
    clearTimeout(this.watchdog);
    void this.worker?.terminate();
    this.worker = undefined;
    this.isReady = false;
    this.sentScene = undefined;
  }

  private start(): void {
    const worker = new Worker(builtFile('worker.js'), { workerData: this.recipe, resourceLimits: HEAP, stdout: true });
    const whileCurrent =
      <T>(listener: (value: T) => void) =>
      (value: T) =>
        worker === this.worker && listener(value);
    const died = (reason: string) => this.lose(new Lost('worker-died', `The worker died: ${reason}`));
    // Standard output is for the diff.
    worker.stdout.on('data', (chunk) => process.stderr.write(chunk));
    worker.on(
      'message',
      whileCurrent((reply: Reply) => this.receive(reply)),
    );
    worker.on(
      'error',
      whileCurrent((error) => died(messageOf(error))),
    );
    worker.on(
      'exit',
      whileCurrent((code) => died(`exit code ${code}.`)),
    );
    this.worker = worker;
  }

  private send(request: Request): void {
    this.worker!.postMessage(request);
  }

  private receive(reply: Reply): void {
    this.isReady = true;
    if ('answer' in reply) this.jobs.shift()!.finish(reply.answer);
    this.watch();
    this.feed();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    const [job] = this.jobs;
    if (!job) return;
    // If the main thread was the one that stalled, the answer is waiting: let it in first.
    const expire = () => setImmediate(() => this.jobs[0] === job && this.lose(Lost.after(this.timeout)));
    this.watchdog = setTimeout(expire, this.timeout * 1000);
  }

  private lose(lost: Lost): void {
    const [held, ...waiting] = this.jobs.splice(0);
    this.stop();
    if (!held) return this.dispatcher.abort(new Error(lost.message));
    this.dispatcher.queue.prepend(waiting);
    held.finish(lost);
    this.start();
  }
}
