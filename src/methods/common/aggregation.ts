import { InvalidInputError, quote } from '../../model/errors.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { exactSum, firstOverflow, times } from '../numerics/arithmetic.js';
import type { RelativeWeights } from './decision-matrix.js';

export function refuseOverflow(table: PerformanceTable, i: number, j: number): never {
  throw new InvalidInputError(
    `the result for ${quote(table.alternatives[i])} overflows on ${quote(table.criteria[j])}; ` +
      'the values or the weights are too large, or too far apart in size.',
  );
}

/** The table, unless a cell has overflowed. */
export function finiteTable(table: PerformanceTable): PerformanceTable {
  const k = firstOverflow(table.numbers);
  const n = table.alternatives.length;
  return k < 0 ? table : refuseOverflow(table, k % n, Math.floor(k / n));
}

/** A number for each alternative, unless one has overflowed, for which criterion j is then blamed. */
export function finiteNumbers(numbers: Float64Array, table: PerformanceTable, j: number): Float64Array {
  const i = firstOverflow(numbers);
  return i < 0 ? numbers : refuseOverflow(table, i, j);
}

/** The totals of the rows, unless one has overflowed, for which its largest term is then blamed. */
function finiteTotals(totals: Float64Array, table: PerformanceTable, weights?: Float64Array): Float64Array {
  const i = firstOverflow(totals);
  if (i < 0) return totals;
  const sizes = table.criteria.map((_, j) => Math.abs((weights?.[j] ?? 1) * table.at(i, j)));
  const largest = sizes.reduce((best, size, j) => (size > sizes[best] ? j : best), 0);
  return refuseOverflow(table, i, largest);
}

/** Each column times its weight. */
export function weigh(table: PerformanceTable, weights: Float64Array): PerformanceTable {
  return finiteTable(
    table.mapColumns((v, r, j) => {
      for (let i = 0; i < r.length; i++) v[i] = weights[j] * r[i];
    }),
  );
}

/** The sum of each row, every cell times the weight of its column, if there are weights. */
export function rowSums(table: PerformanceTable, weights?: Float64Array): Float64Array {
  const { numbers, alternatives, criteria } = table;
  const n = alternatives.length;
  const sums = new Float64Array(n);
  for (let j = 0; j < criteria.length; j++) {
    const weight = weights ? weights[j] : 1;
    for (let i = 0; i < n; i++) sums[i] += weight * numbers[j * n + i];
  }
  return finiteTotals(sums, table, weights);
}

/** As `rowSums` over `divisor`, for values as the user gave them: they may be huge, and cancel. */
export function exactRowSums(table: PerformanceTable, weights?: Float64Array, divisor = 1): Float64Array {
  const sums = new Float64Array(table.alternatives.length);
  const terms = new Float64Array(table.criteria.length);
  const shrink = 2 ** -Math.ceil(Math.log2(terms.length));
  for (let i = 0; i < sums.length; i++) {
    for (let j = 0; j < terms.length; j++) terms[j] = (weights ? weights[j] : 1) * table.at(i, j);
    sums[i] = exactSum(terms) / divisor;
    // A part of the sum may overflow where the result does not.
    if (!Number.isFinite(sums[i])) sums[i] = exactSum(times(terms, shrink)) / divisor / shrink;
  }
  return finiteTotals(sums, table, weights);
}

/** The least and the greatest value of each row. */
export function rowExtremes({
  numbers,
  alternatives,
  criteria,
}: PerformanceTable): Record<'min' | 'max', Float64Array> {
  const n = alternatives.length;
  const [min, max] = [numbers.slice(0, n), numbers.slice(0, n)];
  for (let j = 1; j < criteria.length; j++) {
    for (let i = 0; i < n; i++) {
      const x = numbers[j * n + i];
      if (x < min[i]) min[i] = x;
      if (x > max[i]) max[i] = x;
    }
  }
  return { min, max };
}

/** Numbers that were computed with relative weights, as the true weights give them. */
export function inTrueWeights(
  numbers: Float64Array,
  table: PerformanceTable,
  { unit, heaviest }: RelativeWeights,
): Float64Array {
  return finiteNumbers(times(numbers, unit), table, heaviest);
}

/** One figure for each column. */
export function perCriterion(table: PerformanceTable, figure: (column: Float64Array, j: number) => number): Vector {
  return new Vector(
    table.criteria,
    Float64Array.from(table.criteria, (_, j) => figure(table.column(j), j)),
  );
}
