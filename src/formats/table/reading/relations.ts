import { quote } from '../../../model/errors.js';
import type { Pair, Relation } from '../../../model/fragment.js';
import { gridRelation, keepingIds } from '../../../model/relation.js';
import type { Entry } from '../../../model/value.js';
import { isFailure } from '../blocks/failures.js';
import { idAt, idsOf, range, type Sheet } from '../blocks/sheet.js';
import type { Cell, OnSkip } from '../cells/cell.js';
import { readEntry } from '../cells/notation.js';
import { isNumeral } from '../cells/numeral.js';
import {
  directionNamed,
  isCorner,
  isGap,
  keyOf,
  looseId,
  propertyNamed,
  type Subject,
  vocabulary,
} from '../cells/words.js';
import { NOT_CALCULATED } from '../files/worksheet.js';
import { numberIn } from '../roles/behaviour.js';
import { withMatrixIdsFirst } from '../roles/matrix-ids.js';
import { hasOtherRowNames, lacksRowIds, matrixKind, withoutMargins } from '../roles/pairwise.js';

const endNamed = vocabulary({ row: 'from, initial, row, better', column: 'to, terminal, column, worse' });

/** A matrix with ids above and beside it, or a list of pairs under the header `from`, `to`. */
export function readRelation(source: Sheet, subject: Subject, onSkip?: OnSkip): Relation {
  const isList = endNamed(source.at(0, 0)) === 'row' && endNamed(source.at(0, 1)) === 'column';
  const sheet = isList ? source : withoutMargins(withMatrixIdsFirst(source, onSkip), subject === 'criterion', onSkip);
  if (isList || !isUncalculatedHalf(sheet)) sheet.checkFormulas();
  else
    onSkip?.('the formulas across the diagonal have no saved results, so the other half of the matrix is read alone');
  if (isList) return readPairs(sheet, subject);
  if (lacksRowIds(sheet)) {
    const ids = idsOf(sheet.row(0), subject);
    if (sheet.height > ids.length + 1)
      sheet.refuse(ids.length + 1, 0, `this row is one too many for ${ids.length} names`);
    return readEntries(sheet, ids, ids, 0);
  }
  const [corner, header, labels] = [sheet.at(0, 0), sheet.row(0, 1), sheet.column(0, 1)];
  const known = new Set(labels.cells.map(String));
  const directions = labels.cells.findIndex((label) => propertyNamed(label) === 'direction') + 1;
  if (directions > 0 && sheet.row(directions, 1).cells.some(directionNamed))
    sheet.refuse(
      directions,
      0,
      'this is a table of performances; expected a matrix of pairwise comparisons, with the same ids in its first row and column',
    );
  const repeatsRows =
    header.cells.every((cell) => known.has(String(cell))) && new Set(header.cells).size === known.size;
  if (sheet.width < 2 || (!isCorner(corner) && !repeatsRows && header.cells.some(isNumeral))) {
    sheet.refuse(
      0,
      0,
      'expected a matrix with ids in its first row and column, or pairs under the header "from", "to"',
    );
  }
  sheet.checkHeaders();
  const [rows, columns] = [idsOf(labels, subject), idsOf(header, subject)];
  if (
    subject === 'criterion' &&
    rows.length === columns.length &&
    !rows.some((id) => columns.includes(id)) &&
    hasOtherRowNames(sheet)
  ) {
    onSkip?.(
      `${labels.place(0)}: the rows have other names than the columns, and are read under those, in their order`,
    );
    return readEntries(sheet, columns, columns, 1);
  }
  checkSameIds(sheet, rows, columns, subject);
  return readEntries(sheet, rows, columns, 1);
}

/** A program that writes comparisons leaves their reciprocals to the spreadsheet, and one of each pair is enough. */
function isUncalculatedHalf(sheet: Sheet): boolean {
  if (!sheet.isWorkbook || sheet.width !== sheet.height) return false;
  const failures = range(0, sheet.height).flatMap((i) =>
    range(0, sheet.width)
      .filter((j) => isFailure(sheet.at(i, j)))
      .map((j) => [i, j]),
  );
  const isMirrored = ([i, j]: number[]): boolean =>
    sheet.at(i, j) === NOT_CALCULATED && isNumeral(sheet.at(j, i)) && sheet.at(i, 0) === sheet.at(0, i);
  return failures.length > 0 && failures.every(isMirrored) && matrixKind(sheet) === 'comparisons';
}

/** A full square with a diagonal compares one set with itself, so two spellings would make two members of one. */
function checkSameIds(sheet: Sheet, rows: readonly string[], columns: readonly string[], subject: Subject): void {
  const [inRows, inColumns] = [new Set(rows), new Set(columns)];
  const [i, j] = [rows.findIndex((id) => !inColumns.has(id)), columns.findIndex((id) => !inRows.has(id))];
  if (rows.length !== columns.length || i < 0) return;
  const diagonal = new Set(rows.map((_, k) => numberIn(sheet.at(k + 1, k + 1))));
  const hasDiagonal = rows.length > 1 && diagonal.size === 1 && [0, 1, NaN].some((value) => diagonal.has(value));
  // Alternatives are also compared with as many profiles.
  const isOneSet =
    subject === 'criterion' || rows.some((id, k) => id === columns[k]) || matrixKind(sheet) === 'comparisons';
  if (!(hasDiagonal && isOneSet) && !rows.every((id, k) => looseId(id) === looseId(columns[k]))) return;
  const cause = `the row is ${quote(rows[i])}, but the column in ${sheet.place(0, j + 1)} is ${quote(columns[j])}`;
  sheet.refuse(
    i + 1,
    0,
    `${cause}; spell them alike, or point at the range without this column to name the rows as the header does`,
  );
}

function readEntries(sheet: Sheet, rows: readonly string[], columns: readonly string[], left: number): Relation {
  const reader = sheet.numbers(1, left);
  const numbers = new Float64Array(rows.length * columns.length);
  const isAbsent = (cell: Cell): boolean => isGap(cell) || cell === NOT_CALCULATED;
  const vague = rows.map((row, i) => {
    const line = sheet.row(i + 1, left);
    const pair = (j: number): string => `${quote(row)} against ${quote(columns[j])}`;
    const entries = reader.vagueEntries(line, pair);
    const rest = { ...line, cells: line.cells.map((cell, j) => (entries.has(j) ? '' : cell)) };
    numbers.set(reader.require(rest, pair, isAbsent), i * columns.length);
    return entries;
  });
  // Among numbers `none` is a gap, but among words it is the lowest of them.
  const isWord = (entry: Entry): boolean => entry !== null && !(typeof entry === 'string' && isAbsent(entry));
  if (!vague.some((entries) => [...entries.values()].some(isWord))) return gridRelation(rows, columns, numbers);
  const pairs = rows.flatMap((row, i) =>
    columns.flatMap((column, j): Pair | [] => {
      const value = vague[i].get(j) ?? numbers[i * columns.length + j];
      return Number.isNaN(value) || !(isWord(value) || /^none$/i.test(String(value))) ? [] : { row, column, value };
    }),
  );
  return keepingIds(pairs, [...rows, ...columns]);
}

function readPairs(sheet: Sheet, subject: Subject): Pair[] {
  sheet.checkHeaders();
  const [rows, columns] = [sheet.column(0, 1), sheet.column(1, 1)];
  const reader = sheet.numbers(1, 2);
  const series = range(2, sheet.width).map((j) => {
    const line = sheet.column(j, 1);
    const numbers = reader.require(
      line,
      () => 'the pair',
      (cell) => cell === '' || !/^[\d-]/.test(String(cell)),
    );
    const entryAt = (k: number): Entry | undefined =>
      line.cells[k] === '' ? undefined : Number.isNaN(numbers[k]) ? readEntry(line.cells[k]) : numbers[k];
    return { numbers, entryAt };
  });
  const valued = sheet.width === 3 || keyOf(sheet.at(0, 2)) === 'value' ? series.shift() : undefined;
  const criteria = idsOf(sheet.row(0, valued ? 3 : 2), 'criterion');
  const seen = new Set<string>();
  return rows.cells.map((_, k) => {
    const [row, column] = [idAt(rows, k, subject), idAt(columns, k, subject)];
    if (seen.size === seen.add(JSON.stringify([row, column])).size) {
      sheet.refuse(k + 1, 0, `the pair ${quote(row)}, ${quote(column)} is repeated`);
    }
    const value = valued?.entryAt(k);
    const partials = criteria.map((id, j) => [id, series[j].numbers[k]] as const).filter(([, x]) => !Number.isNaN(x));
    return {
      row,
      column,
      ...(value !== undefined && { value }),
      ...(partials.length > 0 && { partials: new Map(partials) }),
    };
  });
}
