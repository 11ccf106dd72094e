// Fuzzy numbers with a column for each corner, under one name.
import { isWord } from '../blocks/row-kinds.js';
import { range } from '../blocks/sheet.js';
import { type Cell, type Grid, isFilled, MOST_TITLE_ROWS, type OnSkip, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { numberIn } from './behaviour.js';

/** How far to the right the first name may stand. */
const FARTHEST_START = 30;

const groupAt = ({ cells }: Row, start: number, size: number): Cell[] =>
  range(start, start + size).map((k) => cells[k] ?? '');

/** A merged cell fills its first column only, or else all of them alike. */
const isOneCell = ([first, ...rest]: readonly Cell[]): boolean => rest.every((cell) => cell === '' || cell === first);

const areCorners = (cells: readonly Cell[]): boolean =>
  cells.every((cell, k) => isNumeral(cell) && (k === 0 || numberIn(cell) >= numberIn(cells[k - 1])));

/** Where the groups start that `header` names, if every group below it holds corners or no more than one value. */
function groupsUnder(header: Row, body: readonly Row[], from: number, size: number): number[] {
  const starts: number[] = [];
  for (let k = from; isWord(header.cells[k]) && isOneCell(groupAt(header, k, size)); k += size) starts.push(k);
  if (starts.length < 2) return [];
  const fits = (cells: readonly Cell[]): boolean =>
    areCorners(cells) || cells.filter(isFilled).length <= 1 || !cells.some(isNumeral);
  const isFuzzy = (start: number): boolean => {
    const groups = body.map((row) => groupAt(row, start, size));
    return groups.every(fits) && groups.filter(areCorners).length > 1;
  };
  return starts.every(isFuzzy) ? starts : [];
}

/** Each group of columns as one, with cells such as `(1; 3; 5)`. Only a reader of fuzzy numbers takes them so. */
export function withCornersJoined(grid: Grid, onSkip?: OnSkip): Grid {
  if (!grid.vagueness) return grid;
  for (const [top, header] of grid.rows.slice(0, MOST_TITLE_ROWS).entries()) {
    for (const size of [3, 4]) {
      const from = range(1, FARTHEST_START).find(
        (k) => isWord(header.cells[k]) && isOneCell(groupAt(header, k, size)) && isWord(header.cells[k + size]),
      );
      const starts = from ? groupsUnder(header, grid.rows.slice(top + 1), from, size) : [];
      if (starts.length === 0) continue;
      onSkip?.(
        `row ${header.number} has one name for every ${size} columns, which are read as the corners of fuzzy numbers`,
      );
      const next = grid.rows[top + 1];
      const namesCorners = starts.every((start) => new Set(groupAt(next, start, size).filter(isWord)).size === size);
      const rows = grid.rows.filter((row) => row !== next || !namesCorners);
      return { ...grid, rows: rows.map((row) => joined(row, starts, size)) };
    }
  }
  return grid;
}

function joined(row: Row, starts: readonly number[], size: number): Row {
  const cells = [...row.cells];
  for (const start of starts.filter((k) => k < cells.length)) {
    const group = groupAt(row, start, size);
    const values = [...new Set(group.filter(isFilled))];
    // Several words stay where they are, for the reader to refuse.
    if (values.length > 1 && !areCorners(group)) continue;
    cells.fill('', start, start + size)[start] = areCorners(group) ? `(${group.join('; ')})` : (values[0] ?? '');
  }
  return { ...row, cells };
}
