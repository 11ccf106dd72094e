// Runs a job's long loop on idle cores. Helper threads repeat the job up to its loop, and then solve steps ahead of the
// job's own thread, which takes their outputs in order. It never waits for one: a step that is late, it solves itself.
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type Loop, type LoopRunner, runInTurn } from '../../model/loop.js';
import type { Task } from '../task.js';
import type { WorkerSetup } from './protocol.js';

/** The places in the shared counters: the first step that nobody has taken, and the first that none may take yet. */
const [NEXT, BOUND] = [0, 1];
/** How many helpers may work now. */
const ALLOWED = 2;

const STEPS_AHEAD_A_THREAD = 32;
const REVIEW_EVERY_MS = 20;
/** A helper takes about as long to load and compile its code. */
const WORTH_A_HELPER_MS = 1000;
/** A helper would spend as long on drawing inputs and sending outputs as it saves. */
const LEAST_SHARE_OF_SOLVING = 0.3;

export interface HelperData {
  readonly setup: WorkerSetup;
  readonly task: Task;
  /** Among the job's helpers, from 0. */
  readonly index: number;
  readonly counters: Int32Array;
  readonly port: MessagePort;
}

export interface Resources {
  /** Asks the pool for idle cores, and gives how many it lends at present. */
  readonly spareCores: () => number;
  /** The resident size that the process must stay under. */
  readonly ceiling: number;
}

/** Takes the next step for this thread, unless that is too far ahead. */
function takeStep(counters: Int32Array): number | undefined {
  for (;;) {
    const step = Atomics.load(counters, NEXT);
    if (step >= Atomics.load(counters, BOUND)) return undefined;
    if (Atomics.compareExchange(counters, NEXT, step, step + 1) === step) return step;
  }
}

/** The helper threads of one loop. */
class Helpers {
  readonly counters = new Int32Array(new SharedArrayBuffer(12));
  private readonly threads: { readonly worker: Worker; readonly port: MessagePort }[] = [];
  private room?: number;

  constructor(
    private readonly job: Pick<HelperData, 'setup' | 'task'>,
    private readonly resources: Resources,
  ) {}

  get count(): number {
    return this.threads.length;
  }

  /** Starts as many as are useful and may run, and pauses those whose cores other jobs need. */
  adjust(useful: number): void {
    if (useful < 1 && this.count === 0) return;
    const allowed = this.resources.spareCores();
    Atomics.store(this.counters, ALLOWED, allowed);
    Atomics.notify(this.counters, ALLOWED);
    // No helper may cost a job its memory limit, so each is reckoned at twice the whole process.
    this.room ??= (this.resources.ceiling / process.memoryUsage.rss() - 1) / 2;
    while (this.count + 1 <= Math.min(useful, allowed, this.room)) this.start();
  }

  receiveInto<Output>(outputs: Map<number, Promise<Output>>, firstNeeded: number): void {
    for (const { port } of this.threads) {
      for (let received; (received = receiveMessageOnPort(port));) {
        const [step, output] = received.message as [number, Output];
        if (step >= firstNeeded) outputs.set(step, Promise.resolve(output));
      }
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private start(): void {
    const { port1, port2: port } = new MessageChannel();
    const workerData: HelperData = { ...this.job, index: this.count, counters: this.counters, port };
    // The job does without a helper that fails.
    const worker = new Worker(process.argv[1], { workerData, transferList: [port] }).on('error', () => undefined);
    this.threads.push({ worker, port: port1 });
  }
}

async function lead<Input, Output>(
  { count, next, solve, visit }: Loop<Input, Output>,
  helpers: Helpers,
): Promise<void> {
  const inputs = new Map<number, Input>();
  const outputs = new Map<number, Promise<Output>>();
  let drawn = 0;
  const inputOf = (step: number): Input => {
    while (drawn <= step) inputs.set(drawn++, next());
    return inputs.get(step) as Input;
  };
  let solvingMs = 0;
  const started = performance.now();
  let reviewed = started;

  for (let step = 0; step < count; step++) {
    Atomics.store(helpers.counters, BOUND, Math.min(count, step + 1 + helpers.count * STEPS_AHEAD_A_THREAD));
    while (!outputs.has(step)) {
      const mine = takeStep(helpers.counters) ?? step;
      const input = inputOf(mine);
      const before = performance.now();
      const output = solve(input);
      outputs.set(mine, output);
      await output.catch(() => undefined);
      solvingMs += performance.now() - before;
      helpers.receiveInto(outputs, step);
    }
    await visit(step, inputOf(step), () => outputs.get(step) as Promise<Output>);
    inputs.delete(step);
    outputs.delete(step);

    if (performance.now() - reviewed < REVIEW_EVERY_MS) continue;
    await yieldToEvents();
    reviewed = performance.now();
    const isWorthSharing = solvingMs > LEAST_SHARE_OF_SOLVING * (reviewed - started);
    helpers.adjust(isWorthSharing ? ((solvingMs / (step + 1)) * (count - step - 1)) / WORTH_A_HELPER_MS : 0);
  }
}

/** For the job's own thread. Only a job's first loop is shared, since that is where a helper stops. */
export function leadingRunner(job: Pick<HelperData, 'setup' | 'task'>, resources: Resources): LoopRunner {
  let loops = 0;
  return async (loop) => {
    if (++loops > 1 || loop.count >= 2 ** 31) return runInTurn(loop);
    const helpers = new Helpers(job, resources);
    await lead(loop, helpers).finally(() => helpers.stop());
  };
}

/** For a helper thread, which runs until the job's thread ends it. */
export function helpingRunner({ index, counters, port }: HelperData): LoopRunner {
  return async ({ next, solve }) => {
    for (let drawn = 0; ; drawn++) {
      let step: number | undefined;
      while (step === undefined) {
        // It catches up first, so that the step which it then takes is not late.
        for (; drawn < Atomics.load(counters, NEXT); drawn++) next();
        const allowed = Atomics.load(counters, ALLOWED);
        if (index >= allowed) Atomics.wait(counters, ALLOWED, allowed);
        else if ((step = takeStep(counters)) === undefined) Atomics.wait(counters, ALLOWED, allowed, 1);
      }
      for (; drawn < step; drawn++) next();
      // An error cannot be sent as it is, so the job's thread meets it itself.
      await solve(next()).then(
        (output) => port.postMessage([step, output]),
        () => undefined,
      );
    }
  };
}
