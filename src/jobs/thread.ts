import { parentPort, workerData } from 'node:worker_threads';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { InvalidInputError, LimitError } from '../model/errors.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { ExecuteOptions } from '../engine/execute.js';
import type { ReadOptions } from '../engine/request/source.js';
import { catalogueFor } from '../engine/workflow/service.js';
import { forPosting, type Result, type Task } from './task.js';

/** What every thread is told when it starts. */
export interface ThreadSettings {
  readonly read: ReadOptions;
}

export interface TaskContext {
  readonly catalogue: LazyCatalogue;
  readonly options: ExecuteOptions;
}

/** Runs one kind of task. It may throw an `InvalidInputError` to refuse it. */
export type Handler<D = never> = (task: Task<D>, context: TaskContext) => Result | Promise<Result>;

export interface ThreadData {
  readonly settings: ThreadSettings;
  /** Shared with the pool: by slot, the time at which a thread took up the task. */
  readonly starts: Float64Array;
}

/** A task on its way to a thread. If it is `followed`, the thread posts its `Progress` now and then. */
export type Posted = Task & { readonly id: number; readonly slot: number; readonly followed: boolean };

export interface Progress {
  readonly id: number;
  readonly done: number;
}

/** A result on its way back, with the fault of ours that ended it, if one did. */
export type Returned = Result & { readonly fault?: Error };

/** On a thread, what it was told. */
export const threadSettings = (): ThreadSettings => (workerData as ThreadData).settings;

function resultOfError(error: unknown): Returned {
  if (error instanceof InvalidInputError)
    return { status: error instanceof LimitError ? 'limit' : 'refused', error: error.message };
  if (error instanceof Error && /Invalid string length|Cannot create a string longer/.test(error.message))
    return { status: 'limit', error: 'The answer is too large to write. Ask for fewer outputs, or for JSON.' };
  return {
    status: 'failed',
    error: 'The job failed because of a fault in the server, whose log has the details.',
    fault: error instanceof Error ? error : new Error(),
  };
}

/** Makes the default export of a thread's entry point. */
export function serveTasks(
  handlers: Readonly<Record<string, Handler>>,
  catalogue: LazyCatalogue,
): (task: Posted) => Promise<unknown> {
  return async (task) => {
    const { id, slot, followed } = task;
    (workerData as ThreadData).starts[slot] = Date.now();
    const onProgress = followed ? (done: number) => parentPort?.postMessage({ id, done }) : undefined;
    try {
      const options = { ...threadSettings().read, onProgress };
      const result = await handlers[task.kind](task as Task as Task<never>, {
        catalogue: await catalogueFor(task, catalogue),
        options,
      });
      if (!result.body) return result;
      const [body, moved] = forPosting(result.body);
      return move({ [transferableSymbol]: moved, [valueSymbol]: { ...result, body } } as never);
    } catch (error) {
      return resultOfError(error);
    }
  };
}
