// The values that a method can work on.
import { quote, refuse } from '../../model/errors.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { DirectedTable } from './problem.js';
import { extremes } from '../numerics/statistics.js';

/** Refuses the first value of column j that fails the test. `expected` says what passes, and why it must. */
export function requireValues(
  table: PerformanceTable,
  j: number,
  passes: (x: number) => boolean,
  expected: string,
): void {
  const i = table.column(j).findIndex((x) => !passes(x));
  if (i < 0) return;
  const cell = `${quote(table.alternatives[i])} has ${table.at(i, j)} on ${quote(table.criteria[j])}`;
  refuse('performanceTable', `${cell}; expected ${expected}.`);
}

/** The domain of methods that divide by the worst performance too. */
export function requirePositive(table: PerformanceTable): void {
  if (extremes(table.numbers).min > 0) return;
  table.criteria.forEach((_, j) =>
    requireValues(table, j, (x) => x > 0, 'a value above 0, since the method takes ratios'),
  );
}

/** The domain of methods that divide performances: above 0 on a min criterion; 0 or more, not all 0, on a max one. */
export function requireRatioScale(table: PerformanceTable, j: number, direction: PreferenceDirection): void {
  const { min, max } = extremes(table.column(j));
  if (min > 0) return;
  if (direction === 'min') requireValues(table, j, (x) => x > 0, 'a value above 0, since the method divides by it');
  requireValues(table, j, (x) => x >= 0, '0 or more, since the method takes ratios');
  if (max === 0)
    refuse('performanceTable', `all values of ${quote(table.criteria[j])} are 0; the method divides by them.`);
}

export function requireRatioScales({ table, directions }: DirectedTable): void {
  directions.forEach((direction, j) => requireRatioScale(table, j, direction));
}

/** Column j, checked for taking ratios within it. All constant columns have the same ratios, so zeros count as ones. */
export function ratioColumn(table: PerformanceTable, j: number, direction: PreferenceDirection): Float64Array {
  const x = table.column(j);
  if (x.every((value) => value === 0)) return x.map(() => 1);
  requireRatioScale(table, j, direction);
  return x;
}
