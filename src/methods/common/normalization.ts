import type { PreferenceDirection } from '../../model/ordered-interval.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { ratioColumn } from './domain.js';
import type { DirectedTable } from './problem.js';
import { extremes, sum } from '../numerics/statistics.js';

export type Normalization = 'linear' | 'sum' | 'minMax' | 'vector';

type Normalizer = (r: Float64Array, x: Float64Array, direction: PreferenceDirection) => void;

// Each works on ratios to an extreme value, so that no finite input overflows on the way.
export const normalizers: Record<Normalization, Normalizer> = {
  linear(r, x, direction) {
    const { min, max } = extremes(x);
    for (let i = 0; i < x.length; i++) r[i] = direction === 'max' ? x[i] / max : min / x[i];
  },

  sum(r, x, direction) {
    normalizers.linear(r, x, direction);
    const total = sum(r);
    for (let i = 0; i < r.length; i++) r[i] /= total;
  },

  minMax(r, x, direction) {
    const { min, max } = extremes(x);
    const shrink = max - min < Infinity ? 1 : 0.5;
    const [worst, best] = direction === 'max' ? [min * shrink, max * shrink] : [max * shrink, min * shrink];
    for (let i = 0; i < x.length; i++) r[i] = min === max ? 1 : Math.abs((x[i] * shrink - worst) / (best - worst));
  },

  vector(r, x, direction) {
    const { min, max } = extremes(x);
    const largest = Math.max(-min, max) || 1;
    let squares = 0;
    for (let i = 0; i < x.length; i++) {
      r[i] = x[i] / largest;
      squares += r[i] * r[i];
    }
    const length = Math.sqrt(squares) || 1;
    for (let i = 0; i < r.length; i++) r[i] = direction === 'max' ? r[i] / length : 1 - r[i] / length;
  },
};

/** Writes column j into `target` on a scale where higher is better, after checking the normalisation's domain. */
export function normalizeColumn(
  target: Float64Array,
  { table, directions }: DirectedTable,
  j: number,
  normalization: Normalization,
): void {
  const takesRatios = normalization === 'linear' || normalization === 'sum';
  normalizers[normalization](
    target,
    takesRatios ? ratioColumn(table, j, directions[j]) : table.column(j),
    directions[j],
  );
}

export function normalize(directed: DirectedTable, normalization: Normalization): PerformanceTable {
  return directed.table.mapColumns((target, _, j) => normalizeColumn(target, directed, j, normalization));
}
