import type { Monitor } from '../model/monitor.js';
import { CANCELLED, type Observer, stoppingError, UnavailableError } from './jobs.js';
import { type Attempt, Lanes } from './lanes.js';
import { Pool, type PoolOptions } from './pool/pool.js';
import type { Result, Task, TaskSpec } from './task.js';

/** A task whose input is fetched when its turn comes. */
export interface Work extends Monitor {
  readonly spec: TaskSpec;
  readonly size: number;
  /** Gives the input, before each attempt. */
  readonly load: () => Uint8Array | Promise<Uint8Array>;
  /** How often it may kill its worker. */
  readonly tries: number;
  readonly ticket?: string;
  /** Hears when an attempt begins and ends. */
  readonly onRunning?: (isRunning: boolean) => void;
  /** In place of this runner's lanes, for a job that has waited in a shared queue. */
  readonly schedule?: (attempt: Attempt<Result>) => Promise<Result>;
  /** How long it has waited there. */
  readonly waitedMs?: number;
}

export const TRIES = 3;
const SLOW_MS = 2000;
const DRAIN_MS = 5000;

/** Runs jobs on this machine's workers, within the limits. It stores nothing, so any kind of queue can feed it. */
export class Runner {
  readonly lanes: Lanes;
  private readonly pool: Pool;
  private readonly observer: Observer;
  private readonly calls = new Set<Promise<unknown>>();
  private state: 'open' | 'draining' | 'closed' = 'open';

  constructor(options: PoolOptions) {
    this.lanes = new Lanes(options.limits);
    this.pool = new Pool(options);
    this.observer = options.observer;
  }

  /** For a caller who waits. It gets one try: the caller can send it again. */
  async call({ body, ...spec }: Task, signal?: AbortSignal): Promise<Result> {
    if (this.state !== 'open') throw stoppingError();
    this.lanes.admit({ cost: spec.cost, size: body.length });
    const call = this.run({ spec, size: body.length, load: () => body, tries: 1, signal });
    this.calls.add(call);
    try {
      return await call;
    } finally {
      this.calls.delete(call);
    }
  }

  /** An abort ends the job as cancelled, unless its reason is an `UnavailableError`, which is thrown. */
  async run(work: Work): Promise<Result> {
    const { spec, size, ticket, signal, waitedMs = 0 } = work;
    const { schedule = (attempt) => this.lanes.run({ cost: spec.cost, size }, attempt, signal) } = work;
    const arrived = performance.now() - waitedMs;
    let started: number | undefined;
    const attempt: Attempt<Result> = (stop, onSlow) => {
      started = performance.now();
      return this.attempt(work, stop, onSlow);
    };
    let result: Result | undefined;
    for (let tried = 1; !result; tried++)
      result = await schedule(attempt).catch((error: unknown) => this.afterError(error, work, tried));
    const ended = performance.now();
    started ??= ended;
    const times = { waitedMs: started - arrived, ranMs: ended - started };
    if (!spec.preparatory) this.observer.ended({ spec, ticket, status: result.status, bytes: size, ...times });
    return result;
  }

  /** Gives the calls under way a few seconds to end, and then stops every worker. */
  async close(): Promise<void> {
    this.state = 'draining';
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([Promise.allSettled(this.calls), new Promise((done) => (timer = setTimeout(done, DRAIN_MS)))]);
    clearTimeout(timer);
    this.state = 'closed';
    await this.pool.close();
  }

  private async attempt(work: Work, signal: AbortSignal, onSlow: () => void): Promise<Result> {
    const { spec, load, onProgress, onRunning } = work;
    let timer: NodeJS.Timeout | undefined;
    const onStart = (): unknown => (timer = setTimeout(onSlow, SLOW_MS));
    onRunning?.(true);
    try {
      return await this.pool.run({ body: await load(), ...spec }, { signal, onStart, onProgress });
    } finally {
      clearTimeout(timer);
      onRunning?.(false);
    }
  }

  /** The job's end, or `undefined` for another try. */
  private afterError(error: unknown, { spec, signal, tries }: Work, tried: number): Result | undefined {
    if (signal?.reason instanceof UnavailableError || this.state === 'closed') throw stoppingError();
    if (signal?.aborted) return CANCELLED;
    this.observer.error('a job lost its worker', error, spec);
    if (tried < tries) return undefined;
    return { status: 'failed', error: `The job killed its worker${tries > 1 ? ` in each of ${tries} tries` : ''}.` };
  }
}
