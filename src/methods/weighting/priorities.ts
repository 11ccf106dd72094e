// From one matrix of pairwise comparisons to priorities. All of it runs on logarithms, so that no ratio overflows.
import { quote } from '../../model/errors.js';
import type { Matrix } from '../common/relations.js';
import { extremes, mean } from '../numerics/statistics.js';
import { square } from './square.js';

export type PriorityMethod = 'eigenvector' | 'mean' | 'geometric';

export interface Consistency {
  readonly lambdaMax: number;
  readonly consistencyIndex: number;
  readonly consistencyRatio: number;
  readonly consistent: boolean;
}

export interface Priorities {
  /** The comparisons with the absent entries filled in. */
  readonly completed: readonly Float64Array[];
  readonly priorities: Float64Array;
  /** (A w)_j / w_j. */
  readonly eigenvalueEstimates: Float64Array;
  readonly consistency: Consistency;
}

type Rows = readonly Float64Array[];
type Reject = (message: string) => never;

/** The mean consistency index of random matrices of 3, 4, … rows. */
const RANDOM_INDICES = [0.58, 0.9, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.53, 1.56, 1.57, 1.59];

const MOST_ITERATIONS = 20_000;

function complete(matrix: Matrix, ids: readonly string[], port: string, reject: Reject): Rows {
  return square(ids.length, port, (j, l) => {
    const [given, opposite] = [matrix.getEntry(ids[j], ids[l]), matrix.getEntry(ids[l], ids[j])];
    const pair = (): string => `${quote(ids[j])} over ${quote(ids[l])}`;
    if (j === l) return (given ?? 1) === 1 ? 1 : reject(`${pair()} is ${given}; expected 1.`);
    if (given === undefined) {
      return opposite === undefined ? reject(`${pair()} is missing, and so is the reverse.`) : 1 / opposite;
    }
    if (!(given > 0)) reject(`${pair()} is ${given}; expected a number above 0.`);
    if (!Number.isFinite(given + 1 / given)) reject(`${pair()} is ${given}, which has no reciprocal.`);
    // The margin lets 0.95 pass, which lies 0.05000000000000004 from 1.
    if (opposite !== undefined && Math.abs(given * opposite - 1) > 0.05 + 1e-12) {
      reject(`${pair()} is ${given} and the reverse is ${opposite}; expected reciprocals, to within 5 %.`);
    }
    return given;
  });
}

/** The logarithm of the sum of the numbers with these logarithms. */
function logSum(logs: Float64Array): number {
  const { max } = extremes(logs);
  return max + Math.log(logs.reduce((total, x) => total + Math.exp(x - max), 0));
}

/** ln((A w)_j / w_j). */
function logGrowth(a: Rows, w: Float64Array): Float64Array {
  return w.map((own, j) => logSum(a[j].map((x, l) => x + w[l] - own)));
}

const methods: Record<PriorityMethod, (a: Rows) => Float64Array | undefined> = {
  geometric: (a) => Float64Array.from(a, mean),

  mean(a) {
    const totals = a.map((_, l) => logSum(Float64Array.from(a, (row) => row[l])));
    return Float64Array.from(a, (row) => logSum(row.map((x, l) => x - totals[l])));
  },

  // Power iteration by half steps: whole ones would go round and round with judgements that form a cycle.
  eigenvector(a) {
    const w = Float64Array.from(a, mean);
    const noise = 16 * Number.EPSILON * (Math.sqrt(a.length) + extremes(a.map((row) => extremes(row).max)).max);
    for (let k = 0; k < MOST_ITERATIONS; k++) {
      const growth = logGrowth(a, w);
      const { min, max } = extremes(growth);
      if (max - min <= noise) return w;
      const average = mean(growth);
      growth.forEach((x, j) => (w[j] += (x - average) / 2));
    }
    return undefined;
  },
};

function consistencyOf(estimates: Float64Array): Consistency {
  const m = estimates.length;
  const lambdaMax = mean(estimates);
  const consistencyIndex = m <= 2 ? 0 : Math.max(0, (lambdaMax - m) / (m - 1));
  const consistencyRatio = m <= 2 ? 0 : consistencyIndex / RANDOM_INDICES[Math.min(m, 15) - 3];
  return { lambdaMax, consistencyIndex, consistencyRatio, consistent: consistencyRatio < 0.1 };
}

/** Checks the comparisons among `ids`, and gives their priorities, which sum to 1. */
export function prioritize(
  matrix: Matrix,
  ids: readonly string[],
  method: PriorityMethod,
  port: string,
  reject: Reject,
): Priorities {
  const completed = complete(matrix, ids, port, reject);
  const tooExtreme = (): never => {
    const largest = completed.map((row) => extremes(row).max);
    const j = largest.indexOf(extremes(largest).max);
    const pair = `${quote(ids[j])} over ${quote(ids[completed[j].indexOf(largest[j])])}`;
    return reject(`${pair} is ${largest[j]}, which contradicts the other comparisons too far for a reliable result.`);
  };
  const a = completed.map((row) => row.map(Math.log));
  const w = methods[method](a) ?? tooExtreme();
  const eigenvalueEstimates = logGrowth(a, w).map(Math.exp);
  if (eigenvalueEstimates.includes(Infinity)) tooExtreme();
  const total = logSum(w);
  const priorities = w.map((x) => Math.exp(x - total));
  return { completed, priorities, eigenvalueEstimates, consistency: consistencyOf(eigenvalueEstimates) };
}
