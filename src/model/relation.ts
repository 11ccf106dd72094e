import { ConstrainedMatrix } from './constrained-matrix.js';
import type { Pair, Relation } from './fragment.js';

/** Every id that a relation mentions, if only in a pair whose value is NA. */
export function idsIn(relation: Relation): Set<string> {
  return relation instanceof ConstrainedMatrix
    ? new Set([...relation.getRows(), ...relation.getColumns()])
    : new Set([...relation.map(({ row }) => row), ...relation.map(({ column }) => column)]);
}

/** The columns in the order of the rows, so that a grid has its diagonal; those that are no row come last. */
export function alignedColumns(rows: Iterable<string>, columns: ReadonlySet<string>): string[] {
  return [...new Set([...[...rows].filter((id) => columns.has(id)), ...columns])];
}

/** A relation knows an id only by its pairs. So one of `ids` that is in none gets NA on the diagonal, and is not lost. */
export function keepingIds(relation: Relation, ids: Iterable<string>): Relation {
  const mentioned = idsIn(relation);
  const lone = [...new Set(ids)].filter((id) => !mentioned.has(id));
  return lone.length === 0
    ? relation
    : [...relation, ...lone.map((id): Pair => ({ row: id, column: id, value: null }))];
}

/** The relation in a grid of numbers, by rows and with NaN in the gaps. */
export function gridRelation(rows: readonly string[], columns: readonly string[], numbers: Float64Array): Relation {
  return keepingIds(ConstrainedMatrix.dense('ALL', rows, columns, numbers), [...rows, ...columns]);
}
