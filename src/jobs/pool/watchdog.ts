import { Worker } from 'node:worker_threads';

interface Watched {
  readonly parent: number;
  /** In shared memory: the resident size, in MiB, beyond which the process ends, or 0 between jobs. */
  readonly ceiling: Int32Array;
}

/** Its source is all that the thread runs, so it may use nothing else of this module. */
function watch({ writeSync }: typeof import('node:fs'), { parent, ceiling }: Watched): void {
  const never = new Int32Array(new SharedArrayBuffer(4));
  try {
    while (process.ppid === parent) {
      // It looks every 20 ms during a job, and hardly at all otherwise.
      Atomics.wait(ceiling, 0, 0, 1000);
      Atomics.wait(never, 0, 0, 20);
      const most = Atomics.load(ceiling, 0) * 2 ** 20;
      if (most > 0 && process.memoryUsage.rss() > most) return void writeSync(2, 'out of memory\n');
    }
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

/**
 * Starts a thread that ends this process, however busy it is, when its parent has died or it takes too much memory.
 * V8's limit sees only the heap; the resident size includes typed arrays, WebAssembly and any threads of a job.
 * Gives the function that sets the ceiling, in bytes, or lifts it with 0.
 */
export function startWatchdog(parent: number): (bytes: number) => void {
  const ceiling = new Int32Array(new SharedArrayBuffer(4));
  const source = `(${watch})(process.getBuiltinModule('fs'), process.getBuiltinModule('worker_threads').workerData)`;
  new Worker(source, { eval: true, workerData: { parent, ceiling } satisfies Watched }).unref();
  return (bytes) => {
    Atomics.store(ceiling, 0, Math.min(Math.ceil(bytes / 2 ** 20), 2 ** 31 - 1));
    if (bytes > 0) Atomics.notify(ceiling, 0);
  };
}
