// Matrices that compare each criterion, or each alternative, with the others.
import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { LimitError, refuse } from '../../model/errors.js';
import { activeIds, type Member, type Relation } from '../../model/fragment.js';
import { idsIn } from '../../model/relation.js';
import { type Matrix, tabulate } from '../common/relations.js';

/** Beyond this, m² numbers and m³ steps are out of proportion to a request that may be small. */
const MOST_ROWS = 2000;

export function requireFewRows(m: number, port?: string): void {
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
  return ConstrainedMatrix.dense('ALL', ids, ids, tabulate(m, m, entryAt));
}

/** The criteria of a matrix; with a list, its active members, since a sparse matrix need not mention them all. */
export function criteriaIn(matrix: Relation, criteria: readonly Member[] | undefined, port: string): string[] {
  const ids = criteria ? [...new Set(activeIds(criteria))] : [...idsIn(matrix)];
  if (ids.length > 0) return ids;
  return criteria ? refuse('criteria', 'no criterion is active.') : refuse(port, 'the matrix has no criterion.');
}
