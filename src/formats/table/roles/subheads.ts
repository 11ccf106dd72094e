// A criterion may have several columns under its name, such as a reason and a score.
import { isWord, startOf } from '../blocks/row-kinds.js';
import { range } from '../blocks/sheet.js';
import { type Cell, type Grid, isFilled, MOST_TITLE_ROWS, type OnSkip, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';

/** The first column of each group in a row that repeats a few words, as `Reason, Score, Reason, Score` does. */
function groupsIn(row: Row): { starts: number[]; size: number } | undefined {
  const { cells } = row;
  const from = [startOf(row), startOf(row) + 1, startOf(row) + 2].find(
    (k) => isWord(cells[k]) && cells.includes(cells[k], k + 2),
  );
  if (from === undefined) return undefined;
  const size = cells.indexOf(cells[from], from + 1) - from;
  const isGroup = (start: number): boolean =>
    range(0, size).every((k) => isWord(cells[start + k]) && cells[start + k] === cells[from + k]);
  const starts: number[] = [];
  for (let start = from; isGroup(start); start += size) starts.push(start);
  return size > 1 && starts.length > 1 ? { starts, size } : undefined;
}

/** If the same one column of each group has numbers, it takes the group's name and the others go. Else a person must choose. */
export function withoutSubheads(grid: Grid, onSkip?: OnSkip): Grid {
  const { rows } = grid;
  const top = rows
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((row, i) => i > 0 && !row.cells.some(isNumeral) && groupsIn(row));
  const groups = top < 0 ? undefined : groupsIn(rows[top]);
  if (!groups) return grid;
  const { starts, size } = groups;
  const [above, body] = [rows.slice(0, top), rows.slice(top + 1)];
  const isNumeric = (k: number): boolean => body.some(({ cells }) => isNumeral(cells[k] ?? ''));
  const [kept, ...more] = range(0, size).filter((k) => starts.some((start) => isNumeric(start + k)));
  const filledIn = ({ cells }: Row, start: number): Cell[] => cells.slice(start, start + size).filter(isFilled);
  const isOnce = (row: Row): boolean => starts.every((start) => filledIn(row, start).length <= 1);
  const names = above.find((row) => starts.every((start) => isWord(filledIn(row, start)[0])));
  if (kept === undefined || more.length > 0 || !names || !above.every(isOnce)) return grid;

  const narrowed = (row: Row, valueAt: (start: number) => Cell | undefined): Row => {
    const cells = range(0, Math.max(row.cells.length, starts[starts.length - 1] + size)).map((k) => row.cells[k] ?? '');
    for (const start of starts) cells.fill('', start, start + size)[start + kept] = valueAt(start) ?? '';
    return { ...row, cells };
  };
  onSkip?.(
    `row ${rows[top].number} repeats its headings, so only the column of numbers under each name in row ${names.number} is read`,
  );
  return {
    ...grid,
    rows: [
      ...above.map((row) => narrowed(row, (start) => filledIn(row, start)[0])),
      ...body.map((row) => narrowed(row, (start) => row.cells[start + kept])),
    ].filter(({ cells }) => cells.some(isFilled)),
  };
}
