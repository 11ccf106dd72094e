import { addMultiple } from '../../numerics/arithmetic.js';
import { increasingOrder } from '../../numerics/order.js';
import type { Index } from '../../common/relations.js';
import { shares } from '../../numerics/statistics.js';
import { type Checkpoint, eachRow, stage } from '../blocks/progress.js';
import { degreeOf, type PreferenceFunction, runOf } from './preference-functions.js';

/** For each row, how much it is preferred to the others, and they to it, on average. Both are 0 for a single row. */
export interface Flows {
  readonly positive: Float64Array;
  readonly negative: Float64Array;
}

export function netFlows({ positive, negative }: Flows): Float64Array {
  return positive.map((flow, a) => flow - negative[a]);
}

function averaged(positive: Float64Array, negative: Float64Array): Flows {
  const others = Math.max(1, positive.length - 1);
  for (let a = 0; a < positive.length; a++) {
    positive[a] /= others;
    negative[a] /= others;
  }
  return { positive, negative };
}

/** By the definition: the sums of the rows and of the columns of an index, which is never stored. */
export async function pairwiseFlows(n: number, index: Index, checkpoint: Checkpoint): Promise<Flows> {
  const [positive, negative] = [new Float64Array(n), new Float64Array(n)];
  await eachRow(n, checkpoint, (a) => {
    for (let b = 0; b < n; b++) {
      const preference = index(a, b);
      positive[a] += preference;
      negative[b] += preference;
    }
  });
  return averaged(positive, negative);
}

/**
 * For each of these increasing gains, the sum of its degrees over all before it. Those far behind count 1, those close
 * behind 0, and the window between them only moves forwards. The running sum holds degrees, not gains, so that large
 * and close performances lose no digits.
 */
function slide(f: PreferenceFunction, run: number, sorted: Float64Array): Float64Array {
  const sums = new Float64Array(sorted.length);
  let start = 0;
  let end = 0;
  let inWindow = 0;
  for (let i = 1; i < sorted.length; i++) {
    const gain = sorted[i];
    for (; degreeOf(f, gain, sorted[start]) === 1; start++) {
      if (start < end) inWindow -= degreeOf(f, sorted[i - 1], sorted[start]);
    }
    if (start < end) inWindow += (end - start) * ((gain - sorted[i - 1]) / run);
    else inWindow = 0;
    for (end = Math.max(start, end); ; end++) {
      const degree = degreeOf(f, gain, sorted[end]);
      if (degree === 0) break;
      inWindow += degree;
    }
    sums[i] = start + Math.max(0, inWindow);
  }
  return sums;
}

/** The flows of one piecewise linear criterion with constant thresholds, in n log n steps. */
function sortedFlows(f: PreferenceFunction, run: number): Flows {
  const n = f.gains.length;
  const order = increasingOrder(f.gains);
  const sorted = new Float64Array(n);
  // Being behind on a criterion is being ahead on its mirror image.
  const mirrored = new Float64Array(n);
  for (let k = 0; k < n; k++) mirrored[n - 1 - k] = -(sorted[k] = f.gains[order[k]]);
  const [ahead, behind] = [slide(f, run, sorted), slide(f, run, mirrored)];
  const [positive, negative] = [sorted, mirrored];
  for (let k = 0; k < n; k++) {
    positive[order[k]] = ahead[k];
    negative[order[k]] = behind[n - 1 - k];
  }
  return averaged(positive, negative);
}

/** The flows on one criterion alone. */
export async function criterionFlows(f: PreferenceFunction, checkpoint: Checkpoint): Promise<Flows> {
  const { gains } = f;
  const run = runOf(f);
  if (run === undefined) return pairwiseFlows(gains.length, (a, b) => degreeOf(f, gains[a], gains[b]), checkpoint);
  await checkpoint(0);
  return sortedFlows(f, run);
}

/** The flows of π, as the weighted mean of those of the criteria. Memory grows with n only, unless those are kept. */
export async function weightedFlows(
  functions: readonly PreferenceFunction[],
  weights: Float64Array,
  checkpoint: Checkpoint,
  kept?: Flows[],
): Promise<Flows> {
  const [n, m] = [functions[0].gains.length, functions.length];
  const [positive, negative] = [new Float64Array(n), new Float64Array(n)];
  for (const [j, weight] of shares(weights).entries()) {
    if (weight === 0 && !kept) continue;
    const own = await criterionFlows(functions[j], stage(checkpoint, j / m, (j + 1) / m));
    kept?.push(own);
    addMultiple(positive, weight, own.positive);
    addMultiple(negative, weight, own.negative);
  }
  return { positive, negative };
}
