import { EventEmitter } from 'node:events';
import { Piscina } from 'piscina';
import type { Observer } from './jobs.js';
import type { Attempt } from './lanes.js';
import { forPosting, type Task } from './task.js';
import type { Posted, Progress, Returned, ThreadSettings } from './thread.js';

export interface ThreadOptions {
  /** The entry point, whose default export `serveTasks` made. */
  readonly file: string;
  readonly settings: ThreadSettings;
}

/** A thread died under its task. */
export class CrashError extends Error {
  override readonly name = 'CrashError';

  constructor(override readonly cause: unknown) {
    super('A thread died.');
  }
}

const IDLE_MS = 15_000;
/** A task that is nearly done costs less than a new thread. */
const GRACE_MS = 50;

/** A pool of threads. Each runs one task at a time, so that it can be stopped alone, and ends when it has been idle. */
export class Threads {
  private readonly pool: Piscina<Posted, Returned>;
  private readonly followers = new Map<number, (done: number) => void>();
  private started = 0;

  constructor(
    { file, settings }: ThreadOptions,
    { least, most, heapBytes }: { readonly least: number; readonly most: number; readonly heapBytes: number },
    observer: Observer,
  ) {
    this.pool = new Piscina({
      filename: file,
      workerData: settings,
      minThreads: least,
      maxThreads: most,
      idleTimeout: IDLE_MS,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: heapBytes / 2 ** 20 },
    });
    this.pool.on('message', ({ follow, done }: Progress) => this.followers.get(follow)?.(done));
    this.pool.on('error', (error: unknown) => observer.trouble('a thread failed between jobs', error));
  }

  start(task: Task, onProgress?: (done: number) => void): Attempt<Returned> {
    const follow = this.started++;
    if (onProgress) this.followers.set(follow, onProgress);
    const [body, transferList] = forPosting(task.body);
    const signal = new EventEmitter();
    let stopped: { readonly reason: unknown; readonly timer: NodeJS.Timeout } | undefined;
    const result = this.pool
      .run({ ...task, body, follow: onProgress && follow }, { signal, transferList })
      .catch((error: unknown) => Promise.reject(stopped ? stopped.reason : new CrashError(error)))
      .finally(() => {
        clearTimeout(stopped?.timer);
        this.followers.delete(follow);
      });
    const stop = (reason: unknown): void => {
      stopped ??= { reason, timer: setTimeout(() => signal.emit('abort'), GRACE_MS) };
    };
    return { result, stop };
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
