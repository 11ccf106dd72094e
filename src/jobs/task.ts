import type { ExecuteOptions, Status } from '../engine/execute.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { Declaration } from '../engine/service.js';

/** A task without its input. It is stored as JSON, under the name `order`, so a later release must still read it. */
export interface TaskSpec<D = unknown> {
  /** The handler that runs it in a worker. */
  readonly kind: string;
  readonly service: string;
  readonly cost?: Declaration['cost'];
  /** The service's definition, if it is a published workflow. */
  readonly workflow?: Declaration['workflow'];
  /** The id of the request that it came with, for the log. */
  readonly request?: string;
  /** It only prepares a job's input, so it is not logged and its result is no answer. */
  readonly preparatory?: true;
  /** Whatever else its handler needs. */
  readonly details: D;
}

export interface Task<D = unknown> extends TaskSpec<D> {
  readonly body: Uint8Array;
}

/** How a task ended. All but `body` is stored as JSON. */
export interface Result<D = unknown> {
  /** `malformed` is a request that could not be read at all, and `failed` a fault of ours. */
  readonly status: Status | 'malformed' | 'failed' | 'cancelled';
  /** Why it is not done, for the user. */
  readonly error?: string;
  /** The answer. Without one, the route words its own from `error`. */
  readonly body?: Uint8Array;
  readonly details?: D;
}

export interface TaskContext {
  readonly catalogue: LazyCatalogue;
  readonly options: ExecuteOptions;
}

/** Runs one kind of task. It may throw an `InvalidInputError` to refuse it. */
export type Handler<D = never> = (task: Task<D>, context: TaskContext) => Result | Promise<Result>;
