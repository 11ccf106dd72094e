import { type Processor, Queue, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { type Lane, LANES } from '../lanes.js';
import type { Category } from './redis-store.js';
import { PREFIX, SILENCE_MS } from './scripts.js';

const prefix = `${PREFIX}queue`;

/** A BullMQ queue for each lane. They hold only tickets, and can be filled again from the store. */
export class Queues {
  private readonly queues: Readonly<Record<Lane, Queue>>;

  constructor(
    private readonly connection: Redis,
    private readonly onError: (error: unknown) => void,
  ) {
    const open = (lane: Lane): Queue => {
      const defaultJobOptions = { removeOnComplete: true, removeOnFail: true, lifo: lane === 'trial' };
      const streams = { events: { maxLen: 100 } };
      return new Queue(lane, { connection, prefix, defaultJobOptions, streams }).on('error', onError);
    };
    this.queues = { quick: open('quick'), trial: open('trial'), long: open('long') };
  }

  /** A lane that has the ticket already does not get it twice. */
  async add(ticket: string, ...lanes: Lane[]): Promise<void> {
    await Promise.all(lanes.map((lane) => this.queues[lane].add('job', {}, { jobId: ticket })));
  }

  /** Adds those that are missing, say because a front end died just after it had stored them. */
  async restore(category: Category, tickets: readonly string[]): Promise<void> {
    const found = await Promise.all(
      tickets.map((ticket) => this.connection.exists(this.queues[category].toKey(ticket))),
    );
    await Promise.all(tickets.filter((_, k) => !found[k]).map((ticket) => this.add(ticket, category)));
  }

  async hasWaiting(lane: Lane): Promise<boolean> {
    return (await this.queues[lane].getWaitingCount()) > 0;
  }

  async remove(ticket: string): Promise<void> {
    await Promise.all(LANES.map((lane) => this.queues[lane].remove(ticket)));
  }

  /** Jobs run in other processes, so this one is free to renew their locks however long they take. */
  consume(lane: Lane, concurrency: number, processor: Processor): Worker {
    return new Worker(lane, processor, {
      ...{ connection: this.connection, prefix, concurrency },
      lockDuration: SILENCE_MS,
      stalledInterval: 5000,
      runRetryDelay: 1000,
      // The store counts the tries.
      maxStalledCount: 2 ** 30,
    }).on('error', this.onError);
  }
}
