import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { inTrueWeights, refuseOverflow } from '../common/aggregation.js';
import { countBelow } from '../numerics/arithmetic.js';
import { decisionMatrix, normalizeWeights, type RelativeWeights, weightsOfVarying } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { type Index, type Matrix, pairTable } from '../common/relations.js';
import { sum } from '../numerics/statistics.js';
import { distancesTo } from './distances.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';
import { measureOf } from './measure.js';

export const codasParameters = {
  tau: parameter
    .real('The difference in Euclidean distance from which the city-block distances count too.', { minimum: 0 })
    .default(0.02),
  normalizeWeights,
};

export interface CodasResult extends WeightedRanking {
  readonly antiIdealPoint: Vector;
  readonly antiIdealDistances: Vector;
  readonly cityBlockDistances: Vector;
  readonly assessments: Matrix;
}

/**
 * The sum of each alternative's assessments against all others. In the order of E, those too close to it for T to
 * count form a window, so running totals of T take the place of a loop over the pairs.
 */
function totalAssessments(e: Float64Array, t: Float64Array, apart: (difference: number) => boolean): Float64Array {
  const n = e.length;
  const sorted = e.toSorted();
  const places = e.map((distance) => countBelow(sorted, distance));
  // Equal distances stand together and share their first place; a window never parts them.
  const before = new Float64Array(n + 1);
  for (let i = 0; i < n; i++) before[places[i] + 1] += t[i];
  for (let p = 0; p < n; p++) before[p + 1] += before[p];

  const [closeCounts, closeTotals] = [new Float64Array(n), new Float64Array(n)];
  for (let p = 0, low = 0, high = 0; p < n; p++) {
    while (low < n && apart(sorted[p] - sorted[low])) low++;
    while (high < n && (high < low || !apart(sorted[high] - sorted[p]))) high++;
    closeCounts[p] = high - low;
    closeTotals[p] = before[high] - before[low];
  }
  const total = sum(e);
  return places.map((p, i) => n * e[i] - total + ((n - closeCounts[p]) * t[i] - (before[n] - closeTotals[p])));
}

/** H for one pair, and the sum of each row of H, from the Euclidean distances e and the city-block distances t. */
function relativeAssessments(
  { euclidean: e, cityBlock: t }: Record<'euclidean' | 'cityBlock', Float64Array>,
  tau: number,
  table: PerformanceTable,
  weights: RelativeWeights,
): { between: Index; totals: Float64Array } {
  // A difference of exactly tau, such as 0.06 − 0.04, must count whichever way it rounds.
  const threshold = tau * (1 - 1e-12);
  const apart = (difference: number): boolean => difference >= 0 && weights.unit * difference >= threshold;
  const between: Index = (i, k) => {
    const h = weights.unit * (e[i] - e[k] + (apart(Math.abs(e[i] - e[k])) ? t[i] - t[k] : 0));
    return Number.isFinite(h) ? h : refuseOverflow(table, i, weights.heaviest);
  };
  return { between, totals: inTrueWeights(totalAssessments(e, t, apart), table, weights) };
}

/** CODAS (Keshavarz Ghorabaee et al. 2016): how much farther from the anti-ideal point than the others, higher is better. */
export function codas(problem: WeightedProblem, options?: Options<typeof codasParameters>): CodasResult {
  const settings = settle(codasParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { table } = matrix;
  const weights = weightsOfVarying(matrix);

  const steps = weightedSteps(() => normalize(matrix, 'linear'), matrix.weights);
  const distances = distancesTo('worst', matrix, 'linear', weights.relative);
  const assessments = relativeAssessments(distances, settings.tau, table, weights);

  return withLazy(ranking(table.alternatives, assessments.totals, 'higher'), {
    ...steps,
    antiIdealPoint: () => columnEnds(steps.weighted(), 'min'),
    antiIdealDistances: measureOf(distances.euclidean, table, weights).actual,
    cityBlockDistances: measureOf(distances.cityBlock, table, weights).actual,
    assessments: () => pairTable(table.alternatives, assessments.between),
  });
}
