// TOPSIS in three calls, between which a user may look at the tables or change them.
import { quote, refuse } from '../../model/errors.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { weigh } from '../common/aggregation.js';
import type { End } from '../common/gaps.js';
import type { DirectedTable } from '../common/problem.js';
import { extremes } from '../numerics/statistics.js';
import { closeness } from './measure.js';
import { normalizeUndirected } from './two-sided.js';

/** w · x / √Σx², whatever the criterion's direction. A column of zeros stays zero. */
export function normalizeAndWeigh(table: PerformanceTable, weights: Float64Array): PerformanceTable {
  return weigh(normalizeUndirected(table, 'vector'), weights);
}

/** A table of one row, `id`, with the best or the worst value of each criterion. */
export function extremeRow({ table, directions }: DirectedTable, end: End, id: string): PerformanceTable {
  return PerformanceTable.of([id], table.criteria, (_, j) => {
    const { min, max } = extremes(table.column(j));
    return (directions[j] === 'max') === (end === 'best') ? max : min;
  });
}

function distancesFrom(point: Float64Array, table: PerformanceTable): Float64Array {
  return Float64Array.from(table.alternatives, (_, i) =>
    point.reduce((distance, x, j) => Math.hypot(distance, table.at(i, j) - x), 0),
  );
}

/** D− / (D+ + D−) for any two points. A row that lies on both is refused. */
export function closenessBetween(table: PerformanceTable, ideal: Float64Array, antiIdeal: Float64Array): Vector {
  const [toIdeal, toAntiIdeal] = [distancesFrom(ideal, table), distancesFrom(antiIdeal, table)];
  table.alternatives.forEach((id, i) => {
    const total = toIdeal[i] + toAntiIdeal[i];
    if (total === 0) refuse('performanceTable', `${quote(id)} equals both extreme rows, so its score divides by zero.`);
    if (total === Infinity) refuse('performanceTable', `the distances of ${quote(id)} overflow; rescale the values.`);
  });
  return new Vector(table.alternatives, closeness(toIdeal, toAntiIdeal));
}
