import { withLazy } from '../../model/lazy.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { perCriterion } from '../common/aggregation.js';
import { addMultiple } from '../numerics/arithmetic.js';
import type { Matrix } from '../common/relations.js';
import { dot, standardized, sum } from '../numerics/statistics.js';
import { matrixOf } from './square.js';

export interface Conflict {
  /** For each criterion, the sum over all criteria of 1 − their correlation. */
  readonly conflicts: Vector;
  readonly correlations: Matrix;
}

/**
 * How far each column, none of them constant, disagrees with the others. Between standardised columns 1 − correlation
 * is half the squared distance, so the sums follow from the distances to the mean column: in linear time, and without
 * cancellation where the columns agree.
 */
export function conflictIn(table: PerformanceTable): Conflict {
  const m = table.criteria.length;
  const z = table.mapColumns((target, column) => target.set(standardized(column)));
  const centre = new Float64Array(table.alternatives.length);
  for (let j = 0; j < m; j++) addMultiple(centre, 1 / m, z.column(j));
  const squares = perCriterion(z, (column) => column.reduce((total, x, i) => total + (x - centre[i]) ** 2, 0)).numbers;
  const total = sum(squares);
  const correlation = (j: number, l: number): number =>
    j === l ? 1 : Math.max(-1, Math.min(1, dot(z.column(j), z.column(l))));
  return withLazy(
    { conflicts: perCriterion(z, (_, j) => (m * squares[j] + total) / 2) },
    { correlations: () => matrixOf(table.criteria, correlation) },
  );
}
