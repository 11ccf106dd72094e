// Which row of a block is its header.
import {
  describesCriteria,
  hasValues,
  isLone,
  isNumberedHeader,
  isWord,
  labelOf,
  startOf,
} from '../blocks/row-kinds.js';
import { scorecardIn } from '../blocks/scorecard.js';
import { Sheet } from '../blocks/sheet.js';
import { reportTitles } from '../blocks/titles.js';
import {
  type Cell,
  columnLetters,
  filledColumns,
  type Grid,
  isFilled,
  MOST_TITLE_ROWS,
  type Row,
} from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { areDirections, directionIn, propertyNamed, withDirectionsSpelt } from '../cells/words.js';
import { type Context, matrixPort } from './context.js';
import { withCornersJoined } from './corners.js';
import { withoutSubheads } from './subheads.js';

/** How many rows of numbers that no label explains may stand above a header. */
const MOST_ABOVE = 3;

/** A block with its header first. Rows above the header that have a cell for each criterion come next. */
export function headedSheet(source: Grid, context: Context): Sheet {
  const { maxBytes, onSkip } = context;
  const grid = withNames(
    withOneHeader(
      withInitialsSpelt(
        withoutSubheads(asScorecard(withCornersJoined(withoutSkipped(source, context), onSkip), context), onSkip),
      ),
    ),
    context,
  );
  const found = context.selection.options.has('no-header') ? { header: 0, columns: [] } : findHeader(grid.rows);
  if (!found) return Sheet.of(grid, maxBytes, { onSkip, mayHoldErrors: true });
  const { header, columns } = found;
  const above = grid.rows.slice(0, header);
  const isPerCriterion = (row: Row): boolean =>
    !isLone(row) &&
    (propertyNamed(labelOf(row))
      ? describesCriteria(row)
      : columns.length > 0 && columns.every((k) => isNumeral(row.cells[k] ?? '') || directionIn(row.cells[k] ?? '')));
  reportTitles(
    above.filter((row) => !isPerCriterion(row)),
    onSkip,
  );
  const rows =
    header === 0 ? grid.rows : [grid.rows[header]].concat(above.filter(isPerCriterion), grid.rows.slice(header + 1));
  return Sheet.of({ ...grid, rows }, maxBytes, { isHeaded: true, mayHoldErrors: true });
}

/** The row with the most words above the columns of numbers. A header of numbers, or a table of labels, has none. */
function findHeader(rows: readonly Row[]): { header: number; columns: number[] } | undefined {
  const top = rows.slice(0, 3 * MOST_TITLE_ROWS);
  // A turned table is known by its header, whatever else that holds.
  const wide = top.filter((row) => !isLone(row));
  const isTurnedHeader = (row: Row, i: number): boolean =>
    row.cells.some((cell, k) => {
      const [property, below] = [propertyNamed(cell), wide.at(i + 1)];
      // So is one whose alternatives are numbered.
      if (i === 0 && property === 'weight')
        return k > startOf(row) + 1 && isNumberedHeader({ ...row, cells: row.cells.slice(0, k) });
      if (property !== 'direction' && property !== 'labels') return false;
      const isBeside = below !== undefined && k > startOf(below);
      return (
        (i === 0 && k > startOf(row)) || (isBeside && (property === 'labels' || directionIn(below.cells[k] ?? '')))
      );
    });
  const turned = wide.slice(0, 2).findIndex(isTurnedHeader);
  if (turned >= 0) return turned === 0 ? undefined : { header: top.indexOf(wide[turned]), columns: [] };
  const values = top.filter((row) => hasValues(row) && !describesCriteria(row));
  const isNumeric = (k: number): boolean =>
    2 * values.filter((row) => k > startOf(row) && isNumeral(row.cells[k] ?? '')).length > values.length;
  const columns = filledColumns(values).filter(isNumeric);
  const end = top.indexOf(values[Math.min(MOST_ABOVE, values.length - 1)]);
  const scores = top.slice(0, Math.max(end, 0)).map((row) => {
    const isOther = describesCriteria(row) || areDirections(row.cells);
    return isOther ? 0 : new Set(columns.map((k) => row.cells[k]).filter(isWord)).size;
  });
  const best = Math.max(0, ...scores);
  const header = scores.indexOf(best);
  // A lone word is rather a title, unless there is just one column to head.
  return 2 * best > columns.length && columns.length > 1 ? { header, columns } : undefined;
}

/** Merged cells spread a header over several rows. Where no row names all the columns, each takes its lowest word. */
function withOneHeader(grid: Grid): Grid {
  const { rows, delimiter } = grid;
  const found = delimiter === undefined ? findHeader(rows) : undefined;
  if (!found || found.columns.every((k) => isFilled(rows[found.header].cells[k] ?? ''))) return grid;
  const isPart = (k: number): boolean =>
    k in rows &&
    !hasValues(rows[k]) &&
    !describesCriteria(rows[k]) &&
    rows[k].number - rows[found.header].number === k - found.header &&
    !isLone(rows[k]);
  let [first, last] = [found.header, found.header];
  while (isPart(first - 1)) first--;
  while (isPart(last + 1)) last++;
  const parts = rows.slice(first, last + 1);
  const cells = rows[last].cells.map((_, k) => parts.findLast((row) => isFilled(row.cells[k] ?? ''))?.cells[k] ?? '');
  return { ...grid, rows: rows.toSpliced(first, parts.length, { number: rows[last].number, cells }) };
}

function asScorecard(grid: Grid, context: Context): Grid {
  const hasOptions = [...context.selection.options].some((option) => !/^(skip=|turned)/.test(option));
  const scorecard = hasOptions || matrixPort(context) ? undefined : scorecardIn(grid);
  if (scorecard)
    context.onSkip?.(
      `row ${scorecard.rows[0].number} names the alternatives of a scorecard, whose weighted scores and totals are passed over`,
    );
  return scorecard ?? grid;
}

/** Directions by their initials stand at the top. */
function withInitialsSpelt(grid: Grid): Grid {
  const spelt = (row: Row): Row => {
    const from = /^(n?b|pos|neg)$/i.test(String(labelOf(row))) ? startOf(row) : startOf(row) + 1;
    const cells = row.cells.slice(from);
    const directions = withDirectionsSpelt(cells, labelOf(row));
    return directions === cells ? row : { ...row, cells: [...row.cells.slice(0, from), ...directions] };
  };
  const top = grid.rows.slice(0, MOST_TITLE_ROWS).map(spelt);
  const isSame = top.every((row, i) => row === grid.rows[i]);
  return isSame || !grid.rows.slice(0, 2 * MOST_TITLE_ROWS).some(hasValues)
    ? grid
    : { ...grid, rows: top.concat(grid.rows.slice(MOST_TITLE_ROWS)) };
}

function withoutSkipped(grid: Grid, { selection: { options } }: Context): Grid {
  if (![...options].some((option) => option.startsWith('skip='))) return grid;
  const kept = (cell: Cell, k: number): Cell =>
    options.has(`skip=${columnLetters(k + (grid.offset ?? 0) + 1)}`) ? '' : cell;
  const rows = grid.rows
    .filter(({ number }) => !options.has(`skip=${number}`))
    .map((row) => ({ ...row, cells: row.cells.map(kept) }))
    .filter(({ cells }) => cells.some(isFilled));
  return rows.length > 0 ? { ...grid, rows } : grid;
}

/** On request the criteria are C1, C2 … and the alternatives A1, A2 …; a square matrix has the same names on both sides. */
function withNames(grid: Grid, context: Context): Grid {
  const [noHeader, noIds, isTurned] = ['no-header', 'no-ids', 'turned'].map((one) =>
    context.selection.options.has(one),
  );
  if (!noHeader && !noIds) return grid;
  const first = grid.rows.findIndex((row) => !isLone(row) || isNumeral(labelOf(row)));
  let rows = first < 0 || (!noHeader && filledColumns(grid.rows).length === 1) ? grid.rows : grid.rows.slice(first);
  const isSquare = matrixPort(context) !== undefined;
  const [across, down] = isSquare ? 'CC' : isTurned ? 'AC' : 'CA';
  const top = noHeader ? 0 : (findHeader(rows)?.header ?? 0) + 1;
  if (noIds) {
    let count = 0;
    const names = isSquare && !noHeader ? rows[top - 1].cells.filter(isFilled) : [];
    const idOf = (row: Row, i: number): Cell =>
      i < top || areDirections(row.cells) ? '' : (names[count++] ?? `${down}${count}`);
    rows = rows.map((row, i) => ({ ...row, cells: [idOf(row, i), ...row.cells] }));
  }
  if (noHeader) {
    const [ids, ...columns] = filledColumns(rows);
    const cells = new Array<Cell>((columns.at(-1) ?? ids) + 1).fill('');
    columns.forEach((k, j) => (cells[k] = (isSquare && rows[j]?.cells[ids]) || `${across}${j + 1}`));
    rows = [{ number: rows[0].number, cells }, ...rows];
  }
  return { ...grid, rows, offset: (grid.offset ?? 0) - Number(noIds) };
}
