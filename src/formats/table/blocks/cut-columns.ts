// Where tables stand side by side. A table may hold blank columns, as between merged cells, so a cut needs a reason.
import { type Grid, isFilled, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { looseId } from '../cells/words.js';
import { describesCriteria, hasValues, isComputed, isLone, isWord, labelOf, startOf } from './row-kinds.js';
import { filledColumns } from './sheet.js';

/** How many rows decide whether two pieces are one table. */
const SAMPLE = 200;
/** A sheet with more blank columns than this is one table with spacers. */
const MOST_PIECES = 100;

/** The columns from index `left` up to but without `right`. */
export function cropColumns(grid: Grid, left: number, right: number): Grid {
  const rows = grid.rows.flatMap((row) => {
    const cells = row.cells.slice(left, right);
    return cells.some(isFilled) ? { ...row, cells } : [];
  });
  return { ...grid, rows, offset: (grid.offset ?? 0) + left };
}

export function cutColumns(grid: Grid): Grid[] {
  // A title may stand above the blank column.
  const columns = filledColumns(grid.rows.filter((row) => !isLone(row)));
  const gaps = columns.flatMap((column, k) => (columns[k + 1] > column + 1 ? column + 1 : []));
  if (gaps.length === 0 || gaps.length > MOST_PIECES) return [grid];
  const sample = { ...grid, rows: grid.rows.slice(0, SAMPLE) };
  const starts = [0];
  gaps.forEach((gap, k) => {
    const left = cropColumns(sample, starts[starts.length - 1], gap);
    if (!continues(left, cropColumns(sample, gap, gaps[k + 1] ?? Infinity))) starts.push(gap);
  });
  return starts.length === 1 ? [grid] : starts.map((start, k) => cropColumns(grid, start, starts[k + 1] ?? Infinity));
}

/** Whether `right` holds further columns of the table in `left`: the same rows, and no ids or header of its own. */
function continues(left: Grid, right: Grid): boolean {
  const leftRows = new Map(left.rows.map((row) => [row.number, row]));
  const shared = right.rows.filter(({ number }) => leftRows.has(number));
  const beside = (row: Row): Row => leftRows.get(row.number) as Row;
  const isNumber = (row: Row): boolean => row.cells.some(isNumeral);
  const values = shared.filter(isNumber);
  const isMost = (some: readonly Row[], all: readonly Row[]): boolean => 3 * some.length >= 2 * all.length;
  if (shared.length === 0) return false;
  const start = Math.min(...right.rows.map(startOf));
  const repeatsIds = shared.filter((row) => isWord(labelOf(row)) && beside(row).cells.includes(labelOf(row)));
  if (shared.length > 1 && 2 * repeatsIds.length > shared.length) return false;

  if (left.rows.every(isLone) || !left.rows.some(hasValues)) {
    const hasIds = values.length > 0 && values.every((row) => isWord(row.cells[start]));
    if (left.rows.every(isLone)) return isMost(shared, left.rows.slice(1)) && (!hasIds || isMost(shared, right.rows));
    return (
      isMost(
        shared,
        left.rows.filter((row) => !isLone(row)),
      ) && isMost(shared, right.rows)
    );
  }
  const body = left.rows.filter((row) => hasValues(row) && !describesCriteria(row));
  const met = new Set(shared.map(({ number }) => number));
  if (
    !isMost(
      body.filter(({ number }) => met.has(number)),
      body,
    ) ||
    !isMost(shared, right.rows)
  )
    return false;
  if (values.some((row) => isComputed(row, right.offset) && !isComputed(beside(row), left.offset))) return false;
  // The header of further columns stands in the row of the table's own, and has other names.
  const header = shared.findLast(
    (row) => !hasValues(beside(row)) && !describesCriteria(beside(row)) && row.number < (body[0]?.number ?? Infinity),
  );
  if (!header) return !left.rows.some((row) => !isLone(row) && !hasValues(row));
  const names = new Set(beside(header).cells.filter(isFilled).map(looseId));
  const own = header.cells.filter(isFilled);
  const hasIds = values.length > 0 && values.every((row) => isWord(row.cells[start]));
  if (hasIds && (!isFilled(header.cells[start] ?? '') || body.some(({ number }) => !met.has(number)))) return false;
  if (hasIds && values.every((row) => names.has(looseId(row.cells[start])))) return false;
  return (
    !own.some((cell) => names.has(looseId(cell))) &&
    !own.every(isNumeral) === !beside(header).cells.slice(1).some(isNumeral)
  );
}
