import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { type Job as Entry, WaitingError, type Worker } from 'bullmq';
import { type Observer, stoppingError, UnavailableError } from '../jobs.js';
import { type Lane, LANES } from '../lanes.js';
import { Runner, TRIES } from '../runner.js';
import type { Result } from '../task.js';
import { Connections } from './connection.js';
import { type Claim, RedisStore } from './redis-store.js';
import { Queues } from './queues.js';
import type { RedisOptions } from './redis-jobs.js';

/** A ticket in one of this worker's lanes. */
interface Held {
  readonly ticket: string;
  readonly lane: Lane;
  readonly controller: AbortController;
  /** `true` while it runs and the method has logged nothing. */
  progress?: number | true;
  claimed?: boolean;
  /** Set once it has run for too long outside the long lane. */
  demoted?: Promise<void>;
  /** Whether the lane is done with it; if not, it is to be handed back. */
  done?: Promise<boolean>;
}

const TICK_MS = 100;
const HEARTBEAT_MS = 3000;
const RESTORE_MS = 10_000;
const RETRY_MS = 1000;
/** What a stopping worker gives Redis to take its jobs back. */
const SHUTDOWN_MS = 5000;

const PREEMPTED = new UnavailableError('The job is not a short one.');

/** Runs the tickets that front ends have put in Redis. */
export class RedisWorker {
  private readonly id = randomUUID();
  private readonly runner: Runner;
  private readonly observer: Observer;
  private readonly store: RedisStore;
  private readonly queues: Queues;
  private readonly consumers: readonly Worker[];
  private readonly held = new Set<Held>();
  private lastTries: Promise<unknown> = Promise.resolve();
  private reported = { at: -Infinity, running: '' };
  private closing = false;

  private constructor(
    private readonly connections: Connections,
    options: RedisOptions,
  ) {
    this.runner = new Runner(options);
    this.observer = options.observer;
    const redis = connections.watch(connections.open('retrying').setMaxListeners(50));
    this.store = new RedisStore(redis);
    this.queues = new Queues(redis, connections.logError);
    RedisStore.listen(connections.open('retrying'), (ticket) => this.drop(ticket), connections.logError);
    this.consumers = LANES.map((lane) =>
      this.queues
        .consume(lane, this.runner.lanes.widths[lane], (entry, token) => this.process(lane, entry, token))
        // After an outage another worker may get the job too. This one goes on, and has not died of it.
        .on('lockRenewalFailed', (tickets) => {
          for (const ticket of tickets) this.store.release(ticket, this.who(lane)).catch(connections.logError);
        }),
    );
    void this.repeat(TICK_MS, () => this.report());
    void this.repeat(RESTORE_MS, async () => {
      for (const category of ['quick', 'long'] as const)
        await this.queues.restore(category, await this.store.unfinished(category));
    });
  }

  static async open(options: RedisOptions): Promise<RedisWorker> {
    const connections = new Connections(options.url, options.observer);
    await connections.check((redis) => new RedisStore(redis).checkFormat());
    return new RedisWorker(connections, options);
  }

  /** Hands the jobs back to the head of their queues. */
  async close(): Promise<void> {
    this.closing = true;
    const closed = Promise.all(this.consumers.map((consumer) => consumer.close()));
    for (const { controller } of this.held) controller.abort(stoppingError());
    const left = closed.then(() => this.store.leave(this.id)).catch(this.connections.logError);
    await Promise.race([left, delay(SHUTDOWN_MS, undefined, { ref: false })]);
    this.connections.close();
    await this.runner.close();
  }

  private async process(lane: Lane, entry: Entry, token?: string): Promise<void> {
    const ticket = entry.id as string;
    // One trial is enough for a job whose worker died.
    if (lane === 'trial' && entry.stalledCounter > 0) return;
    // An outage can bring back a job that is still running here.
    const known = [...this.held].find((held) => held.ticket === ticket && held.lane === lane);
    const held = known ?? { ticket, lane, controller: new AbortController() };
    this.held.add(held);
    if (await (held.done ??= this.work(held).finally(() => this.held.delete(held)))) return;
    await entry.moveToWait(token);
    throw new WaitingError();
  }

  private async work(held: Held): Promise<boolean> {
    const { ticket, lane } = held;
    if (this.closing) return false;
    if (lane === 'trial' && !(await this.needsTrial(ticket))) return true;
    // A trial soon ends the job or proves it long, so it is not run twice at once.
    while (lane === 'long' && this.isOnTrial(ticket)) await delay(TICK_MS);
    held.claimed = true;
    const claim = await this.retry(() => this.store.claim(ticket, lane, this.who(lane)));
    if (!claim) return true;
    const result = await this.settle(held, claim);
    // The result stays here until Redis has it.
    if (result) await this.retry(() => this.store.end(ticket, result));
    else await this.retry(() => this.store.release(ticket, this.who(lane)));
    return result !== undefined || held.demoted !== undefined;
  }

  /** While the long lane has room here, the job is about to start there anyway. */
  private async needsTrial(ticket: string): Promise<boolean> {
    while (!this.closing && (await this.store.isUntouched(ticket))) {
      if (this.isFull('long')) return true;
      await delay(TICK_MS);
    }
    return false;
  }

  /** Gives nothing if the job had to stop and is to run again. */
  private async settle(held: Held, claim: Claim): Promise<Result | undefined> {
    const { task, deaths, waitedMs } = claim;
    if (deaths >= TRIES) {
      const { body, ...spec } = task;
      this.observer.ended({ spec, ticket: held.ticket, status: 'failed', bytes: body.length, waitedMs, ranMs: 0 });
      return { status: 'failed', error: `The job's worker died in each of ${TRIES} tries.` };
    }
    if (deaths < TRIES - 1) return this.compute(held, claim);
    // Last tries take turns, so that a job which kills workers does not fail those that ran beside it.
    await this.retry(() => this.store.release(held.ticket, this.who(held.lane)));
    const last = this.lastTries.then(async () => {
      await this.retry(() => this.store.claim(held.ticket, held.lane, this.who(held.lane)));
      return this.compute(held, claim);
    });
    this.lastTries = last.catch(() => undefined);
    return last;
  }

  private async compute(held: Held, { task: { body, ...spec }, waitedMs }: Claim): Promise<Result | undefined> {
    const { ticket, lane, controller } = held;
    const onSlow = (): void => {
      if (lane !== 'long') held.demoted ??= this.demote(held).catch(this.connections.logError);
    };
    return this.runner
      .run({
        ...{ spec, size: body.length, ticket, tries: TRIES, signal: controller.signal },
        waitedMs,
        schedule: (attempt) => attempt(controller.signal, onSlow),
        load: () => body,
        onProgress: (done) => (held.progress = done),
        onRunning: (isRunning) => (held.progress = isRunning || undefined),
      })
      .catch(() => undefined);
  }

  /** Has a job that proves long wait with the long ones. It runs on until its turn comes there, or its place is needed. */
  private async demote(held: Held): Promise<void> {
    const { ticket, lane, controller } = held;
    await this.retry(() => this.store.demote(ticket));
    await this.retry(() => this.store.release(ticket, this.who(lane)));
    await this.retry(() => this.queues.add(ticket, 'long'));
    const mayStay = async (): Promise<boolean> =>
      (await this.store.isUntouched(ticket)) && !(this.isFull(lane) && (await this.queues.hasWaiting(lane)));
    while (this.held.has(held) && (await this.retry(mayStay))) await delay(TICK_MS);
    controller.abort(PREEMPTED);
  }

  private isOnTrial(ticket: string): boolean {
    return [...this.held].some(
      (held) => held.ticket === ticket && held.lane === 'trial' && held.claimed && !held.demoted,
    );
  }

  private isFull(lane: Lane): boolean {
    return [...this.held].filter((held) => held.lane === lane).length >= this.runner.lanes.widths[lane];
  }

  /** Stops a job that has ended elsewhere, as by a cancel. */
  private drop(ticket: string): void {
    for (const held of this.held) if (held.ticket === ticket) held.controller.abort();
  }

  private async report(): Promise<void> {
    const running: Record<string, number | true> = {};
    for (const { ticket, lane, progress } of this.held)
      if (lane !== 'trial' && progress !== undefined) running[ticket] = progress;
    const now = { at: performance.now(), running: JSON.stringify(running) };
    if (now.running === this.reported.running && now.at - this.reported.at < HEARTBEAT_MS) return;
    this.reported = now;
    const { quick, long } = this.runner.lanes.widths;
    for (const ticket of await this.store.report(this.id, { quick, long, running })) this.drop(ticket);
  }

  private who(lane: Lane): string {
    return `${this.id}:${lane}`;
  }

  private async repeat(ms: number, step: () => Promise<void>): Promise<void> {
    while (!this.closing) {
      await step().catch(this.connections.logError);
      await delay(ms, undefined, { ref: false });
    }
  }

  /** The connection waits out an outage by itself. This waits out a Redis that answers but cannot write. */
  private async retry<T>(write: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await write();
      } catch (error) {
        this.connections.logError(error);
        if (this.closing) throw error;
        await delay(RETRY_MS);
      }
    }
  }
}
