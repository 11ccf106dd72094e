import { randomInt } from 'node:crypto';
import type { JobLimits, QueueBound } from './limits.js';
import type { Result, Task, TaskSpec } from './task.js';

/** What stands behind a ticket. */
export interface Job {
  readonly spec: TaskSpec;
  readonly state: 'waiting' | 'running' | 'ended';
  /** The share of the work that is done, where the method tells. */
  readonly progress?: number;
  /** There once the job has ended. */
  readonly result?: Result;
}

export interface Health {
  /** Whether a submission can be stored. */
  readonly ok: boolean;
  readonly waiting: number;
  readonly running: number;
  /** Those that are alive, where other processes run the tickets. */
  readonly workers?: number;
}

/** How the routes get work done, on one machine or on several. */
export interface Jobs {
  /** Runs a task for a caller who waits, and stores nothing. An abort stops it, and it ends as cancelled. */
  run(task: Task, signal?: AbortSignal): Promise<Result>;
  /** Gives a ticket once the task is safe from a crash. Like `run`, it throws an `UnavailableError` to refuse. */
  submit(task: Task): Promise<string>;
  /** `undefined` is an unknown or expired ticket. */
  find(ticket: string): Promise<Job | undefined>;
  /** As `find`, once the job has ended, the time is up, the signal has fired or the server is stopping. */
  wait(ticket: string, seconds: number, signal?: AbortSignal): Promise<Job | undefined>;
  /** Ends a job as cancelled, unless it has ended already. */
  cancel(ticket: string): Promise<Job | undefined>;
  health(): Promise<Health>;
  /** Takes no more work and lets the callers of `run` be answered. Unfinished tickets are left for the next start. */
  close(): Promise<void>;
}

/** The work cannot be taken now, but the same request may succeed later. */
export class UnavailableError extends Error {
  override readonly name = 'UnavailableError';
}

export function stoppingError(): UnavailableError {
  return new UnavailableError('The server is stopping. Try again shortly.');
}

export function busyError(bound: QueueBound, limits: Pick<JobLimits, QueueBound>): UnavailableError {
  const why =
    bound === 'maxWaiting'
      ? `at most ${limits.maxWaiting} jobs may wait (--max-waiting)`
      : `the jobs that wait may hold at most ${limits.maxWaitingBytes} bytes (--max-waiting-bytes)`;
  return new UnavailableError(`The server is busy: ${why}. Try again later.`);
}

export const CANCELLED: Result = { status: 'cancelled', error: 'The job was cancelled.' };

/** What an operator hears of a job that has ended. It holds nothing that a user sent. */
export interface Report {
  readonly spec: TaskSpec;
  readonly ticket?: string;
  readonly status: Result['status'];
  readonly bytes: number;
  readonly waitedMs: number;
  readonly ranMs: number;
}

export interface Observer {
  ended(report: Report): void;
  /** Something that the operator should look into. */
  error(what: string, cause: unknown, spec?: TaskSpec): void;
  /** News of the store, in words of ours. */
  log(level: 'info' | 'warn' | 'error', message: string): void;
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export function newTicket(): string {
  return Array.from({ length: 22 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

export function isTicket(text: string): boolean {
  return /^[A-Za-z0-9]{22}$/.test(text);
}
