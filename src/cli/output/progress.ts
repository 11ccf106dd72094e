const WIDTH = 30;
/** Work that ends sooner shows no bar. */
const DELAY_MS = 300;

/** Runs the work with a progress bar on standard error, if that is a terminal. */
export async function withProgressBar<T>(work: (onProgress?: (done: number) => void) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work();
  const start = performance.now();
  let isShown = false;
  try {
    return await work((done) => {
      if (performance.now() - start < DELAY_MS) return;
      isShown = true;
      const bar = '█'.repeat(Math.round(done * WIDTH)).padEnd(WIDTH, '░');
      process.stderr.write(`\r${bar} ${String(Math.floor(done * 100)).padStart(3)}%  Ctrl-C stops `);
    });
  } finally {
    if (isShown) process.stderr.write('\r\x1b[2K');
  }
}
