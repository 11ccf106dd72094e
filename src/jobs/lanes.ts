import { busyError } from './jobs.js';
import type { JobLimits } from './limits.js';
import type { TaskSpec } from './task.js';

/**
 * `quick` is kept for jobs that look small, and `long` takes the others, oldest first. While it is full, `trial` tries
 * the newest of those, as many prove short. Outside `long`, a job that proves slow is preempted as soon as another needs
 * its place, and waits for its turn in `long`. So no number of long jobs holds up a small one.
 */
export const LANES = ['quick', 'trial', 'long'] as const;
export type Lane = (typeof LANES)[number];

const SMALL_BYTES = 256 * 1024;
const SMALL_QUADRATIC_BYTES = 16 * 1024;

export interface Weight {
  readonly cost?: TaskSpec['cost'];
  readonly size: number;
}

export function looksSmall({ cost, size }: Weight): boolean {
  return cost !== 'open' && size <= (cost ? SMALL_QUADRATIC_BYTES : SMALL_BYTES);
}

/** One run of a job. It rejects with the signal's reason when that fires, and calls `onSlow` if it proves slow. */
export type Attempt<T> = (signal: AbortSignal, onSlow: () => void) => Promise<T>;

interface Entry {
  readonly size: number;
  lane?: Lane;
  slow?: boolean;
  /** Ends its wait. */
  begin?: () => void;
  /** Stops its present attempt. */
  controller?: AbortController;
}

const PREEMPTED = Symbol('preempted');

/** Decides which job runs when. */
export class Lanes {
  readonly widths: Readonly<Record<Lane, number>>;
  private readonly lanes = { quick: new Set<Entry>(), trial: new Set<Entry>(), long: new Set<Entry>() };
  /** Those that wait, oldest first. A job that may yet be preempted keeps its place in `large` while it runs. */
  private readonly small = new Set<Entry>();
  private readonly large = new Set<Entry>();
  private readonly reserved = new Set<Entry>();
  private waitingBytes = 0;

  constructor(private readonly limits: Pick<JobLimits, 'threads' | 'maxWaiting' | 'maxWaitingBytes'>) {
    this.widths = { quick: Math.max(2, Math.floor(limits.threads / 2)), trial: 1, long: limits.threads };
  }

  get waiting(): number {
    return this.small.size + this.large.size + this.reserved.size;
  }

  get running(): number {
    return this.lanes.quick.size + this.lanes.long.size;
  }

  /** Throws an `UnavailableError` if the job would have to wait, and too many do. */
  admit(weight: Weight): void {
    if (this.reserved.size === 0 && this.isFree(looksSmall(weight) ? 'quick' : 'long')) return;
    if (this.waiting >= this.limits.maxWaiting) throw busyError('maxWaiting', this.limits);
    if (this.waitingBytes + weight.size > this.limits.maxWaitingBytes) throw busyError('maxWaitingBytes', this.limits);
  }

  /** Admits a job, and holds its place while it is being stored. */
  async holding<T>(weight: Weight, store: () => Promise<T>): Promise<T> {
    this.admit(weight);
    const entry = { size: weight.size };
    this.join(this.reserved, entry);
    return store().finally(() => this.leave(this.reserved, entry));
  }

  /** Makes the attempt when the job's turn comes, and again if it is preempted. An abort rejects with its reason. */
  async run<T>(weight: Weight, attempt: Attempt<T>, signal?: AbortSignal): Promise<T> {
    const entry: Entry = { size: weight.size };
    const abort = (): void => {
      entry.controller?.abort(signal?.reason);
      entry.begin?.();
    };
    signal?.addEventListener('abort', abort);
    try {
      for (let queue = looksSmall(weight) ? this.small : this.large; ; queue = this.large) {
        signal?.throwIfAborted();
        entry.controller = new AbortController();
        await this.waitIn(queue, entry);
        signal?.throwIfAborted();
        try {
          return await attempt(entry.controller.signal, () => this.markSlow(entry));
        } catch (error) {
          if (error !== PREEMPTED) throw error;
          this.move(entry, undefined);
        }
      }
    } finally {
      signal?.removeEventListener('abort', abort);
      this.move(entry, undefined);
      this.leave(this.small, entry);
      this.leave(this.large, entry);
      this.dispatch();
    }
  }

  private waitIn(queue: Set<Entry>, entry: Entry): Promise<void> {
    return new Promise((begin) => {
      entry.begin = begin;
      this.join(queue, entry);
      this.dispatch();
    });
  }

  private markSlow(entry: Entry): void {
    if (entry.lane === 'long') return;
    entry.slow = true;
    this.join(this.large, entry);
    this.dispatch();
  }

  private dispatch(): void {
    this.fill('long', this.large);
    this.fill('quick', this.small);
    if (this.small.size > 0) this.preemptIn('quick');
    const newest = [...this.large].findLast(({ slow, lane }) => !slow && !lane);
    if (newest && this.isFree('trial')) this.move(newest, 'trial');
    else if (newest) this.preemptIn('trial');
  }

  private preemptIn(lane: Lane): void {
    for (const { slow, controller } of this.lanes[lane]) if (slow) controller?.abort(PREEMPTED);
  }

  private fill(lane: Lane, queue: Set<Entry>): void {
    for (const entry of queue) {
      if (!this.isFree(lane)) return;
      this.leave(queue, entry);
      this.move(entry, lane);
    }
  }

  /** A job that runs already just changes lanes. */
  private move(entry: Entry, lane: Lane | undefined): void {
    if (entry.lane) this.lanes[entry.lane].delete(entry);
    entry.lane = lane;
    if (!lane) return;
    this.lanes[lane].add(entry);
    entry.begin?.();
  }

  private isFree(lane: Lane): boolean {
    return this.lanes[lane].size < this.widths[lane];
  }

  private join(queue: Set<Entry>, entry: Entry): void {
    if (!queue.has(entry)) this.waitingBytes += entry.size;
    queue.add(entry);
  }

  private leave(queue: Set<Entry>, entry: Entry): void {
    if (queue.delete(entry)) this.waitingBytes -= entry.size;
  }
}
