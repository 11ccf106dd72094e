import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { inTrueWeights, refuseOverflow } from '../common/aggregation.js';
import { countBelow } from '../numerics/arithmetic.js';
import { decisionMatrix, normalizeWeights, weightsOfVarying } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { type Matrix, pairTable } from '../common/relations.js';
import { sum } from '../numerics/statistics.js';
import { distancesTo } from './distances.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';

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

/** CODAS (Keshavarz Ghorabaee et al. 2016): how much farther from the anti-ideal point than the others, higher is better. */
export function codas(problem: WeightedProblem, options?: Options<typeof codasParameters>): CodasResult {
  const settings = settle(codasParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { table } = matrix;
  const weights = weightsOfVarying(matrix);
  const { euclidean: e, cityBlock: t } = distancesTo('worst', matrix, 'linear', weights.relative);
  // A difference of exactly tau, such as 0.06 − 0.04, must count whichever way it rounds.
  const threshold = settings.tau * (1 - 1e-12);
  const apart = (difference: number): boolean => difference >= 0 && weights.unit * difference >= threshold;
  const assess = (i: number, k: number): number => {
    const h = weights.unit * (e[i] - e[k] + (apart(Math.abs(e[i] - e[k])) ? t[i] - t[k] : 0));
    return Number.isFinite(h) ? h : refuseOverflow(table, i, weights.heaviest);
  };

  const scores = inTrueWeights(totalAssessments(e, t, apart), table, weights);
  const steps = weightedSteps(() => normalize(matrix, 'linear'), matrix.weights);
  return withLazy(ranking(table.alternatives, scores, 'higher'), {
    ...steps,
    antiIdealPoint: () => columnEnds(steps.weighted(), 'min'),
    antiIdealDistances: () => new Vector(table.alternatives, inTrueWeights(e, table, weights)),
    cityBlockDistances: () => new Vector(table.alternatives, inTrueWeights(t, table, weights)),
    assessments: () => pairTable(table.alternatives, assess),
  });
}
