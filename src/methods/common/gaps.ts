import type { PerformanceTable } from '../../model/performance-table.js';
import { type Normalization, normalizeColumn } from './normalization.js';
import type { DirectedTable } from './problem.js';
import { extremes } from '../numerics/statistics.js';

export type End = 'best' | 'worst';

/** |x − point| / (upper − lower) for values between the bounds, or 0 where the bounds are equal. */
export function gapsWithin(target: Float64Array, x: Float64Array, point: number, lower: number, upper: number): void {
  const shrink = upper - lower < Infinity ? 1 : 0.5;
  const range = upper * shrink - lower * shrink || 1;
  for (let i = 0; i < x.length; i++) target[i] = Math.abs(x[i] * shrink - point * shrink) / range;
}

/**
 * Writes how far each normalised value of column j lies from the best or the worst one. It subtracts the performances
 * and not their normalised values, whose rounding would hide a small difference between large numbers.
 */
export function gapColumn(
  target: Float64Array,
  directed: DirectedTable,
  j: number,
  normalization: Normalization,
  end: End,
): void {
  const x = directed.table.column(j);
  const maximized = directed.directions[j] === 'max';
  const { min, max } = extremes(x);
  const point = maximized === (end === 'best') ? max : min;
  if (normalization === 'minMax') return gapsWithin(target, x, point, min, max);
  if (min === 0 && max === 0) return void target.fill(0);

  // The normalised value of the performance that sets the scale: u of the largest in size, or r of the best.
  const largest = Math.max(-min, max) || 1;
  let top: number;
  if (normalization === 'vector') {
    let squares = 0;
    for (let i = 0; i < x.length; i++) squares += (x[i] / largest) * (x[i] / largest);
    top = 1 / Math.sqrt(squares || 1);
  } else {
    normalizeColumn(target, directed, j, normalization);
    top = extremes(target).max;
  }

  if (normalization === 'vector' || maximized) {
    const shrink = max - min < Infinity ? 1 : 0.5;
    for (let i = 0; i < x.length; i++)
      target[i] = top * (Math.abs(x[i] * shrink - point * shrink) / (largest * shrink));
  } else {
    for (let i = 0; i < x.length; i++) {
      target[i] = top * (Math.abs(x[i] - point) / Math.max(x[i], point)) * (min / Math.min(x[i], point));
    }
  }
}

/** How far each normalised value lies from the best or the worst of its column: 0 on a constant criterion. */
export function gapsTo(end: End, directed: DirectedTable, normalization: Normalization): PerformanceTable {
  return directed.table.mapColumns((target, _, j) => gapColumn(target, directed, j, normalization, end));
}
