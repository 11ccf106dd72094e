import { Worker } from 'node:worker_threads';

interface Watched {
  readonly parent: number;
  /** In shared memory: the resident size, in bytes, beyond which the process ends. */
  readonly ceiling: Float64Array;
}

/** Its source is all that the thread runs, so it may use nothing else of this module. */
function watch({ writeSync }: typeof import('node:fs'), { parent, ceiling }: Watched): void {
  setInterval(() => {
    const isOver = ceiling[0] < Infinity && process.memoryUsage.rss() > ceiling[0];
    try {
      if (isOver) writeSync(2, 'out of memory\n');
    } finally {
      if (isOver || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
    }
  }, 20);
}

/**
 * Starts a thread that ends this process, however busy it is, when its parent has died or it takes too much memory.
 * V8's limit sees only the heap; the resident size includes typed arrays, WebAssembly and any threads of a job.
 * Gives the function that sets the ceiling.
 */
export function startWatchdog(parent: number): (bytes: number) => void {
  const ceiling = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT)).fill(Infinity);
  const source = `(${watch})(process.getBuiltinModule('fs'), process.getBuiltinModule('worker_threads').workerData)`;
  new Worker(source, { eval: true, workerData: { parent, ceiling } satisfies Watched }).unref();
  return (bytes) => void (ceiling[0] = bytes);
}
