import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { rowSums } from '../common/aggregation.js';
import { times } from '../numerics/arithmetic.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { UtilityRanking } from './steps.js';
import { utilitySteps } from './two-sided.js';

/** The range of value method: the mean of the utilities on the max and on the min criteria, higher is better. */
export function rov(problem: WeightedProblem, options?: Options<typeof weightParameters>): UtilityRanking {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const r = normalize(matrix, 'minMax');
  return withLazy(ranking(r.alternatives, rowSums(r, times(matrix.weights, 0.5)), 'higher'), utilitySteps(r, matrix));
}
