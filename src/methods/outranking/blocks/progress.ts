import type { checkpoints } from '../../../model/monitor.js';
import type { Index } from '../../common/relations.js';

export type Checkpoint = ReturnType<typeof checkpoints>;

/** The checkpoint of the part of the work that runs between two shares of the whole. */
export function stage(checkpoint: Checkpoint, from: number, to: number): Checkpoint {
  return (done) => checkpoint(from + (to - from) * done);
}

/** Visits rows 0 to n − 1. It only waits when a pause is due, so small problems pay nothing for it. */
export async function eachRow(n: number, checkpoint: Checkpoint, visit: (a: number) => void): Promise<void> {
  for (let a = 0; a < n; a++) {
    const pause = checkpoint(a / n);
    if (pause) await pause;
    visit(a);
  }
}

/** Writes the index of each two different rows at a · n + b. */
export function fillPairs(
  target: Float64Array | Uint8Array,
  n: number,
  checkpoint: Checkpoint,
  index: Index,
): Promise<void> {
  return eachRow(n, checkpoint, (a) => {
    for (let b = 0; b < n; b++) if (b !== a) target[a * n + b] = index(a, b);
  });
}
