/** How a caller follows and stops long work. */
export interface Monitor {
  readonly signal?: AbortSignal;
  /** Hears of the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

const PAUSE_EVERY_MS = 50;

/**
 * Gives a function for long work to await between its steps. Now and then it reports progress and lets the event
 * loop turn, without which a signal could never fire; it throws once the work is aborted.
 */
export function checkpoints({ signal, onProgress }: Monitor = {}): (done: number) => Promise<void> | undefined {
  let due = 0;
  const pause = async (done: number): Promise<void> => {
    onProgress?.(Math.min(1, done));
    if (signal && due > 0) await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    due = performance.now() + PAUSE_EVERY_MS;
  };
  return (done) => (signal?.aborted || performance.now() >= due ? pause(done) : undefined);
}

/** The monitor of the k-th, from 0, of several equal parts of the work. */
export function partOf({ signal, onProgress }: Monitor, k: number, parts: number): Monitor {
  return { signal, onProgress: onProgress && ((done) => onProgress((k + done) / parts)) };
}
