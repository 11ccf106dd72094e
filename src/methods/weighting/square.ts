// Matrices that compare each criterion, or each alternative, with the others.
import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { LimitError, refuse } from '../../model/errors.js';
import { activeIds, type Member } from '../../model/fragment.js';
import { idsIn } from '../../model/relation.js';

export type Matrix = ConstrainedMatrix<string, string>;

/** Beyond this, m² numbers and m³ steps are out of proportion to a request that may be small. */
const MOST_ROWS = 2000;

function requireFewRows(m: number, port?: string): void {
  if (m <= MOST_ROWS) return;
  throw new LimitError(`a matrix over all pairs takes at most ${MOST_ROWS} rows; found ${m}.`, { port });
}

/** An m × m matrix by rows, for the problem on `port`. */
export function square(m: number, port: string, entryAt: (row: number, column: number) => number): Float64Array[] {
  requireFewRows(m, port);
  return Array.from({ length: m }, (_, j) => new Float64Array(m).map((_, l) => entryAt(j, l)));
}

/** The same as an output. */
export function matrixOf(ids: readonly string[], entryAt: (row: number, column: number) => number): Matrix {
  const m = ids.length;
  requireFewRows(m);
  const numbers = new Float64Array(m * m).map((_, k) => entryAt(Math.floor(k / m), k % m));
  return ConstrainedMatrix.dense('ALL', ids, ids, numbers);
}

/** Adds a multiple of `source` to `target`. */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  if (factor !== 0) for (let l = 0; l < target.length; l++) target[l] += factor * source[l];
}

/** The criteria of a matrix; with a list, its active members, since a sparse matrix need not mention them all. */
export function criteriaOf(matrix: Matrix, criteria: readonly Member[] | undefined, port: string): string[] {
  const ids = criteria ? [...new Set(activeIds(criteria))] : [...idsIn(matrix)];
  if (ids.length > 0) return ids;
  return criteria ? refuse('criteria', 'no criterion is active.') : refuse(port, 'the matrix has no criterion.');
}
