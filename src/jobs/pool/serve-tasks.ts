// A worker process's side of the pool.
import { Socket, type SocketConstructorOpts } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { isMainThread, workerData } from 'node:worker_threads';
import type { LazyCatalogue } from '../../engine/lazy-catalogue.js';
import { catalogueFor } from '../../engine/workflow/service.js';
import { InvalidInputError, LimitError } from '../../model/errors.js';
import type { Handler, Result, Task, TaskContext } from '../task.js';
import { Channel } from './channel.js';
import { collectGarbageAfter } from './garbage.js';
import { type HelperData, helpingRunner, leadingRunner } from './parallel-loop.js';
import {
  CHANNEL_FD,
  type Completion,
  type FollowedTask,
  type FromWorker,
  OUT_OF_MEMORY,
  outOfMemory,
  type ToWorker,
  type WorkerSetup,
} from './protocol.js';
import { startWatchdog } from './watchdog.js';

/** Loads and compiles what most jobs need. It yields between its steps, and is given up when a task comes. */
export type WarmUp = (context: TaskContext) => AsyncIterable<unknown>;

/** What a job may take beyond --max-memory, for the code that it loads and the garbage collector's young objects. */
const OVERHEAD_BYTES = 64 * 2 ** 20;
/** Asking for the resident size costs a twentieth of a small job. */
const MEASURE_EVERY_MS = 20;
/** A worker that was started for a waiting task gets it within this time. */
const WARM_UP_DELAY_MS = 50;

function tooLarge({ maxOutputBytes }: WorkerSetup): Result {
  const error = `The answer is too large to write: it may have at most ${maxOutputBytes} bytes (--max-output-bytes).`;
  return { status: 'limit', error: `${error} Ask for fewer outputs, or for JSON.` };
}

function completionOfError(error: unknown, setup: WorkerSetup): Completion {
  if (error instanceof InvalidInputError)
    return { status: error instanceof LimitError ? 'limit' : 'refused', error: error.message };
  const { name, message, stack, code, errno }: NodeJS.ErrnoException = error instanceof Error ? error : new Error();
  if (/Invalid string length|Cannot create a string longer/.test(message)) return tooLarge(setup);
  if (OUT_OF_MEMORY.test(message)) return { ...outOfMemory(setup.maxMemory), retire: true };
  return {
    status: 'failed',
    error: 'The job failed because of a fault in the server, whose log has the details.',
    fault: { name, message, stack, code, errno },
    // A WebAssembly module that has trapped cannot be trusted again.
    retire: name === 'RuntimeError',
  };
}

/** Runs the tasks that the parent's pool sends, one at a time. In a helper thread, it helps with one of them. */
export function serveTasks(
  handlers: Readonly<Record<string, Handler>>,
  catalogue: LazyCatalogue,
  warmUp?: WarmUp,
): void {
  const handle = async (task: Task, options: TaskContext['options']): Promise<Result> =>
    handlers[task.kind](task as Task<never>, { catalogue: await catalogueFor(task, catalogue), options });
  if (!isMainThread) {
    const helper = workerData as HelperData;
    return void handle(helper.task, { ...helper.setup.options, runLoop: helpingRunner(helper) });
  }

  const setup = JSON.parse(process.argv[2]) as WorkerSetup;
  const allowed = setup.maxMemory + OVERHEAD_BYTES;
  const setCeiling = startWatchdog(setup.parent);
  const fresh = process.memoryUsage.rss();
  let held = fresh;
  let measuredAt = 0;
  let isUsed = false;
  /** Unset until the present task has asked. */
  let spareCores: number | undefined;

  function measure(): void {
    if (performance.now() - measuredAt < MEASURE_EVERY_MS) return;
    held = process.memoryUsage.rss();
    measuredAt = performance.now();
  }

  function askForCores(): number {
    if (spareCores === undefined) channel.send({ type: 'wantsCores' });
    return (spareCores ??= 0);
  }

  async function perform(task: FollowedTask): Promise<Completion> {
    const onProgress = task.followed ? (done: number) => channel.send({ type: 'progress', done }) : undefined;
    const runLoop = leadingRunner({ setup, task }, { ceiling: held + allowed, spareCores: askForCores });
    const result = await handle(task, { ...setup.options, onProgress, runLoop });
    return !task.preparatory && (result.body?.length ?? 0) > setup.maxOutputBytes ? tooLarge(setup) : result;
  }

  async function onTask(task: FollowedTask): Promise<void> {
    spareCores = undefined;
    isUsed = true;
    // What earlier jobs have left is not counted against this one, but a worker does not go on with much of it.
    setCeiling(held + allowed);
    const { retire, ...completion } = await perform(task).catch((error: unknown) => completionOfError(error, setup));
    setCeiling(0);
    measure();
    const grown = held - fresh;
    channel.send({ type: 'result', grown, retire: grown > allowed || retire, ...completion });
    collectGarbageAfter(task.body.length);
  }

  async function warmUpUntilUsed(): Promise<void> {
    await delay(WARM_UP_DELAY_MS);
    const steps = warmUp?.({ catalogue, options: setup.options })[Symbol.asyncIterator]();
    while (steps && !isUsed && !(await steps.next()).done) {
      measure();
      await delay(0);
    }
  }

  // Ctrl-C and service managers signal all our processes. The parent ends this one once its job has had time to finish.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  // With one buffer for all reads, a large body leaves no garbage of its own size.
  const buffer = Buffer.allocUnsafe(2 ** 18);
  const onread = { buffer, callback: (size: number) => socket.emit('data', buffer.subarray(0, size)) };
  const socket: Socket = new Socket({ fd: CHANNEL_FD, onread } as SocketConstructorOpts).on('close', () =>
    process.exit(),
  );
  const channel = new Channel<ToWorker, FromWorker>(socket, (message) =>
    'spareCores' in message ? (spareCores = message.spareCores) : onTask(message),
  );
  channel.send({ type: 'ready' });
  // Whatever makes a warm-up fail is reported by the job that meets it.
  warmUpUntilUsed().catch(() => undefined);
}
