import { availableParallelism } from 'node:os';

/** The bounds on a server's jobs, named as their flags. Times are in seconds. */
export interface JobLimits {
  /** Long jobs that run at once. Small ones have workers of their own. */
  readonly threads: number;
  readonly maxTime: number;
  /** Bytes for one job: its heap, its typed arrays and its WebAssembly. */
  readonly maxMemory: number;
  /** Bytes of one job's answer. */
  readonly maxOutputBytes: number;
  readonly maxWaiting: number;
  readonly maxWaitingBytes: number;
  readonly keepTime: number;
  readonly keepBytes: number;
}

export type QueueBound = 'maxWaiting' | 'maxWaitingBytes';

export const defaultJobLimits: JobLimits = {
  threads: availableParallelism(),
  maxTime: 5 * 60,
  maxMemory: 4 * 2 ** 30,
  maxOutputBytes: 2 ** 29,
  maxWaiting: 1000,
  maxWaitingBytes: 2 ** 30,
  keepTime: 7 * 24 * 3600,
  keepBytes: 10 * 2 ** 30,
};

/** How often old results are looked for. */
export function sweepMs({ keepTime }: JobLimits): number {
  return Math.min(30, keepTime) * 1000;
}

/** For a timer, which fires at once when its delay does not fit in 31 bits. */
export function milliseconds(seconds: number): number {
  return Math.min(seconds * 1000, 2 ** 31 - 1);
}
