// The intermediate tables that several methods show.
import { once } from '../../model/lazy.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { perCriterion, weigh } from '../common/aggregation.js';
import type { Ranking } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';

export interface NormalizedRanking extends Ranking {
  readonly normalized: PerformanceTable;
}

export interface WeightedRanking extends NormalizedRanking {
  readonly weighted: PerformanceTable;
}

/** The totals of a row of `weighted` over the max criteria and over the min criteria. */
export interface TwoSidedRanking extends WeightedRanking {
  readonly benefits: Vector;
  readonly costs: Vector;
}

/** The same totals, where higher is better in both. */
export interface UtilityRanking extends WeightedRanking {
  readonly maxUtilities: Vector;
  readonly minUtilities: Vector;
}

export type TwoSidedSteps = Omit<TwoSidedRanking, keyof Ranking>;

export type Lazy<T> = { readonly [K in keyof T]: () => T[K] };

/** For `withLazy`: the normalised and the weighted table. */
export function weightedSteps(
  normalized: () => PerformanceTable,
  weights: Float64Array,
): Lazy<Pick<WeightedRanking, 'normalized' | 'weighted'>> {
  const known = once(normalized);
  return { normalized: known, weighted: once(() => weigh(known(), weights)) };
}

/** The least or the greatest value of each column. */
export function columnEnds(table: PerformanceTable, end: 'min' | 'max'): Vector {
  return perCriterion(table, (column) => extremes(column)[end]);
}
