import { afterRunning, type Attempt } from './attempt.js';
import { busyError } from './jobs.js';
import type { JobLimits } from './limits.js';
import type { Order } from './task.js';

/**
 * `quick` is kept for jobs that look small, and `long` takes the others, oldest first. While it is full, `trial` tries
 * the newest of those, as many prove short. Outside `long`, a job that has run for `PATIENCE_MS` is stopped as soon as
 * another needs its place, and waits for its turn in `long`. So no number of long jobs holds up a small one.
 */
export const LANES = ['quick', 'trial', 'long'] as const;
export type Lane = (typeof LANES)[number];

export const PATIENCE_MS = 2000;
const SMALL_BYTES = 256 * 1024;
const SMALL_QUADRATIC_BYTES = 16 * 1024;

export interface Weight {
  readonly cost?: Order['cost'];
  readonly size: number;
}

export function looksSmall({ cost, size }: Weight): boolean {
  return cost !== 'open' && size <= (cost ? SMALL_QUADRATIC_BYTES : SMALL_BYTES);
}

interface Turn {
  readonly size: number;
  lane?: Lane;
  /** It has outlasted our patience once. */
  slow?: boolean;
  /** Starts it, in the lane that it was just given. */
  begin?: () => void;
  attempt?: Attempt<unknown>;
}

const OVERSTAYED = Symbol('overstayed');

/** Decides which job runs when. */
export class Lanes {
  readonly widths: Readonly<Record<Lane, number>>;
  private readonly taken = { quick: 0, trial: 0, long: 0 };
  /** Those that wait, oldest first. A job keeps its place in `large` while it is on trial. */
  private readonly small = new Set<Turn>();
  private readonly large = new Set<Turn>();
  private readonly reserved = new Set<Turn>();
  private readonly overstaying = new Set<Turn>();
  private waitingBytes = 0;

  constructor(
    private readonly limits: Pick<JobLimits, 'threads' | 'maxWaiting' | 'maxWaitingBytes'>,
    private readonly patienceMs = PATIENCE_MS,
  ) {
    this.widths = { quick: Math.max(2, Math.floor(limits.threads / 2)), trial: 1, long: limits.threads };
  }

  get waiting(): number {
    return this.small.size + this.large.size + this.reserved.size;
  }

  get running(): number {
    return this.taken.quick + this.taken.long;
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
    const turn = { size: weight.size };
    this.join(this.reserved, turn);
    return store().finally(() => this.leave(this.reserved, turn));
  }

  /** Calls `start` when the job's turn comes, and again if it has to give way. An abort rejects with its reason. */
  run<T>(weight: Weight, start: (lane: Lane) => Attempt<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const turn: Turn = { size: weight.size };
    let disarm: (() => void) | undefined;
    return new Promise<T>((resolve, reject) => {
      const settle = <V>(how: (value: V) => void, value: V): void => {
        disarm?.();
        turn.attempt = undefined;
        this.overstaying.delete(turn);
        this.move(turn, undefined);
        if (value !== OVERSTAYED) {
          signal?.removeEventListener('abort', abort);
          this.leave(this.small, turn);
          this.leave(this.large, turn);
          how(value);
        } else if (signal?.aborted) abort();
        else this.join(this.large, turn);
        this.dispatch();
      };
      const abort = (): void => (turn.attempt ? turn.attempt.stop(signal?.reason) : settle(reject, signal?.reason));
      const losePatience = (): void => {
        if (turn.lane === 'long') return;
        turn.slow = true;
        this.join(this.large, turn);
        this.overstaying.add(turn);
        this.dispatch();
      };
      turn.begin = () => {
        const attempt = (turn.attempt = start(turn.lane as Lane));
        if (turn.lane !== 'long') disarm = afterRunning(attempt, this.patienceMs, losePatience);
        attempt.result.then(
          (value) => settle(resolve, value),
          (error: unknown) => settle(reject, error),
        );
      };
      signal?.addEventListener('abort', abort);
      this.join(looksSmall(weight) ? this.small : this.large, turn);
      this.dispatch();
    });
  }

  private dispatch(): void {
    this.fill('long', this.large);
    this.fill('quick', this.small);
    if (this.small.size > 0) this.evictFrom('quick');
    if (this.large.size === 0) return;
    const newest = [...this.large].findLast(({ slow, lane }) => !slow && !lane);
    if (newest && this.isFree('trial')) this.move(newest, 'trial');
    else if (newest) this.evictFrom('trial');
  }

  private evictFrom(lane: Lane): void {
    for (const turn of this.overstaying) if (turn.lane === lane) turn.attempt?.stop(OVERSTAYED);
  }

  private fill(lane: Lane, queue: Set<Turn>): void {
    for (const turn of queue) {
      if (!this.isFree(lane)) return;
      this.leave(queue, turn);
      this.move(turn, lane);
    }
  }

  /** A job that runs already just changes lanes. */
  private move(turn: Turn, lane: Lane | undefined): void {
    const before = turn.lane;
    if (before) this.taken[before]--;
    if (lane) this.taken[lane]++;
    turn.lane = lane;
    if (lane && !before) turn.begin?.();
  }

  private isFree(lane: Lane): boolean {
    return this.taken[lane] < this.widths[lane];
  }

  private join(queue: Set<Turn>, turn: Turn): void {
    if (!queue.has(turn)) this.waitingBytes += turn.size;
    queue.add(turn);
  }

  private leave(queue: Set<Turn>, turn: Turn): void {
    if (queue.delete(turn)) this.waitingBytes -= turn.size;
  }
}
