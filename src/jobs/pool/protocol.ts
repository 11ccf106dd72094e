// What a pool and its worker processes tell each other.
import type { ReadOptions } from '../../engine/request/source.js';
import type { JobLimits } from '../limits.js';
import type { Result, Task } from '../task.js';

/** The file descriptor of a worker's channel. */
export const CHANNEL_FD = 3;

/** A worker's one argument, as JSON. */
export interface WorkerSetup extends Pick<JobLimits, 'maxMemory' | 'maxOutputBytes'> {
  /** What every handler gets as its options. */
  readonly options: ReadOptions;
  /** The process that it must not outlive. */
  readonly parent: number;
}

/** If the task is `followed`, the worker reports its progress. */
export type FollowedTask = Task & { readonly followed: boolean };

/** `spareCores` is how many idle cores the running task may use beside its own, from now on. */
export type ToWorker = FollowedTask | { readonly spareCores: number; readonly body?: undefined };

/** An `Error` as JSON. */
export type Fault = Pick<NodeJS.ErrnoException, 'name' | 'message' | 'stack' | 'code' | 'errno'>;

export interface Completion extends Result {
  /** The fault of ours that ended the task. */
  readonly fault?: Fault;
  /** The worker is not to be used again. */
  readonly retire?: boolean;
  /** How much the worker's resident size has grown since its start, in bytes. */
  readonly grown?: number;
}

export type FromWorker =
  | { readonly type: 'ready'; readonly body?: undefined }
  | { readonly type: 'wantsCores'; readonly body?: undefined }
  | { readonly type: 'progress'; readonly done: number; readonly body?: undefined }
  | ({ readonly type: 'result' } & Completion);

/** How V8, Emscripten and our watchdog say that memory has run out, in an error or on standard error. */
export const OUT_OF_MEMORY =
  /out of memory|allocation failed|\bOOM\b|bad_alloc|invalid size error|Cannot enlarge memory|WebAssembly\.Memory/i;

export function outOfMemory(maxMemory: number): Result {
  return { status: 'limit', error: `The job ran out of memory. It may use at most ${maxMemory} bytes (--max-memory).` };
}
