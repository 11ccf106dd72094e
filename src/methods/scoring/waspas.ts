import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { blend } from '../numerics/arithmetic.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { logNormalized, powersOf, rowProducts } from './powers.js';
import { type WeightedRanking, weightedSteps } from './steps.js';

export const waspasParameters = {
  lambda: parameter
    .real('The share of the weighted sum; the weighted product has the rest.', { minimum: 0, maximum: 1 })
    .default(0.5),
  normalizeWeights,
};

export interface WaspasResult extends WeightedRanking {
  readonly powers: PerformanceTable;
  readonly weightedSums: Vector;
  readonly weightedProducts: Vector;
}

/** WASPAS (Zavadskas et al. 2012): a blend of the weighted sum and the weighted product, higher is better. */
export function waspas(problem: WeightedProblem, options?: Options<typeof waspasParameters>): WaspasResult {
  const settings = settle(waspasParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { alternatives } = matrix.table;
  const normalized = normalize(matrix, 'linear');
  const logs = logNormalized(matrix, 'linear');
  const sums = rowSums(normalized, matrix.weights);
  const products = rowProducts(logs, matrix.weights);
  return withLazy(ranking(alternatives, blend(settings.lambda, sums, products), 'higher'), {
    ...weightedSteps(() => normalized, matrix.weights),
    powers: () => powersOf(logs, matrix.weights),
    weightedSums: () => new Vector(alternatives, sums),
    weightedProducts: () => new Vector(alternatives, products),
  });
}
