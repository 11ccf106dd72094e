import { join } from 'node:path';
import type { Database, RootDatabase } from 'lmdb';
import { claimDirectory } from './data-directory.js';
import { checkDatabase, openDatabase } from './database-file.js';
import { DiskSpace } from './disk-space.js';
import type { JobLimits } from './limits.js';
import type { Result, TaskSpec } from './task.js';

export interface Pending {
  readonly order: TaskSpec;
  readonly size: number;
  readonly submitted: number;
  /** How many servers have resumed this job and died. */
  readonly deaths: number;
}

interface Ended {
  readonly order: TaskSpec;
  readonly result: Omit<Result, 'body'>;
  readonly at: number;
}

type Retention = Pick<JobLimits, 'keepTime' | 'keepBytes'>;

/** About what a ticket's records take besides its answer. */
const RECORD_BYTES = 512;
const MOST_EXPIRED_AT_ONCE = 1000;
const LARGEST_PROBE = 2 ** 20;

/** The tickets of one machine. A write has reached the disk when its promise resolves. */
export class Store {
  private readonly root: RootDatabase;
  private readonly pending: Database<Pending, string>;
  private readonly ended: Database<Ended, string>;
  /** A job's input, and then its answer. */
  private readonly bodies: Database<Uint8Array, string>;
  /** The size of each result, oldest first. */
  private readonly ages: Database<number, [at: number, ticket: string]>;
  private readonly totals: Database<number, 'keptBytes'>;
  private readonly space: DiskSpace;
  private readonly writes = new Set<Promise<unknown>>();
  private isClosed = false;
  /** The size of the largest write that has failed, until one as large succeeds. */
  private failedBytes: number | undefined;
  private latest = 0;

  private constructor(
    path: string,
    private readonly retention: Retention,
    private readonly release: () => Promise<void>,
  ) {
    this.root = openDatabase(path);
    this.pending = this.root.openDB({ name: 'pending', encoding: 'json' });
    this.ended = this.root.openDB({ name: 'ended', encoding: 'json' });
    this.bodies = this.root.openDB({ name: 'bodies', encoding: 'binary' });
    this.ages = this.root.openDB({ name: 'ages', encoding: 'json' });
    this.totals = this.root.openDB({ name: 'totals', encoding: 'json' });
    this.space = new DiskSpace(path, [this.pending, this.ended, this.bodies, this.ages, this.totals]);
  }

  static async open(directory: string, retention: Retention): Promise<Store> {
    try {
      const path = join(directory, 'tickets.mdb');
      const release = await claimDirectory(directory);
      await checkDatabase(path).catch((error: unknown) => release().then(() => Promise.reject(error)));
      return new Store(path, retention, release);
    } catch (cause) {
      const { code = '', message } = cause as NodeJS.ErrnoException;
      const why = /^(ENOSPC|EDQUOT|EFBIG)$/.test(code) ? 'its disk is full' : message;
      throw new Error(`The data directory ${directory} cannot be used: ${why}. Name another with --data-dir.`, {
        cause,
      });
    }
  }

  /** Oldest first. */
  unfinished(): [ticket: string, Pending][] {
    const all = Array.from(this.pending.getRange(), ({ key, value }): [string, Pending] => [key, value]);
    return all.sort(([, a], [, b]) => a.submitted - b.submitted);
  }

  add(ticket: string, pending: Pending, body: Uint8Array): Promise<void> {
    return this.write(RECORD_BYTES + body.length, () => {
      this.pending.putSync(ticket, pending);
      this.bodies.putSync(ticket, body);
    });
  }

  update(ticket: string, pending: Pending): Promise<void> {
    return this.write(0, () => this.pending.doesExist(ticket) && this.pending.putSync(ticket, pending));
  }

  input(ticket: string): Uint8Array {
    return this.bodies.getBinary(ticket) ?? new Uint8Array();
  }

  end(ticket: string, order: TaskSpec, { body, ...result }: Result): Promise<void> {
    const size = RECORD_BYTES + (body?.length ?? 0);
    return this.write(size, () => {
      if (!this.pending.removeSync(ticket)) return;
      // Results that end within a millisecond keep their order.
      const at = (this.latest = Math.max(Date.now(), this.latest + 0.001));
      this.dropOldest(size);
      this.ended.putSync(ticket, { order, result, at });
      this.ages.putSync([at, ticket], size);
      if (body) this.bodies.putSync(ticket, body);
      else this.bodies.removeSync(ticket);
    });
  }

  find(ticket: string): { readonly spec: TaskSpec; readonly result: Result } | undefined {
    const ended = this.ended.get(ticket);
    if (!ended || this.isStale(ended.at)) return undefined;
    return { spec: ended.order, result: { ...ended.result, body: this.bodies.getBinary(ticket) } };
  }

  /** Drops the results that are too old or too many. */
  async expire(): Promise<void> {
    while (this.expired(0).length > 0) await this.write(0, () => this.dropOldest(0));
  }

  /** After a failed write, finds out by another of its size whether there is room again. */
  async isWritable(): Promise<boolean> {
    if (this.failedBytes === undefined) return true;
    const probe = new Uint8Array(this.failedBytes);
    try {
      await this.write(probe.length, () => this.bodies.putSync('probe', probe));
      await this.write(0, () => this.bodies.removeSync('probe'));
      return true;
    } catch {
      return false;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.allSettled(this.writes);
    this.space.trim();
    await this.root.close();
    await this.release();
  }

  private isStale(at: number): boolean {
    return Date.now() - at > this.retention.keepTime * 1000;
  }

  /** What must go for `incoming` more bytes to be kept. */
  private expired(incoming: number): { readonly key: [number, string]; readonly value: number }[] {
    let excess = (this.totals.get('keptBytes') ?? 0) + incoming - this.retention.keepBytes;
    const expired = [];
    for (const entry of this.ages.getRange({ limit: MOST_EXPIRED_AT_ONCE })) {
      if (excess <= 0 && !this.isStale(entry.key[0])) break;
      expired.push(entry);
      excess -= entry.value;
    }
    return expired;
  }

  private dropOldest(incoming: number): void {
    let kept = (this.totals.get('keptBytes') ?? 0) + incoming;
    for (const { key, value } of this.expired(incoming)) {
      this.ages.removeSync(key);
      this.ended.removeSync(key[1]);
      this.bodies.removeSync(key[1]);
      kept -= value;
    }
    this.totals.putSync('keptBytes', kept);
  }

  private async write(size: number, change: () => unknown): Promise<void> {
    if (this.isClosed) throw new Error('The store is closed.');
    const commit = async (): Promise<unknown> => this.root.childTransaction(change);
    // What adds nothing is always tried, since it may be what makes room.
    const written = size > 0 ? this.space.reserving(size, commit) : commit();
    this.writes.add(written);
    try {
      await written;
      if (size >= (this.failedBytes ?? 0)) this.failedBytes = undefined;
    } catch (error) {
      this.failedBytes = Math.max(this.failedBytes ?? 0, Math.min(size, LARGEST_PROBE));
      // LMDB gives the cause as a second promise, which would end the process if nobody took its rejection.
      (error as { commitError?: Promise<never> }).commitError?.catch(() => undefined);
      throw error;
    } finally {
      this.writes.delete(written);
    }
  }
}
