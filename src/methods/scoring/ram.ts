import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import { requireRatioScales } from '../common/domain.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { TwoSidedRanking } from './steps.js';
import { normalizeUndirected, twoSidedSteps } from './two-sided.js';

/** The root assessment method (Sotoudeh-Anvari 2023): the (2 + costs)-th root of 2 + benefits, higher is better. */
export function ram(problem: WeightedProblem, options?: Options<typeof weightParameters>): TwoSidedRanking {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  requireRatioScales(matrix);
  const steps = twoSidedSteps(normalizeUndirected(matrix.table, 'sum'), matrix);
  const costs = steps.costs().numbers;
  const scores = steps.benefits().numbers.map((benefit, i) => (2 + benefit) ** (1 / (2 + costs[i])));
  return withLazy(ranking(matrix.table.alternatives, scores, 'higher'), steps);
}
