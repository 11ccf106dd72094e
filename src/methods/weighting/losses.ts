import type { PerformanceTable } from '../../model/performance-table.js';
import { type DirectedTable, requireRatioScale } from '../normalization.js';
import { extremes } from '../statistics.js';

/** 1 − r under the `linear` normalisation, taken from the differences, so that a value close to the best keeps its digits. */
export function relativeLosses({ table, directions }: DirectedTable): PerformanceTable {
  return table.mapColumns((loss, x, j) => {
    requireRatioScale(table, j, directions[j]);
    const { min, max } = extremes(x);
    for (let i = 0; i < x.length; i++) loss[i] = directions[j] === 'max' ? (max - x[i]) / max : (x[i] - min) / x[i];
  });
}
