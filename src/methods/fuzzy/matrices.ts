// Square matrices of fuzzy judgements: pairwise comparisons, and influences.
import { quote } from '../../model/errors.js';
import type { Pair, Relation } from '../../model/fragment.js';
import { positionsOf } from '../../model/ids.js';
import { type Entry, numberOf, widen } from '../../model/value.js';
import { requireFewRows } from '../weighting/square.js';
import { asFuzzyNumber, type Corners, describeCorners, opposite, reciprocal, times } from './corners.js';
import { type FuzzyReader, LARGEST_CORNER, type Reject } from './reader.js';
import { NO_INFLUENCE } from '../../model/word-scales.js';

/** A matrix by rows. */
export type Rows<Cell = Corners> = readonly (readonly Cell[])[];

/** Refuses a matrix, on the port and with the prefix that the caller knows. */
export type RejectMatrix = (message: string) => never;

/** The entries among these ids. As in a crisp matrix, NA is none, and a pair without a value counts as 1. */
function entriesAmong(relation: Relation, ids: readonly string[]): Rows<Entry | undefined> {
  requireFewRows(ids.length);
  const positions = positionsOf(ids);
  const rows = ids.map(() => ids.map((): Entry | undefined => undefined));
  for (const { row, column, value, partials } of relation as Iterable<Pair>) {
    const [j, l] = [positions.get(row), positions.get(column)];
    if (j === undefined || l === undefined || value === null) continue;
    rows[j][l] = partials ? [...partials.values()] : typeof value === 'boolean' ? Number(value) : (value ?? 1);
  }
  return rows;
}

/** The triangle around a plain comparison, kept within Saaty's scale. */
function spreadOut(x: number, spread: number): Corners {
  if (x < 1) return reciprocal(spreadOut(1 / x, spread));
  return x === 1 ? [1] : [Math.max(1, x - spread), x, Math.max(x, Math.min(9, x + spread))];
}

/**
 * The checked comparisons among `ids`, with the diagonal and the reciprocals filled in. A pair without either entry
 * stays `undefined`, and a plain number keeps its one corner unless there is a `spread`.
 */
export function readComparisons(
  reader: FuzzyReader,
  relation: Relation,
  ids: readonly string[],
  reject: RejectMatrix,
  spread = 0,
): Rows<Corners | undefined> {
  const faultAt = (j: number, l: number): Reject => {
    return (found, expected) => reject(`${quote(ids[j])} over ${quote(ids[l])} is ${found}; expected ${expected}.`);
  };
  const given = entriesAmong(relation, ids).map((row, j) =>
    row.map((entry, l) => {
      if (entry === undefined) return j === l ? [1] : undefined;
      const x = reader.read(entry, 'comparison', faultAt(j, l));
      if (j === l && x.some((corner) => corner !== 1)) faultAt(j, l)(describeCorners(x), '1');
      if (x[0] < 1 / LARGEST_CORNER)
        faultAt(j, l)(describeCorners(x), x[0] > 0 ? 'at least 1e-100' : 'corners above 0');
      return spread > 0 && numberOf(entry) !== undefined ? spreadOut(x[0], spread) : x;
    }),
  );
  return given.map((row, j) =>
    row.map((x, l) => {
      const reverse = given[l][j];
      if (!x || !reverse) return x ?? (reverse && reciprocal(reverse));
      // The margin lets 0.95 pass, which lies 0.05000000000000004 from 1.
      if (times(widen(x, 4), opposite(widen(reverse, 4))).every((corner) => Math.abs(corner - 1) <= 0.05 + 1e-12))
        return x;
      const found = `${describeCorners(x)} and the reverse is ${describeCorners(reverse)}`;
      return faultAt(j, l)(
        found,
        `reciprocals, to within 5 %: leave the reverse out, or write ${describeCorners(reciprocal(x))}`,
      );
    }),
  );
}

/** The checked influences among `ids`, with a plain 0 for an absent entry. */
export function readInfluences(
  reader: FuzzyReader,
  relation: Relation,
  ids: readonly string[],
  reject: RejectMatrix,
): Rows {
  return entriesAmong(relation, ids).map((row, j) =>
    row.map((entry, l) => {
      if (entry === undefined || (j === l && reader.builtInWord(entry, 'influence') === NO_INFLUENCE)) return [0];
      const fault: Reject = (found, expected) =>
        reject(
          `the influence of ${quote(ids[j])} on ${j === l ? 'itself' : quote(ids[l])} is ${found}; expected ${expected}.`,
        );
      const x = reader.read(entry, 'influence', fault);
      if (j === l && x.some((corner) => corner !== 0)) fault(describeCorners(x), '0');
      return x[0] >= 0 ? x : fault(describeCorners(x), 'corners of 0 or more');
    }),
  );
}

/** A matrix as an output. */
export function fuzzyRelation(ids: readonly string[], rows: Rows<Corners | undefined>): Pair[] {
  return rows.flatMap((row, j) =>
    row.flatMap((x, l) => (x ? { row: ids[j], column: ids[l], value: asFuzzyNumber(x) } : [])),
  );
}
