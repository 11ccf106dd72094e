import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { finiteNumbers, rowSums } from '../common/aggregation.js';
import { SMALLEST_NORMAL } from '../numerics/arithmetic.js';
import {
  type DecisionMatrix,
  decisionMatrix,
  normalizeWeights,
  relativeWeights,
  weightsOn,
} from '../common/decision-matrix.js';
import { requireRatioScales } from '../common/domain.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { TwoSidedRanking } from './steps.js';
import { normalizeUndirected, requireDivisors, twoSidedSteps } from './two-sided.js';

export const moosraParameters = {
  normalization: parameter
    .choice('Whether each column is divided by its length, or left as it is.', ['vector', 'none'])
    .default('vector'),
  normalizeWeights,
};

function requireBothDirections({ directions }: DecisionMatrix): void {
  for (const direction of ['max', 'min'] as const) {
    if (directions.includes(direction)) continue;
    refuse(
      'criteriaScales',
      `there is no ${direction} criterion with a weight above 0; the method divides the total of the max criteria by that of the min criteria.`,
    );
  }
}

/** The total of each weighted row over the max criteria, divided by that over the min criteria. */
function benefitCostRatios(normalized: PerformanceTable, matrix: DecisionMatrix): Float64Array {
  const { table, directions } = matrix;
  const { relative, heaviest } = relativeWeights(matrix);
  // In a quotient, even a weight that has lost its digits may decide.
  const lightest = relative.findIndex((weight) => weight < SMALLEST_NORMAL);
  if (lightest >= 0) {
    const [light, heavy] = [lightest, heaviest].map((j) => quote(table.criteria[j]));
    refuse('weights', `the ratio of the weight of ${heavy} to that of ${light} overflows.`);
  }
  const mainCost = relativeWeights(matrix, (j) => directions[j] === 'min').heaviest;
  const costs = requireDivisors(rowSums(normalized, weightsOn('min', matrix, relative)), table, mainCost);
  const ratios = rowSums(normalized, weightsOn('max', matrix, relative)).map((benefit, i) => benefit / costs[i]);
  return finiteNumbers(ratios, table, mainCost);
}

/** MOOSRA (Das, Sarkar and Ray 2012): benefits over costs, higher is better. It needs a criterion of each direction. */
export function moosra(problem: WeightedProblem, options?: Options<typeof moosraParameters>): TwoSidedRanking {
  const settings = settle(moosraParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { table } = matrix;
  requireBothDirections(matrix);
  requireRatioScales(matrix);

  const normalized = settings.normalization === 'none' ? table : normalizeUndirected(table, 'vector');
  const scores = benefitCostRatios(normalized, matrix);
  return withLazy(ranking(table.alternatives, scores, 'higher'), twoSidedSteps(normalized, matrix));
}
