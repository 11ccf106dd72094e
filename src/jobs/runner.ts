import type { Monitor } from '../model/monitor.js';
import { afterRunning, type Attempt, untilAborted } from './attempt.js';
import { CANCELLED, type Observer, stoppingError, UnavailableError } from './jobs.js';
import { type Lane, Lanes, PATIENCE_MS } from './lanes.js';
import { type JobLimits, milliseconds } from './limits.js';
import type { Order, Result, Task } from './task.js';
import type { Returned } from './thread.js';
import { CrashError, type ThreadOptions, Threads } from './threads.js';

/** A task whose input is fetched when its turn comes. */
export interface Work extends Monitor {
  readonly order: Order;
  readonly size: number;
  /** Gives the input to be moved to a thread. Outside the long lane it may be asked for again. */
  readonly load: (lane: Lane) => Uint8Array;
  /** How often it may kill its thread. */
  readonly tries: number;
  readonly ticket?: string;
  /** Hears of each start, and of `undefined` when the job has left its thread. */
  readonly onLane?: (lane: Lane | undefined) => void;
  /** For a job that has waited in a shared queue, and starts at once. The caller keeps to the widths of the lanes. */
  readonly placed?: {
    readonly lane: Lane;
    readonly waitedMs: number;
    /** Hears that the job has run for longer than a short one does. */
    readonly onSlow: () => void;
  };
}

export interface RunnerOptions {
  readonly threads: ThreadOptions;
  readonly limits: JobLimits;
  readonly observer: Observer;
}

export const TRIES = 3;
const DRAIN_MS = 5000;
const OVERRAN = Symbol('overran');

/** Runs jobs on this machine's threads, within the limits. It stores nothing, so any kind of queue can feed it. */
export class Runner {
  readonly lanes: Lanes;
  /** Apart, so that a long job never takes the thread that is kept warm for small ones. */
  private readonly quick: Threads;
  private readonly others: Threads;
  private readonly calls = new Set<Promise<unknown>>();
  private state: 'open' | 'draining' | 'closed' = 'open';

  constructor(
    threads: ThreadOptions,
    private readonly limits: JobLimits,
    private readonly observer: Observer,
  ) {
    this.lanes = new Lanes(limits);
    const { quick, trial, long } = this.lanes.widths;
    this.quick = new Threads(threads, { least: 1, most: quick + long, heapBytes: limits.maxMemory }, observer);
    this.others = new Threads(threads, { least: 0, most: trial + long, heapBytes: limits.maxMemory }, observer);
  }

  /** For a caller who waits. Its input is not kept for a second try: the caller has it. */
  async call({ body, ...order }: Task, signal?: AbortSignal): Promise<Result> {
    if (this.state !== 'open') throw stoppingError();
    this.lanes.admit({ cost: order.cost, size: body.length });
    const load = (lane: Lane): Uint8Array => (lane === 'long' ? body : new Uint8Array(body));
    const call = this.run({ order, size: body.length, load, tries: 1, signal });
    this.calls.add(call);
    try {
      return await call;
    } finally {
      this.calls.delete(call);
    }
  }

  /** An abort ends the job as cancelled, unless its reason is an `UnavailableError`, which is thrown. */
  async run(work: Work): Promise<Result> {
    const { order, size, ticket, signal, placed } = work;
    const arrived = performance.now() - (placed?.waitedMs ?? 0);
    let started: number | undefined;
    const start = (lane: Lane): Attempt<Returned> => {
      started = performance.now();
      return this.attempt(work, lane);
    };
    let returned: Returned | undefined;
    for (let tried = 1; !returned; tried++) {
      try {
        signal?.throwIfAborted();
        returned = await (placed
          ? untilAborted(start(placed.lane), signal)
          : this.lanes.run({ cost: order.cost, size }, start, signal));
      } catch (error) {
        returned = this.afterError(error, work, tried);
      }
    }
    const { fault, ...result } = returned;
    if (fault) this.observer.trouble('a job failed', fault, order);
    const ended = performance.now();
    started ??= ended;
    const times = { waitedMs: started - arrived, ranMs: ended - started };
    this.observer.ended({ order, ticket, status: result.status, bytes: size, ...times });
    return result;
  }

  /** Gives the calls under way a few seconds to end, and then stops every thread. */
  async close(): Promise<void> {
    this.state = 'draining';
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([Promise.allSettled(this.calls), new Promise((done) => (timer = setTimeout(done, DRAIN_MS)))]);
    clearTimeout(timer);
    this.state = 'closed';
    await Promise.all([this.quick.close(), this.others.close()]);
  }

  private attempt({ order, load, onProgress, onLane, placed }: Work, lane: Lane): Attempt<Returned> {
    try {
      if (this.state === 'closed') throw stoppingError();
      const attempt = (lane === 'quick' ? this.quick : this.others).start({ ...order, body: load(lane) }, onProgress);
      const disarm = afterRunning(attempt, milliseconds(this.limits.maxTime), () => attempt.stop(OVERRAN));
      const unwatch = placed && afterRunning(attempt, PATIENCE_MS, placed.onSlow);
      onLane?.(lane);
      const end = (): void => {
        disarm();
        unwatch?.();
        onLane?.(undefined);
      };
      return { ...attempt, result: attempt.result.finally(end) };
    } catch (error) {
      return { result: Promise.reject(error), stop: () => undefined, ranMs: () => 0 };
    }
  }

  /** The job's end, or `undefined` for another try. */
  private afterError(error: unknown, { order, signal, tries }: Work, tried: number): Result | undefined {
    if (signal?.reason instanceof UnavailableError || this.state === 'closed') throw stoppingError();
    if (signal?.aborted) return CANCELLED;
    const { maxTime, maxMemory } = this.limits;
    if (error === OVERRAN)
      return { status: 'limit', error: `The job was stopped after ${maxTime} s, which is the limit (--max-time).` };
    const cause = error instanceof CrashError ? error.cause : error;
    this.observer.trouble('a job lost its thread', cause, order);
    if (tried < tries) return undefined;
    if ((cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY')
      return { status: 'limit', error: `The job needs more than ${maxMemory} bytes of memory (--max-memory).` };
    return { status: 'failed', error: `The job killed its worker${tries > 1 ? ` in each of ${tries} tries` : ''}.` };
  }
}
