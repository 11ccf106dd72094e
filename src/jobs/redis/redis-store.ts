import type { Redis } from 'ioredis';
import type { Health, Job } from '../jobs.js';
import type { Lane } from '../lanes.js';
import type { JobLimits, QueueBound } from '../limits.js';
import type { TaskSpec, Result, Task } from '../task.js';
import { ENDED_CHANNEL, PREFIX, scripts } from './scripts.js';

/** Where an unfinished job belongs. One that is on trial stays with the long ones. */
export type Category = Exclude<Lane, 'trial'>;

export interface Claim {
  readonly task: Task;
  /** How many workers began it and were not heard of again. */
  readonly deaths: number;
  readonly waitedMs: number;
}

/** What a worker says of itself: the widths of its lanes, and its tickets, with their progress where it is known. */
export interface Heartbeat extends Readonly<Record<Category, number>> {
  readonly running: Readonly<Record<string, number | true>>;
}

type Argument = string | number | Buffer;

/** Redis takes no longer string. */
const LARGEST_ANSWER = 2 ** 29;
const TOO_LARGE: Result = { status: 'limit', error: 'The answer is too large to store. Ask for fewer outputs.' };

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The tickets of several machines. A write is as safe as Redis's settings make it when its promise resolves. */
export class RedisStore {
  constructor(private readonly redis: Redis) {
    for (const [name, lua] of Object.entries(scripts)) redis.defineCommand(`xmcda:${name}`, { lua, numberOfKeys: 0 });
  }

  /** Takes up the connection. What ends while it is down is not heard of. */
  static listen(redis: Redis, onEnded: (ticket: string) => void, onError: (error: unknown) => void): void {
    redis.on('error', onError).on('message', (_channel: string, ticket: string) => onEnded(ticket));
    redis.subscribe(ENDED_CHANNEL).catch(onError);
  }

  async checkFormat(): Promise<void> {
    await this.run('checkFormat');
  }

  /** Gives the bound that keeps the task out, if one does. */
  async add(ticket: string, category: Category, task: Task, limits: JobLimits): Promise<QueueBound | undefined> {
    const { body, ...spec } = task;
    const bounds = [limits.maxWaiting, limits.maxWaitingBytes];
    const bound = await this.run<Buffer | null>(
      'add',
      ticket,
      category,
      JSON.stringify(spec),
      asBuffer(body),
      ...bounds,
    );
    return bound?.toString() as QueueBound | undefined;
  }

  async find(ticket: string, { keepTime }: JobLimits): Promise<Job | undefined> {
    const [stored, state, body] = await this.run<(Buffer | null)[]>('find', ticket, keepTime * 1000);
    if (!stored) return undefined;
    const spec = JSON.parse(String(stored)) as TaskSpec;
    const { result, running } = JSON.parse(String(state)) as { result?: Result; running?: number | true };
    if (result) return { spec, state: 'ended', result: { ...result, body: body ?? undefined } };
    if (running === undefined) return { spec, state: 'waiting' };
    return { spec, state: 'running', progress: running === true ? undefined : running };
  }

  /** Oldest first. */
  unfinished(category: Category): Promise<string[]> {
    return this.redis.zrange(`${PREFIX}unfinished:${category}`, '0', '-1');
  }

  /** Whether it is unfinished and nobody has begun it. */
  async isUntouched(ticket: string): Promise<boolean> {
    return Boolean(await this.run('isUntouched', ticket));
  }

  /** Notes a try, which counts against the job until it is released. Gives nothing if the lane has no business with it. */
  async claim(ticket: string, lane: Lane, who: string): Promise<Claim | undefined> {
    const reply = await this.run<[number, number, Buffer, Buffer] | []>('claim', ticket, lane, who);
    if (reply.length === 0) return undefined;
    const [deaths, waitedMs, spec, body] = reply;
    return { task: { ...(JSON.parse(String(spec)) as TaskSpec), body }, deaths, waitedMs };
  }

  async release(ticket: string, who: string): Promise<void> {
    await this.run('release', ticket, who);
  }

  /** Moves a job that only looked small to the long ones. */
  async demote(ticket: string): Promise<void> {
    await this.run('demote', ticket);
  }

  /** The first end stands. */
  async end(ticket: string, { body, ...result }: Result): Promise<void> {
    if (body && body.length > LARGEST_ANSWER) return this.end(ticket, TOO_LARGE);
    await this.run('end', ticket, JSON.stringify(result), ...(body ? [asBuffer(body)] : []));
  }

  /** Drops the results that are too old or too many. */
  async expire({ keepTime, keepBytes }: JobLimits): Promise<void> {
    while (await this.run('expire', keepTime * 1000, keepBytes));
  }

  async health(): Promise<Health> {
    return JSON.parse(String(await this.run('health'))) as Health;
  }

  /** Gives those of the worker's tickets that have ended. */
  async report(worker: string, heartbeat: Heartbeat): Promise<string[]> {
    return (await this.run<Buffer[]>('report', worker, JSON.stringify(heartbeat))).map(String);
  }

  async leave(worker: string): Promise<void> {
    await this.redis.hdel(`${PREFIX}workers`, worker);
  }

  private run<T>(name: keyof typeof scripts, ...values: Argument[]): Promise<T> {
    const commands = this.redis as unknown as Record<string, (...values: Argument[]) => Promise<T>>;
    return commands[`xmcda:${name}Buffer`](...values);
  }
}
