// Where tables stand side by side. A table may hold blank columns, as between merged cells, so a cut needs a reason.
import { filledColumns, type Grid, isFilled, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { directionIn, looseId, propertyNamed, subjectNamed } from '../cells/words.js';
import {
  describesCriteria,
  hasValues,
  isComputed,
  isLone,
  isNumberedHeader,
  isWord,
  labelOf,
  startOf,
} from './row-kinds.js';
import { scorecardIn } from './scorecard.js';

/** How many rows decide whether two pieces are one table. */
const SAMPLE = 200;
/** A sheet with more blank columns than this is one table with spacers. */
const MOST_PIECES = 100;
/** How far to the right, and how often, a blank column is looked for that notes run across. */
const [MOST_COLUMNS, MOST_TRIES] = [20, 3];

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

/** Tables may stand side by side above notes that run across the blank column between them. This cuts those notes off. */
export function cutBelowColumns(grid: Grid): Grid[] {
  const { rows } = grid;
  if (grid.delimiter !== undefined || rows.length > SAMPLE) return [grid];
  const start = Math.min(...rows.map(startOf));
  // The table at the left has ended where its ids do.
  const follows = (row: Row, i: number): boolean => i >= 3 && (rows[i - 1].cells[start] === '' || isLone(row));
  const ends = filledColumns(rows).map((k) => {
    const crossing = rows.findIndex((row) => isFilled(row.cells[k] ?? '') && !isLone(row));
    return crossing < 3 || k > start + MOST_COLUMNS ? -1 : rows.slice(0, crossing + 1).findLastIndex(follows);
  });
  for (const end of [...new Set(ends)].filter((i) => i > 0).slice(0, MOST_TRIES)) {
    const top = { ...grid, rows: rows.slice(0, end) };
    const [left, ...others] = cutColumns(top);
    const isTable = (piece: Grid): boolean => piece.rows.filter(hasValues).length > 1;
    if (isTable(left) && others.some(isTable) && !scorecardIn(top)) return [top, { ...grid, rows: rows.slice(end) }];
  }
  return [grid];
}

const isMost = (some: readonly Row[], all: readonly Row[]): boolean => 3 * some.length >= 2 * all.length;

/** Whether `right` holds further columns of the table in `left`: the same rows, and no ids or header of its own. */
function continues(left: Grid, right: Grid): boolean {
  const leftRows = new Map(left.rows.map((row) => [row.number, row]));
  const beside = (row: Row): Row => leftRows.get(row.number) as Row;
  const shared = right.rows.filter(({ number }) => leftRows.has(number));
  const repeatsIds = shared.filter((row) => isWord(labelOf(row)) && labelOf(beside(row)) === labelOf(row));
  if (shared.length === 0 || (shared.length > 1 && 2 * repeatsIds.length > shared.length)) return false;

  const start = Math.min(...right.rows.map(startOf));
  const values = shared.filter((row) => row.cells.some(isNumeral));
  const firsts = values.map(({ cells }) => cells[start]);
  const hasIds =
    values.length > 0 &&
    firsts.every((cell) => isWord(cell) && !directionIn(cell)) &&
    new Set(firsts).size === firsts.length;
  const hasCorner =
    !firsts.some(isNumeral) &&
    right.rows.some(({ cells }) => /^(criterion|alternative)$/.test(subjectNamed(cells[start] ?? '') ?? ''));
  // Ids in merged cells stand apart from their numbers.
  if (left.rows.every(isLone))
    return (
      !(hasCorner && left.delimiter === undefined) &&
      isMost(shared, left.rows.slice(1)) &&
      (!hasIds || isMost(shared, right.rows))
    );

  // A turned table has no row that describes the criteria, so it is known by its header.
  const isTurned = [beside(shared[0]), shared[0]].some(({ cells }) =>
    cells.slice(1).some((cell) => /^(direction|weight)$/.test(propertyNamed(cell) ?? '')),
  );
  const isLevel =
    shared.length === right.rows.length &&
    left.rows.every((row) => isLone(row) || shared.some(({ number }) => number === row.number));
  const isDescription =
    shared[0] === right.rows[0] && shared[0].cells.every((cell) => cell === '' || propertyNamed(cell));
  if (
    isTurned &&
    isDescription &&
    shared.length === right.rows.length &&
    left.rows.find((row) => !isLone(row)) === beside(shared[0]) &&
    !shared[0].cells.some((cell) => cell !== '' && beside(shared[0]).cells.includes(cell))
  )
    return true;
  const repeatsNames = shared[0].cells.some((cell) => isWord(cell) && beside(shared[0]).cells.includes(cell));
  if (isTurned && isLevel && !hasIds && !repeatsNames && !values.some((row) => isComputed(row, right.offset)))
    return true;

  const met = new Set(shared.map(({ number }) => number));
  const top = left.rows.findIndex((row) => !isLone(row) || (met.has(row.number) && describesCriteria(row)));
  const isTitle = (row: Row, k: number): boolean => isLone(row) && (!met.has(row.number) || k < top - 1);
  const [header, ...body] = left.rows.filter((row, k) => !describesCriteria(row) && !isTitle(row, k));
  const isMet = ({ number }: Row): boolean => met.has(number);
  if (!header || !isMost(body.filter(isMet), body) || !isMost(shared, right.rows)) return false;
  // A criterion of words has one for each alternative; a legend ends where it likes.
  if (
    left.delimiter === undefined &&
    values.length === 0 &&
    body.some((row) => hasValues(row) && !isComputed(row, left.offset) && !isMet(row))
  )
    return false;
  if (values.some((row) => isComputed(row, right.offset) && !isComputed(beside(row), left.offset))) return false;
  if (hasValues(header) && !isNumberedHeader(header) && isMet(header))
    return !hasIds && right.rows[0].cells.some(isNumeral);

  if (!hasIds && !left.rows.some(hasValues)) return true;

  // The header of further columns stands in the rows of the table's own, and has other names.
  const hasNumbers = (row: Row): boolean => hasValues(row) || values.some(({ number }) => number === row.number);
  const firstValues = body.find(hasNumbers)?.number ?? header.number + 1;
  const heading = shared.filter(
    (row) => row.number >= header.number && row.number < firstValues && !describesCriteria(beside(row)),
  );
  if (heading.length === 0) return false;
  const [own] = heading;
  const names = new Set(heading.flatMap((row) => beside(row).cells.filter(isFilled).map(looseId)));
  if (heading.some((row) => row.cells.some((cell) => names.has(looseId(cell))))) return false;
  if (hasIds && (own.cells[start] === '' || !body.every(isMet) || firsts.every((id) => names.has(looseId(id)))))
    return false;
  const isDescribed = shared.some((row) => describesCriteria(beside(row)) && isFilled(row.cells[start]));
  if (hasIds && firsts.length > 2 && !isDescribed && left.rows.some(hasValues)) return false;
  // Numbers head only a table whose other ids are numbers too, or that is turned.
  const takesNumbers = beside(own)
    .cells.slice(1)
    .some((cell) => isNumeral(cell) || propertyNamed(cell) === 'direction');
  return takesNumbers || !own.cells.some(isNumeral);
}
