import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { sharesOfLargest } from '../numerics/arithmetic.js';
import {
  type DecisionMatrix,
  decisionMatrix,
  relativeWeights,
  weightParameters,
  weightsOn,
} from '../common/decision-matrix.js';
import { requireRatioScales } from '../common/domain.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes, shares, sum } from '../numerics/statistics.js';
import type { TwoSidedRanking } from './steps.js';
import { normalizeUndirected, requireDivisors, twoSidedSteps } from './two-sided.js';
import { type Measure, measureOf } from './measure.js';

export interface CoprasResult extends TwoSidedRanking {
  readonly significances: Vector;
}

/** (1 / M) / Σ(1 / M): the part of the min criteria's total that each alternative gets. */
function inverseCostShares(normalized: PerformanceTable, matrix: DecisionMatrix): Float64Array {
  const { relative, heaviest } = relativeWeights(matrix, (j) => matrix.directions[j] === 'min');
  const costs = requireDivisors(rowSums(normalized, relative), normalized, heaviest);
  const { min } = extremes(costs);
  return shares(costs.map((cost) => min / cost));
}

/** Q = P + ΣM · (1 / M) / Σ(1 / M). */
function relativeSignificances(normalized: PerformanceTable, matrix: DecisionMatrix): Measure {
  const weights = relativeWeights(matrix);
  const significances = rowSums(normalized, weightsOn('max', matrix, weights.relative));
  if (matrix.directions.includes('min')) {
    // Each column sums to 1, so ΣM is the weight of the min criteria.
    const totalCost = sum(weightsOn('min', matrix, weights.relative));
    const parts = inverseCostShares(normalized, matrix);
    for (let i = 0; i < parts.length; i++) significances[i] += totalCost * parts[i];
  }
  return measureOf(significances, normalized, weights);
}

/** COPRAS: the benefits plus a term that falls with the costs, as a share of the best such total; higher is better. */
export function copras(problem: WeightedProblem, options?: Options<typeof weightParameters>): CoprasResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  requireRatioScales(matrix);

  const normalized = normalizeUndirected(matrix.table, 'sum');
  const significances = relativeSignificances(normalized, matrix);
  const utilityDegrees = sharesOfLargest(significances.relative);

  return withLazy(ranking(normalized.alternatives, utilityDegrees, 'higher'), {
    ...twoSidedSteps(normalized, matrix),
    significances: significances.actual,
  });
}
