// Powers go through logarithms, since under a small weight even a ratio that underflows has a power far from 0.
import type { PerformanceTable } from '../../model/performance-table.js';
import { logRatio, sumOfRest } from '../numerics/arithmetic.js';
import { ratioColumn } from '../common/domain.js';
import { normalizeColumn } from '../common/normalization.js';
import type { DirectedTable } from '../common/problem.js';
import { extremes } from '../numerics/statistics.js';

/** ln r under the `linear` or the `sum` normalisation. It is −Infinity for a 0 on a max criterion. */
export function logNormalized(directed: DirectedTable, normalization: 'linear' | 'sum'): PerformanceTable {
  return directed.table.mapColumns((logs, _, j) => {
    const x = ratioColumn(directed.table, j, directed.directions[j]);
    normalizeColumn(logs, directed, j, 'linear');
    const logTotal = normalization === 'sum' ? Math.log1p(sumOfRest(logs)) : 0;
    const { min, max } = extremes(x);
    const maximized = directed.directions[j] === 'max';
    for (let i = 0; i < x.length; i++) logs[i] = (maximized ? logRatio(x[i], max) : logRatio(min, x[i])) - logTotal;
  });
}

/** r^w in each cell, from ln r. */
export function powersOf(logs: PerformanceTable, weights: Float64Array): PerformanceTable {
  return logs.mapColumns((powers, column, j) => {
    for (let i = 0; i < column.length; i++) powers[i] = Math.exp(weights[j] * column[i]);
  });
}

/** The product of r^w along each row, from ln r. */
export function rowProducts({ alternatives, numbers }: PerformanceTable, weights: Float64Array): Float64Array {
  const n = alternatives.length;
  const products = new Float64Array(n);
  for (let j = 0; j < weights.length; j++) for (let i = 0; i < n; i++) products[i] += weights[j] * numbers[j * n + i];
  for (let i = 0; i < n; i++) products[i] = Math.exp(products[i]);
  return products;
}
