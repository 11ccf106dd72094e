import { once, withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rowExtremes, rowSums, weigh } from '../common/aggregation.js';
import { blend, stretch } from '../numerics/arithmetic.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';
import type { NormalizedRanking } from './steps.js';

export const vikorParameters = {
  v: parameter
    .real('The share of the group utility; the individual regret has the rest.', { minimum: 0, maximum: 1 })
    .default(0.5),
  normalizeWeights,
};

export interface VikorConditions {
  readonly acceptableAdvantage: boolean;
  readonly acceptableStability: boolean;
}

export interface VikorResult extends NormalizedRanking {
  readonly groupUtility: Vector;
  readonly individualRegret: Vector;
  readonly compromise: readonly string[];
  readonly summary: VikorConditions;
  readonly gaps: PerformanceTable;
}

/** The index Q, from the group utility S and the individual regret R. */
export function rankByBlend(ids: readonly string[], utility: Float64Array, regret: Float64Array, v: number): Ranking {
  return ranking(ids, blend(v, stretch(utility, 0), stretch(regret, 0)), 'lower');
}

/** The two conditions of Opricovic and Tzeng, and the compromise that follows from them. */
export function compromiseOf(
  { scores, ranks }: Ranking,
  utility: Float64Array,
  regret: Float64Array,
): Pick<VikorResult, 'summary' | 'compromise'> {
  const { ids, numbers: q } = scores;
  if (ids.length === 1) return { summary: { acceptableAdvantage: true, acceptableStability: true }, compromise: ids };

  const [lowest, second] = q.toSorted();
  const clearlyBehind = (score: number): boolean => score - lowest >= 1 / (ids.length - 1) - TOLERANCE;
  const [leastUtility, leastRegret] = [extremes(utility).min, extremes(regret).min];
  const acceptableAdvantage = clearlyBehind(second);
  const acceptableStability = ranks.numbers.every(
    (rank, i) => rank > 1 || utility[i] - leastUtility <= TOLERANCE || regret[i] - leastRegret <= TOLERANCE,
  );
  const lastRank = acceptableStability ? 1 : 2;
  return {
    summary: { acceptableAdvantage, acceptableStability },
    compromise: ids.filter((_, i) => (acceptableAdvantage ? ranks.numbers[i] <= lastRank : !clearlyBehind(q[i]))),
  };
}

/**
 * VIKOR: a blend of the total and the largest weighted gap to the ideal, from 0 to 1, lower is better. A constant
 * criterion leaves no gap, and a measure on which all alternatives agree adds 0.
 */
export function vikor(problem: WeightedProblem, options?: Options<typeof vikorParameters>): VikorResult {
  const settings = settle(vikorParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { alternatives } = matrix.table;
  const gaps = weigh(gapsTo('best', matrix, 'minMax'), matrix.weights);
  const utility = rowSums(gaps);
  const regret = rowExtremes(gaps).max;
  const result = rankByBlend(alternatives, utility, regret, settings.v);
  const verdict = once(() => compromiseOf(result, utility, regret));
  return withLazy(result, {
    groupUtility: () => new Vector(alternatives, utility),
    individualRegret: () => new Vector(alternatives, regret),
    compromise: () => verdict().compromise,
    summary: () => verdict().summary,
    normalized: () => normalize(matrix, 'minMax'),
    gaps: () => gaps,
  });
}
