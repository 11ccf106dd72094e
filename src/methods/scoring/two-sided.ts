// For the methods that leave min criteria as they are, and set their total against that of the max criteria.
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { refuseOverflow, rowSums } from '../common/aggregation.js';
import { SMALLEST_NORMAL } from '../numerics/arithmetic.js';
import { type DecisionMatrix, weightsOn } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import { undirected } from '../common/problem.js';
import type { Ranking } from '../common/ranking.js';
import { type Lazy, type TwoSidedSteps, type UtilityRanking, weightedSteps } from './steps.js';

/** x / Σx or x / √Σx² on every criterion, whatever its direction. */
export function normalizeUndirected(table: PerformanceTable, normalization: 'sum' | 'vector'): PerformanceTable {
  return normalize(undirected(table), normalization);
}

/** The totals of the min criteria, unless one has underflowed, so that nothing can be divided by it. */
export function requireDivisors(costs: Float64Array, table: PerformanceTable, heaviest: number): Float64Array {
  for (let i = 0; i < costs.length; i++) if (costs[i] < SMALLEST_NORMAL) refuseOverflow(table, i, heaviest);
  return costs;
}

/** For `withLazy`. */
export function twoSidedSteps(normalized: PerformanceTable, matrix: DecisionMatrix): Lazy<TwoSidedSteps> {
  return {
    ...weightedSteps(() => normalized, matrix.weights),
    benefits: () => new Vector(normalized.alternatives, rowSums(normalized, weightsOn('max', matrix))),
    costs: () => new Vector(normalized.alternatives, rowSums(normalized, weightsOn('min', matrix))),
  };
}

/** The same, where the min criteria have been turned round, so that both totals are utilities. */
export function utilitySteps(
  normalized: PerformanceTable,
  matrix: DecisionMatrix,
): Lazy<Omit<UtilityRanking, keyof Ranking>> {
  const { benefits, costs, ...tables } = twoSidedSteps(normalized, matrix);
  return { ...tables, maxUtilities: benefits, minUtilities: costs };
}
