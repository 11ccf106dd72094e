import {
  busyError,
  CANCELLED,
  type Health,
  isTicket,
  type Job,
  type Jobs,
  newTicket,
  stoppingError,
  UnavailableError,
} from '../jobs.js';
import { looksSmall } from '../lanes.js';
import { type JobLimits, sweepMs } from '../limits.js';
import type { PoolOptions } from '../pool/pool.js';
import { Runner } from '../runner.js';
import type { Result, Task } from '../task.js';
import { Waiters } from '../waiters.js';
import { Connections } from './connection.js';
import { RedisStore } from './redis-store.js';
import { Queues } from './queues.js';

export interface RedisOptions extends PoolOptions {
  readonly url: string;
}

/** How soon a waiter looks again by itself, since the news of an end can be missed. */
const LOOK_AGAIN_MS = 3000;

/** A larger input goes by a connection of its own, so that nothing else waits behind it. */
const UPLOAD_BYTES = 2 ** 20;

const UNREACHABLE = 'The store of tickets cannot be reached. Try again later.';
const NOT_STORED = 'The problem could not be stored, so it was not accepted: the store is full or cannot be reached.';

/** A front end's jobs. Tickets are in Redis, for the workers; a caller who waits is served on this machine. */
export class RedisJobs implements Jobs {
  private readonly runner: Runner;
  private readonly limits: JobLimits;
  private readonly store: RedisStore;
  private readonly uploads: RedisStore;
  private readonly queues: Queues;
  private readonly waiters = new Waiters();
  private readonly sweeper: NodeJS.Timeout;
  private readonly asked = new Set<Promise<unknown>>();
  private readonly connected: Promise<unknown>;
  private closing = false;

  private constructor(
    private readonly connections: Connections,
    options: RedisOptions,
  ) {
    const { limits } = options;
    this.runner = new Runner(options);
    this.limits = limits;
    const redis = connections.watch(connections.open('failFast'));
    const uploading = connections.open('uploading').on('error', connections.logError);
    this.connected = Promise.all(
      [redis, uploading].map((one) => new Promise((resolve) => one.once('ready', resolve).once('close', resolve))),
    );
    this.store = new RedisStore(redis);
    this.uploads = new RedisStore(uploading);
    this.queues = new Queues(connections.open('retrying'), connections.logError);
    const sweep = (): void => void this.store.expire(limits).catch(connections.logError);
    const onEnded = (ticket: string): void => {
      sweep();
      this.waiters.wake(ticket);
    };
    RedisStore.listen(connections.open('retrying'), onEnded, connections.logError);
    redis.on('ready', sweep);
    this.sweeper = setInterval(sweep, sweepMs(limits));
  }

  static async open(options: RedisOptions): Promise<RedisJobs> {
    const connections = new Connections(options.url, options.observer);
    await connections.check((redis) => new RedisStore(redis).checkFormat());
    const jobs = new RedisJobs(connections, options);
    await jobs.connected;
    return jobs;
  }

  async run(task: Task, signal?: AbortSignal): Promise<Result> {
    return this.runner.call(task, signal);
  }

  async submit(task: Task): Promise<string> {
    const ticket = newTicket();
    const category = looksSmall({ cost: task.cost, size: task.body.length }) ? 'quick' : 'long';
    const store = task.body.length > UPLOAD_BYTES ? this.uploads : this.store;
    // A Redis that hangs is found out sooner by a small question.
    if (store === this.uploads) await this.ask(() => this.store.checkFormat(), NOT_STORED);
    const bound = await this.ask(() => store.add(ticket, category, task, this.limits), NOT_STORED);
    if (bound) throw busyError(bound, this.limits);
    // The ticket is safe already: if this fails, a worker finds it in the store.
    const queued =
      category === 'quick' ? this.queues.add(ticket, category) : this.queues.add(ticket, category, 'trial');
    queued.catch(this.connections.logError);
    return ticket;
  }

  async find(ticket: string): Promise<Job | undefined> {
    return isTicket(ticket) ? this.ask(() => this.store.find(ticket, this.limits)) : undefined;
  }

  async wait(ticket: string, seconds: number, signal?: AbortSignal): Promise<Job | undefined> {
    const deadline = performance.now() + seconds * 1000;
    for (let job: Job | undefined; ;) {
      const left = deadline - performance.now();
      // Before the look, so that no end falls between the two.
      const { woken, leave } = this.waiters.join(ticket, Math.min(left, LOOK_AGAIN_MS), signal);
      try {
        // Once the job is known, an outage only means that it is still pending.
        job = await this.find(ticket).catch((error: unknown) => job ?? Promise.reject(error));
        if (!job || job.result || left <= 0 || this.closing || signal?.aborted) return job;
        await woken;
      } finally {
        leave();
      }
    }
  }

  async cancel(ticket: string): Promise<Job | undefined> {
    if (!isTicket(ticket)) return undefined;
    await this.ask(() => this.store.end(ticket, CANCELLED));
    this.queues.remove(ticket).catch(this.connections.logError);
    return this.find(ticket);
  }

  async health(): Promise<Health> {
    const away = { ok: false, waiting: 0, running: 0, workers: 0 };
    const { ok, waiting, running, workers } = await this.ask(() => this.store.health()).catch(() => away);
    const { lanes } = this.runner;
    return { ok, waiting: waiting + lanes.waiting, running: running + lanes.running, workers };
  }

  async close(): Promise<void> {
    this.closing = true;
    clearInterval(this.sweeper);
    this.waiters.wakeAll();
    await Promise.all([this.runner.close(), Promise.allSettled(this.asked)]);
    this.connections.close();
  }

  /** An outage must never pass for an unknown ticket. */
  private async ask<T>(question: () => Promise<T>, refusal = UNREACHABLE): Promise<T> {
    if (this.closing) throw stoppingError();
    const answer = question();
    this.asked.add(answer);
    try {
      return await answer;
    } catch (error) {
      this.connections.logError(error);
      throw new UnavailableError(refusal);
    } finally {
      this.asked.delete(answer);
    }
  }
}
