import type { Status } from '../engine/execute.js';
import type { Declaration } from '../engine/service.js';

/** What a task is, without its input. It is stored as JSON, so a later release must still understand it. */
export interface Order<D = unknown> {
  /** The handler that runs it on a thread. */
  readonly kind: string;
  readonly service: string;
  readonly cost?: Declaration['cost'];
  /** The service's definition, if it is a published workflow. */
  readonly workflow?: Declaration['workflow'];
  /** The id of the request that it came with, for the log. */
  readonly request?: string;
  /** Whatever else its handler needs. */
  readonly details: D;
}

/** A large body is moved to the thread that runs the task, and is then empty here. */
export interface Task<D = unknown> extends Order<D> {
  readonly body: Uint8Array;
}

/** How a task ended. All but `body` is stored as JSON. */
export interface Result<D = unknown> {
  /** `malformed` is a request that could not be read at all, and `failed` a fault of ours. */
  readonly status: Status | 'malformed' | 'failed' | 'cancelled';
  /** Why it is not done, for the user. */
  readonly error?: string;
  /** The answer. Without one, the door words its own from `error`. */
  readonly body?: Uint8Array;
  readonly details?: D;
}

/** Below this, copying bytes to another thread is quicker than moving them. */
const WORTH_MOVING = 64 * 1024;

/** The bytes in a buffer of their own, since a message carries the whole buffer, and the list that moves it. */
export function forPosting(bytes: Uint8Array): [bytes: Uint8Array, moved: ArrayBuffer[]] {
  const own = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return [own, own.byteLength < WORTH_MOVING ? [] : [own.buffer as ArrayBuffer]];
}
