import {
  CANCELLED,
  type Health,
  isTicket,
  type Job,
  type Jobs,
  newTicket,
  type Observer,
  stoppingError,
  UnavailableError,
} from './jobs.js';
import { milliseconds, sweepMs } from './limits.js';
import type { PoolOptions } from './pool/pool.js';
import { Runner, TRIES } from './runner.js';
import { type Pending, Store } from './store.js';
import type { Result, Task } from './task.js';
import { Waiters } from './waiters.js';

export interface LocalOptions extends PoolOptions {
  readonly directory: string;
}

/** A ticket whose result is not on the disk yet. */
interface Active {
  readonly pending: Pending;
  readonly controller: AbortController;
  isRunning?: boolean;
  progress?: number;
  result?: Result;
  /** The store counts the server's next death against it. */
  suspect?: boolean;
}

/** A job may be what kills the server, as by exhausting a container's memory. But so may anything else. */
const MOST_DEATHS = 10;

/** Jobs on one machine: a runner, and a store in the data directory. */
export class LocalJobs implements Jobs {
  private readonly runner: Runner;
  private readonly observer: Observer;
  private readonly active = new Map<string, Active>();
  private readonly waiters = new Waiters();
  private readonly sweeper: NodeJS.Timeout;
  private closing = false;

  private constructor(
    private readonly store: Store,
    options: LocalOptions,
  ) {
    this.runner = new Runner(options);
    this.observer = options.observer;
    this.sweeper = setInterval(() => void this.sweep(), sweepMs(options.limits));
    for (const [ticket, pending] of store.unfinished()) void this.start(ticket, pending, true);
    void this.sweep();
  }

  /** Takes up the tickets that the last server on this directory left unfinished. */
  static async open(options: LocalOptions): Promise<LocalJobs> {
    return new LocalJobs(await Store.open(options.directory, options.limits), options);
  }

  async run(task: Task, signal?: AbortSignal): Promise<Result> {
    return this.runner.call(task, signal);
  }

  async submit({ body, ...spec }: Task): Promise<string> {
    if (this.closing) throw stoppingError();
    const ticket = newTicket();
    const pending = { order: spec, size: body.length, submitted: Date.now(), deaths: 0 };
    await this.runner.lanes.holding({ cost: spec.cost, size: body.length }, async () => {
      if (await this.written(this.store.add(ticket, pending, body))) return;
      throw new UnavailableError('The problem could not be stored, so it was not accepted: the disk may be full.');
    });
    if (!this.closing) void this.start(ticket, pending);
    return ticket;
  }

  async find(ticket: string): Promise<Job | undefined> {
    const active = this.active.get(ticket);
    if (active) return jobOf(active);
    if (this.closing) throw stoppingError();
    const ended = isTicket(ticket) ? this.store.find(ticket) : undefined;
    return ended && { ...ended, state: 'ended' };
  }

  async wait(ticket: string, seconds: number, signal?: AbortSignal): Promise<Job | undefined> {
    const active = this.active.get(ticket);
    if (!active || active.result || this.closing || signal?.aborted) return this.find(ticket);
    await this.waiters.join(ticket, milliseconds(seconds), signal).woken;
    return jobOf(active);
  }

  async cancel(ticket: string): Promise<Job | undefined> {
    if (this.closing) throw stoppingError();
    const active = this.active.get(ticket);
    if (!active) return this.find(ticket);
    active.controller.abort();
    await this.end(ticket, active, CANCELLED);
    return jobOf(active);
  }

  async health(): Promise<Health> {
    const { waiting, running } = this.runner.lanes;
    return { ok: !this.closing && (await this.store.isWritable()), waiting, running };
  }

  async close(): Promise<void> {
    this.closing = true;
    clearInterval(this.sweeper);
    this.waiters.wakeAll();
    const writes = [...this.active].map(([ticket, active]) => {
      active.controller.abort(stoppingError());
      if (active.result) return this.save(ticket, active, active.result);
      return active.suspect && this.written(this.store.update(ticket, active.pending));
    });
    await Promise.all([...writes, this.runner.close()]);
    await this.store.close();
  }

  private async start(ticket: string, pending: Pending, isResumed = false): Promise<void> {
    const active: Active = { pending, controller: new AbortController() };
    this.active.set(ticket, active);
    const { order: spec, size, deaths } = pending;
    if (deaths >= MOST_DEATHS) {
      const error = `The server died ${deaths} times while this job ran, so it is not tried again.`;
      return this.end(ticket, active, { status: 'failed', error });
    }
    // The count is on the disk before the job runs, however small it looks. A new ticket is spared that write.
    const load = async (): Promise<Uint8Array> => {
      if (isResumed && !active.suspect && !this.closing) {
        active.suspect = true;
        await this.written(this.store.update(ticket, { ...pending, deaths: deaths + 1 }));
      }
      return this.store.input(ticket);
    };
    const result = await this.runner
      .run({
        spec,
        size,
        ticket,
        tries: TRIES,
        load,
        signal: active.controller.signal,
        onProgress: (done) => (active.progress = done),
        onRunning: (isRunning) => Object.assign(active, { isRunning, progress: undefined }),
      })
      // It throws only when the server stops, and the ticket then waits for the next one.
      .catch(() => undefined);
    if (result && !this.closing) await this.end(ticket, active, result);
  }

  /** The result is given out at once: if it is lost before it is stored, the job just runs again. */
  private async end(ticket: string, active: Active, result: Result): Promise<void> {
    if (active.result) return;
    active.result = result;
    this.waiters.wake(ticket);
    await this.save(ticket, active, result);
  }

  private async save(ticket: string, { pending }: Active, result: Result): Promise<void> {
    if (await this.written(this.store.end(ticket, pending.order, result))) this.active.delete(ticket);
  }

  /** Expires old results, and stores those for which there was no room before. */
  private async sweep(): Promise<void> {
    await this.written(this.store.expire());
    for (const [ticket, active] of this.active)
      if (active.result && !this.closing) await this.save(ticket, active, active.result);
  }

  private async written(write: Promise<void>): Promise<boolean> {
    try {
      await write;
      return true;
    } catch (error) {
      if (!this.closing) this.observer.error('the data directory cannot be written', error);
      return false;
    }
  }
}

function jobOf({ pending: { order: spec }, isRunning, progress, result }: Active): Job {
  if (result) return { spec, state: 'ended', result };
  return isRunning ? { spec, state: 'running', progress } : { spec, state: 'waiting' };
}
