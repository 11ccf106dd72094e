import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { inTrueWeights, rowSums } from '../common/aggregation.js';
import type { RelativeWeights } from '../common/decision-matrix.js';

/**
 * A figure for each alternative that grows in proportion to the weights: a weighted sum, a distance. A score that is a
 * ratio of such figures is computed from their `relative` form, in which no weight is too large or too small.
 */
export interface Measure {
  readonly relative: Float64Array;
  /** The figure itself, for a step. */
  readonly actual: () => Vector;
}

export function measureOf(relative: Float64Array, table: PerformanceTable, weights: RelativeWeights): Measure {
  return { relative, actual: () => new Vector(table.alternatives, inTrueWeights(relative, table, weights)) };
}

/** Σ w x along each row. */
export function weightedSumsOf(table: PerformanceTable, weights: RelativeWeights): Measure {
  return measureOf(rowSums(table, weights.relative), table, weights);
}

/** The distance of each alternative to the ideal, and that to its opposite. */
export interface Separations {
  readonly toIdeal: Measure;
  readonly toAntiIdeal: Measure;
}

export function relativeCloseness({ toIdeal, toAntiIdeal }: Separations): Float64Array {
  return closeness(toIdeal.relative, toAntiIdeal.relative);
}

/** D− / (D+ + D−), and 0.5 where both are 0. */
export function closeness(toIdeal: Float64Array, toAntiIdeal: Float64Array): Float64Array {
  const scores = new Float64Array(toIdeal.length);
  for (let i = 0; i < scores.length; i++) {
    const total = toIdeal[i] + toAntiIdeal[i];
    scores[i] = total === 0 ? 0.5 : toAntiIdeal[i] / total;
  }
  return scores;
}
