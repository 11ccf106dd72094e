// Several tables in one file, each under its title, as `writeCsv` writes them.
import { quoteAll } from '../../../model/errors.js';
import { type Grid, isFilled } from '../cells/cell.js';
import { isCorner } from '../cells/words.js';
import { SeveralTablesError, STACK_MARK } from '../several-tables.js';

interface Titled {
  readonly title: string;
  readonly grid: Grid;
}

export const isMarked = ({ rows }: Grid): boolean => rows[0]?.cells[0] === STACK_MARK;

/** Empty unless the file holds several. */
function titledTables(grid: Grid): Titled[] {
  const { rows } = grid;
  const isTitle = (k: number): boolean =>
    (k === 0 || rows[k].number > rows[k - 1].number + 1) &&
    rows[k + 1]?.number === rows[k].number + 1 &&
    /^[a-z]/.test(String(rows[k].cells[0])) &&
    !rows[k].cells.slice(1).some(isFilled) &&
    (isMarked(grid) || isCorner(rows[k + 1].cells[0]) || rows[k + 1].cells[0] === 'from');
  const starts = isMarked(grid) || isTitle(0) ? [...rows.keys()].filter(isTitle) : [];
  if (starts.length < 2 && !isMarked(grid)) return [];
  return starts.map((start, k) => ({
    title: String(rows[start].cells[0]),
    grid: { ...grid, rows: rows.slice(start + 1, starts[k + 1]) },
  }));
}

/** Refuses a file of several outputs, which is known by the names of ports in its titles. */
function refuseStack(grid: Grid, fix: string): void {
  const titles = titledTables(grid).flatMap(({ title }) => title.split(', '));
  if (!isMarked(grid) && !titles.some((title) => /^([a-z]+[A-Z]|(scores|ranks|summary)$)/.test(title))) return;
  const ports = [...new Set(titles.map((title) => title.split(' ')[0]))];
  throw new SeveralTablesError(`the file holds several tables (${quoteAll(titles, 12)}); ${fix}`, ports);
}

/** Of such a file, the table whose title names the port, or those titled `<port> <id>`. */
export function tablesFor(
  role: string,
  grid: Grid,
  name = role,
): { readonly id?: string; readonly grid: Grid }[] | undefined {
  const tables = titledTables(grid);
  const port = tables.some(({ title }) => title === name) ? name : role;
  const found = tables.flatMap(({ title, grid }) => {
    if (title.startsWith(`${port} `)) return { id: title.slice(port.length + 1), grid };
    return title.split(', ').includes(port) ? { grid } : [];
  });
  if (found.length > 0) return found;
  refuseStack(grid, `keep one, or title it "${port}"`);
  return undefined;
}

export function checkIsOneTable(grid: Grid): void {
  refuseStack(grid, 'expected one sheet, so give this file on each of those ports instead');
}
