import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { dividedBy, exactSum, magnitudeOf, sharesOfLargest } from '../numerics/arithmetic.js';
import { decisionMatrix, weightParameters, weightsOfVarying } from '../common/decision-matrix.js';
import type { DirectedTable, WeightedProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { weightedSumsOf } from './measure.js';

export interface EdasResult extends Ranking {
  readonly averagePoint: Vector;
  readonly positiveDistances: PerformanceTable;
  readonly negativeDistances: PerformanceTable;
  readonly positiveSums: Vector;
  readonly negativeSums: Vector;
}

/** Writes (x − mean) / mean and gives the mean, which must be above 0. */
function deviate(target: Float64Array, x: Float64Array, criterion: string): number {
  const n = x.length;
  const magnitude = magnitudeOf(x);
  // Offsets from one of the values are exact where the values are close, and all 0 on a constant criterion.
  const origin = x[0] / magnitude;
  let [total, size, offsets] = [0, 0, 0];
  for (let i = 0; i < n; i++) {
    const value = x[i] / magnitude;
    total += value;
    size += Math.abs(value);
    offsets += target[i] = value - origin;
  }
  // With mixed signs, most of the sum may cancel.
  if (total < size) total = exactSum(dividedBy(x, magnitude));
  const mean = total / n;
  // The mean of 0.1, 0.2 and −0.3 is 0, whichever way it rounds.
  const noise = (Number.EPSILON / 2) * size;
  if (total <= noise) {
    const found = total < -noise ? mean * magnitude : size > 0 ? '0, to within rounding' : 0;
    refuse(
      'performanceTable',
      `the mean of ${quote(criterion)} is ${found}; expected above 0, since the method divides by it.`,
    );
  }
  for (let i = 0; i < n; i++) target[i] = (target[i] - offsets / n) / mean;
  return (offsets === 0 ? origin : mean) * magnitude;
}

/** The average solution, and the positive and the negative distance of each value from it. */
function distancesFromAverage({ table, directions }: DirectedTable): {
  average: Float64Array;
  positive: PerformanceTable;
  negative: PerformanceTable;
} {
  const average = new Float64Array(table.criteria.length);
  const deviations = table.mapColumns((d, x, j) => (average[j] = deviate(d, x, table.criteria[j])));
  const distances = (side: 1 | -1): PerformanceTable =>
    deviations.mapColumns((target, d, j) => {
      const sign = directions[j] === 'max' ? side : -side;
      for (let i = 0; i < d.length; i++) target[i] = Math.max(0, sign * d[i]);
    });
  return { average, positive: distances(1), negative: distances(-1) };
}

/** (SP / max SP + 1 − SN / max SN) / 2, in which 0/0 is 0. */
export function appraisalScores(positiveSums: Float64Array, negativeSums: Float64Array): Float64Array {
  const shortfalls = sharesOfLargest(negativeSums);
  return sharesOfLargest(positiveSums).map((lead, i) => (lead + (1 - shortfalls[i])) / 2);
}

/**
 * EDAS (Keshavarz Ghorabaee et al. 2015): how far above the average, and how little below it; from 0 to 1, higher is
 * better. A constant criterion adds nothing, so a single alternative scores 0.5.
 */
export function edas(problem: WeightedProblem, options?: Options<typeof weightParameters>): EdasResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { alternatives, criteria } = matrix.table;
  const weights = weightsOfVarying(matrix);

  const { average, positive, negative } = distancesFromAverage(matrix);
  const [positiveSums, negativeSums] = [weightedSumsOf(positive, weights), weightedSumsOf(negative, weights)];
  const scores = appraisalScores(positiveSums.relative, negativeSums.relative);

  return withLazy(ranking(alternatives, scores, 'higher'), {
    averagePoint: () => new Vector(criteria, average),
    positiveDistances: () => positive,
    negativeDistances: () => negative,
    positiveSums: positiveSums.actual,
    negativeSums: negativeSums.actual,
  });
}
