import { availableParallelism } from 'node:os';
import type { ReadOptions } from '../../engine/request/source.js';
import { type Observer, stoppingError } from '../jobs.js';
import { type JobLimits, milliseconds } from '../limits.js';
import type { Result, Task } from '../task.js';
import { WorkerProcess } from './worker-process.js';

export interface PoolOptions {
  /** The workers' entry point, which calls `serveTasks`. */
  readonly workerFile: string;
  /** What every handler gets as its options. It must survive JSON. */
  readonly options: ReadOptions;
  readonly limits: JobLimits;
  readonly observer: Observer;
}

export interface RunOptions {
  /** Stops the task, and the run then rejects with its reason. */
  readonly signal: AbortSignal;
  /** Hears that a worker has taken the task. */
  readonly onStart: () => void;
  readonly onProgress?: (done: number) => void;
}

interface Waiter {
  readonly resolve: (worker: WorkerProcess) => void;
  readonly reject: (error: unknown) => void;
}

const IDLE_MS = 15_000;
const MOST_GROWN_AT_REST = 64 * 2 ** 20;
/** A task that is nearly done costs less than a new worker. */
const GRACE_MS = 50;
/** Once every worker has been busy for so long, another is started for whatever comes next. */
const SPARE_AFTER_MS = 2000;

/**
 * Child processes that run one task each, so that a task which overruns, crashes or exhausts its memory ends alone.
 * There are as many as tasks run at once, which is for the caller to bound, and at rest there is one.
 */
export class Pool {
  private readonly workers = new Set<WorkerProcess>();
  private readonly starting = new Set<WorkerProcess>();
  /** The latest last, with the timer that ends it. */
  private readonly idle = new Map<WorkerProcess, NodeJS.Timeout>();
  private readonly waiters = new Set<Waiter>();
  /** Those whose tasks can use idle cores. */
  private readonly borrowers = new Set<WorkerProcess>();
  private running = 0;
  private closed = false;

  constructor(private readonly settings: PoolOptions) {
    this.keepSpare();
  }

  /** Rejects with a `CrashError` if the task's worker dies. */
  async run(task: Task, { signal, onStart, onProgress }: RunOptions): Promise<Result> {
    const { limits, observer } = this.settings;
    signal.throwIfAborted();
    const worker = this.takeIdle() ?? (await this.waitForWorker(signal));
    let isKilled = false;
    const kill = (): void => {
      isKilled = true;
      worker.kill();
    };
    const timers = [setTimeout(kill, milliseconds(limits.maxTime)), setTimeout(() => this.keepSpare(), SPARE_AFTER_MS)];
    const stop = (): unknown => timers.push(setTimeout(kill, GRACE_MS));
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    onStart();
    this.running++;
    this.lendCores();
    const onWantsCores = (): void => {
      this.borrowers.add(worker);
      this.lendCores();
    };
    try {
      const { status, error, body, details, fault, retire } = await worker.run(task, { onProgress, onWantsCores });
      if (fault) observer.error('a job failed', Object.assign(new Error(), fault), task);
      if (retire) kill();
      return { status, error, body, details };
    } catch (crash) {
      signal.throwIfAborted();
      if (!isKilled) throw crash;
      const error = `The job was stopped after ${limits.maxTime} s, which is the limit (--max-time).`;
      return { status: 'limit', error };
    } finally {
      timers.forEach(clearTimeout);
      this.running--;
      this.borrowers.delete(worker);
      this.lendCores();
      signal.removeEventListener('abort', stop);
      if (!isKilled && this.workers.has(worker)) this.release(worker);
      else this.keepSpare();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const { reject } of this.waiters) reject(stoppingError());
    for (const worker of this.workers) worker.kill();
    await Promise.all(Array.from(this.workers, ({ exited }) => exited));
  }

  /** Shares out the cores that no task is using, of those that --threads allows. */
  private lendCores(): void {
    if (this.borrowers.size === 0) return;
    const spare = Math.max(0, Math.min(this.settings.limits.threads, availableParallelism()) - this.running);
    [...this.borrowers].forEach((worker, k) => worker.lend(Math.floor((spare + k) / this.borrowers.size)));
  }

  /** The latest, so that one worker stays hot and the others can end. */
  private takeIdle(worker = [...this.idle.keys()].at(-1)): WorkerProcess | undefined {
    if (worker) clearTimeout(this.idle.get(worker));
    return worker && this.idle.delete(worker) ? worker : undefined;
  }

  /** Gives the first worker to be ready, be it a new one or one whose task has ended. */
  private async waitForWorker(signal: AbortSignal): Promise<WorkerProcess> {
    if (this.closed) throw stoppingError();
    return new Promise((resolve, reject) => {
      const waiter = { resolve, reject };
      signal.addEventListener('abort', () => this.waiters.delete(waiter) && reject(signal.reason));
      this.waiters.add(waiter);
      if (this.starting.size < this.waiters.size) this.startWorker();
    });
  }

  private release(worker: WorkerProcess): void {
    const [waiter] = this.waiters;
    if (this.waiters.delete(waiter)) waiter.resolve(worker);
    else this.idle.set(worker, setTimeout(() => this.onIdle(worker), IDLE_MS).unref());
  }

  /** The last one stays, unless it holds the memory of a large job: then a new one takes its place. */
  private onIdle(worker: WorkerProcess): void {
    if (this.idle.size === 1 && worker.grown < MOST_GROWN_AT_REST) return void this.idle.get(worker)?.refresh();
    this.takeIdle(worker)?.kill();
    this.keepSpare();
  }

  private keepSpare(): void {
    if (this.idle.size + this.starting.size === 0 && !this.closed) this.startWorker();
  }

  private startWorker(): void {
    const { workerFile, options, limits, observer } = this.settings;
    const setup = { options, maxMemory: limits.maxMemory, maxOutputBytes: limits.maxOutputBytes, parent: process.pid };
    const worker = new WorkerProcess(workerFile, setup, () => this.starting.delete(worker) && this.release(worker));
    this.workers.add(worker);
    this.starting.add(worker);
    void worker.exited.then((crash) => {
      this.workers.delete(worker);
      const neverStarted = this.starting.delete(worker);
      if (!(neverStarted || this.takeIdle(worker)) || this.closed) return;
      // It is not replaced until a task needs one, so a worker that cannot start is not started over and over.
      observer.error('a worker died between jobs', crash);
      const [waiter] = this.waiters;
      if (this.starting.size < this.waiters.size && this.waiters.delete(waiter)) waiter.reject(crash);
    });
  }
}
