// Step 1: the rectangles of cells that blank rows and columns part.
import { InvalidInputError, quote } from '../../../model/errors.js';
import { columnLetters, type Grid } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { cutBelowColumns, cutColumns } from './cut-columns.js';
import { cutRows } from './cut-rows.js';
import { endOf, hasValues, isLone, isNumberedHeader, labelOf, startOf } from './row-kinds.js';
import { scorecardIn } from './scorecard.js';
import { type Area, writePlace } from './selection.js';

const MOST_BLOCKS = 5000;
const DEEPEST = 12;

export interface Block {
  /** Its cells, with its titles. */
  readonly grid: Grid;
  /** The rows of one cell at its top; the last is the nearest. */
  readonly titles: readonly string[];
  /** Where it stands, without its titles. */
  readonly area: Area;
  /** It has no row of several cells. */
  readonly isNote: boolean;
}

export function blockOf(grid: Grid): Block {
  const { rows, offset = 0 } = grid;
  const wide = rows.findIndex((row) => !isLone(row));
  // The header of a single column of values is a single cell too.
  const isHeader =
    wide > 0 &&
    hasValues(rows[wide]) &&
    [startOf(rows[wide]) + 1, endOf(rows[wide])].every((k) => k === startOf(rows[wide - 1]));
  const first = wide - Number(isHeader);
  let [left, right] = [Infinity, 0];
  for (let k = Math.max(first, 0); k < rows.length; k++)
    [left, right] = [Math.min(left, startOf(rows[k])), Math.max(right, endOf(rows[k]))];
  const [top, bottom] = [rows[Math.max(first, 0)].number, rows[rows.length - 1].number];
  const titles = rows
    .slice(0, first < 0 ? 1 : first)
    .map(labelOf)
    .filter((cell) => !isNumeral(cell))
    .map(String);
  return { grid, titles, area: { top, bottom, left: left + offset + 1, right: right + offset + 1 }, isNote: first < 0 };
}

/** In the order of reading. Every cell is in exactly one. */
export function findBlocks(grid: Grid): Block[] {
  const pieces = isOneTitledTable(grid) ? [grid] : cut(grid, 0);
  if (pieces.length > MOST_BLOCKS)
    throw new InvalidInputError(
      `the sheet falls into more than ${MOST_BLOCKS} tables; point at one, as in FILE#A1:F20`,
    );
  return pieces.map(blockOf);
}

/** A title of two cells, as in `Offers,2026`, would pass for the header of a table of its own. */
function isOneTitledTable(grid: Grid): boolean {
  const [title, header] = grid.rows;
  if (
    !header ||
    endOf(title) !== startOf(title) + 1 ||
    endOf(header) <= endOf(title) ||
    (hasValues(title) && !isNumberedHeader(title))
  )
    return false;
  return cut({ ...grid, rows: grid.rows.slice(1) }, 0).length === 1;
}

function cut(grid: Grid, depth: number): Grid[] {
  const sideways = (): Grid[] => {
    const pieces = cutColumns(grid);
    return pieces.length > 1 && scorecardIn(grid) ? [grid] : pieces;
  };
  const downwards = (tight: boolean) => (): Grid[] => withHeadsJoined(cutRows(grid, tight));
  const ways = depth > DEEPEST ? [] : [downwards(false), sideways, downwards(true), () => cutBelowColumns(grid)];
  for (const way of ways) {
    const pieces = way();
    if (pieces.length > MOST_BLOCKS) return pieces;
    if (pieces.length > 1)
      return pieces.filter(({ rows }) => rows.length > 0).flatMap((piece) => cut(piece, depth + 1));
  }
  return [grid];
}

/** The names of a scorecard's alternatives stand above the rest of its header, where a cut easily parts them from it. */
function withHeadsJoined(pieces: readonly Grid[]): Grid[] {
  const joined: Grid[] = [];
  for (const piece of pieces) {
    const above = joined.at(-1)?.rows ?? [];
    const end = above.findLastIndex(hasValues) + 1;
    const both = { ...piece, rows: above.slice(end).concat(piece.rows) };
    if (end < above.length && scorecardIn(both) && !scorecardIn(piece)) {
      joined.pop();
      if (end > 0) joined.push({ ...piece, rows: above.slice(0, end) });
      joined.push(both);
    } else joined.push(piece);
  }
  return joined;
}

/** The words that select a block, such as `Data!B3:F9`. */
export function addressOf({ grid, area }: Block): string {
  return writePlace(grid.sheet, `${columnLetters(area.left)}${area.top}:${columnLetters(area.right)}${area.bottom}`);
}

/** A block as a message names it. */
export function nameOf(block: Block): string {
  const title = block.titles.at(-1);
  return title === undefined ? addressOf(block) : `${addressOf(block)} (${quote(title)})`;
}

/** Refuses to choose, and lists the blocks with the words that select each. */
export function refuseChoice(cause: string, blocks: readonly Block[]): never {
  const lines = blocks.slice(0, 12).map((block) => {
    const { area, titles } = block;
    const title = titles.length > 0 ? `${quote(titles[titles.length - 1])}, ` : '';
    return `FILE#${addressOf(block)} (${title}${area.bottom - area.top + 1} rows by ${area.right - area.left + 1} columns)`;
  });
  const more = blocks.length > lines.length ? `; and ${blocks.length - lines.length} more` : '';
  throw new InvalidInputError(`${cause}; point at one: ${lines.join('; ')}${more}`);
}
