import { ConstrainedMatrix } from '../../model/constrained-matrix.js';

/** A number for an ordered pair of rows: how far a is at least as good as b, or preferred to it. */
export type Index = (a: number, b: number) => number;

/** Whether a relation holds from row a to row b. */
export type Holds = (a: number, b: number) => boolean;

export type Matrix = ConstrainedMatrix<string, string>;

/** Row by row. NaN is a gap. */
export function tabulate(rows: number, columns: number, index: Index): Float64Array {
  const numbers = new Float64Array(rows * columns);
  for (let a = 0; a < rows; a++) for (let b = 0; b < columns; b++) numbers[a * columns + b] = index(a, b);
  return numbers;
}

/** An index from 0 to 1 for each row and column. */
export function fuzzyMatrix(rows: readonly string[], columns: readonly string[], index: Index): Matrix {
  return ConstrainedMatrix.dense('FUZZY', rows, columns, tabulate(rows.length, columns.length, index));
}

/** An index from 0 to 1 for each two different alternatives. */
export function fuzzyRelation(alternatives: readonly string[], index: Index): Matrix {
  return fuzzyMatrix(alternatives, alternatives, (a, b) => (a === b ? NaN : index(a, b)));
}

/** 1 or 0 for each two different alternatives. */
export function binaryRelation(alternatives: readonly string[], holds: Holds): Matrix {
  const n = alternatives.length;
  const numbers = tabulate(n, n, (a, b) => (a === b ? NaN : Number(holds(a, b))));
  return ConstrainedMatrix.dense('BINARY', alternatives, alternatives, numbers);
}

/** Any number for each two different alternatives. */
export function pairTable(alternatives: readonly string[], index: Index): Matrix {
  const n = alternatives.length;
  const numbers = tabulate(n, n, (a, b) => (a === b ? NaN : index(a, b)));
  return ConstrainedMatrix.dense('ALL', alternatives, alternatives, numbers);
}
