import type { Figure } from './row.js';

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function medianTime(seconds: readonly number[], peakBytes?: number): Figure {
  return { value: median(seconds), unit: 'seconds', peakBytes };
}

export interface Timed<T> {
  readonly seconds: readonly number[];
  /** Of the last call. */
  readonly answer: T;
}

/** Times so many calls. `prepare` is not timed: it gives the call to make. */
export async function repeat<T>(times: number, prepare: () => () => T | Promise<T>): Promise<Timed<T>> {
  const seconds: number[] = [];
  for (;;) {
    const call = prepare();
    const started = performance.now();
    const answer = await call();
    if (seconds.push((performance.now() - started) / 1000) >= times) return { seconds, answer };
  }
}
