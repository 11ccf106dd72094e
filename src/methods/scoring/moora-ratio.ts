import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { rowSums } from '../common/aggregation.js';
import { decisionMatrix, signedWeights, weightParameters } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { TwoSidedRanking } from './steps.js';
import { normalizeUndirected, twoSidedSteps } from './two-sided.js';

/** The ratio system of MOORA: benefits less costs, higher is better. A column of zeros adds nothing. */
export function mooraRatio(problem: WeightedProblem, options?: Options<typeof weightParameters>): TwoSidedRanking {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const normalized = normalizeUndirected(matrix.table, 'vector');
  return withLazy(
    ranking(normalized.alternatives, rowSums(normalized, signedWeights(matrix)), 'higher'),
    twoSidedSteps(normalized, matrix),
  );
}
