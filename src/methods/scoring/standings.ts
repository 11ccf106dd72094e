import type { PerformanceTable } from '../../model/performance-table.js';
import type { DirectedTable } from '../normalization.js';
import { countBelow, times } from './arithmetic.js';

/** In each cell, how many alternatives are strictly better, or strictly worse, on that criterion. It sorts, and visits no pair. */
export function countOthers(side: 'better' | 'worse', { table, directions }: DirectedTable): PerformanceTable {
  return table.mapColumns((counts, x, j) => {
    const sign = (directions[j] === 'max') === (side === 'worse') ? 1 : -1;
    const sorted = times(x, sign).sort();
    for (let i = 0; i < x.length; i++) counts[i] = countBelow(sorted, sign * x[i]);
  });
}
