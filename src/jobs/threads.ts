import { EventEmitter } from 'node:events';
import { Piscina } from 'piscina';
import type { Observer } from './jobs.js';
import type { Attempt } from './attempt.js';
import { forPosting, type Task } from './task.js';
import type { Posted, Progress, Returned, ThreadData, ThreadSettings } from './thread.js';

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

/**
 * A pool of threads, for at most `most` tasks at once. Each runs one task at a time, so that it can be stopped alone,
 * and ends when it has been idle.
 */
export class Threads {
  private readonly pool: Piscina<Posted, Returned>;
  private readonly tasks = new Map<number, Attempt<Returned> & { readonly onProgress?: (done: number) => void }>();
  private readonly starts: Float64Array;
  private readonly freeSlots: number[];
  private nextId = 0;

  constructor(
    { file, settings }: ThreadOptions,
    { least, most, heapBytes }: { readonly least: number; readonly most: number; readonly heapBytes: number },
    observer: Observer,
  ) {
    this.starts = new Float64Array(new SharedArrayBuffer(most * Float64Array.BYTES_PER_ELEMENT));
    this.freeSlots = [...this.starts.keys()];
    this.pool = new Piscina({
      filename: file,
      workerData: { settings, starts: this.starts } satisfies ThreadData,
      minThreads: least,
      maxThreads: most,
      idleTimeout: IDLE_MS,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: heapBytes / 2 ** 20 },
    });
    this.pool.on('message', ({ id, done }: Progress) => this.tasks.get(id)?.onProgress?.(done));
    this.pool.on('error', (error: unknown) => {
      observer.trouble('a thread failed between jobs', error);
      // The pool would let them wait for ever for a thread that cannot start.
      for (const task of this.tasks.values()) if (task.ranMs() === 0) task.stop(new CrashError(error));
    });
  }

  start(task: Task, onProgress?: (done: number) => void): Attempt<Returned> {
    const id = this.nextId++;
    const slot = this.freeSlots.pop() as number;
    this.starts[slot] = Infinity;
    const [body, transferList] = forPosting(task.body);
    const signal = new EventEmitter();
    let stopped: { readonly reason: unknown; readonly timer: NodeJS.Timeout } | undefined;
    const result = this.pool
      .run({ ...task, body, id, slot, followed: onProgress !== undefined }, { signal, transferList })
      .catch((error: unknown) => Promise.reject(stopped ? stopped.reason : new CrashError(error)))
      .finally(() => {
        clearTimeout(stopped?.timer);
        this.tasks.delete(id);
        this.freeSlots.push(slot);
      });
    const stop = (reason: unknown): void => {
      stopped ??= { reason, timer: setTimeout(() => signal.emit('abort'), GRACE_MS) };
    };
    const attempt = { result, stop, ranMs: () => Math.max(0, Date.now() - this.starts[slot]), onProgress };
    this.tasks.set(id, attempt);
    return attempt;
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
