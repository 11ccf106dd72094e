export interface Row {
  readonly id: string;
  readonly cells: readonly string[];
}

/** What the user has typed into a table. It stays text until it is sent, so that a half-typed cell is never lost. */
export interface Grid {
  /** Of one matrix among several. */
  readonly id?: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Rows about the columns themselves, such as their weights. */
  readonly lines?: ReadonlyMap<string, readonly string[]>;
}

/** The row of the columns' ids, and the column of the rows' ids. */
export const IDS = -1;

/** A cell. Its row is a position, or the key of a line. */
export interface Spot {
  readonly row: number | string;
  readonly column: number;
}

export const isFilled = (text: string): boolean => /\S/.test(text);

export const blanks = (n: number): string[] => new Array<string>(n).fill('');

export function blankGrid(ids: readonly string[], columns: readonly string[]): Grid {
  const cells = blanks(columns.length);
  return { columns, rows: ids.map((id) => ({ id, cells })) };
}

export const rowIdsOf = ({ rows }: Grid): string[] => rows.map(({ id }) => id);

/** Matrices with the same ids, `more` among them, in one order along all their sides. */
export function squared(grids: readonly Grid[], more: readonly string[] = []): readonly Grid[] {
  const [first, ...sides] = grids.flatMap((grid) => [rowIdsOf(grid), grid.columns]);
  const isSame = (side: readonly string[]): boolean =>
    side.length === first.length && side.every((id, k) => id === first[k]);
  if (sides.every(isSame) && more.every((id) => first.includes(id))) return grids;
  const ids = [...new Set([...first, ...sides.flat(), ...more])];
  return grids.map((grid) => {
    const rows = new Map(grid.rows.map(({ id, cells }) => [id, cells]));
    const places = ids.map((id) => grid.columns.indexOf(id));
    return {
      ...grid,
      columns: ids,
      rows: ids.map((id) => ({ id, cells: places.map((j) => rows.get(id)?.[j] ?? '') })),
    };
  });
}

export function lineOf({ lines, columns }: Grid, key: string): readonly string[] {
  return lines?.get(key) ?? blanks(columns.length);
}

export function withLine(grid: Grid, key: string, cells: readonly string[]): Grid {
  return { ...grid, lines: new Map(grid.lines).set(key, cells) };
}

export function textAt(grid: Grid, { row, column }: Spot): string {
  if (typeof row === 'string') return lineOf(grid, row)[column];
  if (row === IDS) return grid.columns[column];
  return column === IDS ? grid.rows[row].id : grid.rows[row].cells[column];
}

export function withText(grid: Grid, { row, column }: Spot, text: string): Grid {
  if (typeof row === 'string') return withLine(grid, row, lineOf(grid, row).with(column, text));
  if (row === IDS) return { ...grid, columns: grid.columns.with(column, text) };
  const { id, cells } = grid.rows[row];
  const edited = column === IDS ? { id: text, cells } : { id, cells: cells.with(column, text) };
  return { ...grid, rows: grid.rows.with(row, edited) };
}

export const addRow = (grid: Grid): Grid => ({
  ...grid,
  rows: [...grid.rows, { id: '', cells: blanks(grid.columns.length) }],
});

export const removeRow = (grid: Grid, row: number): Grid => ({ ...grid, rows: grid.rows.toSpliced(row, 1) });

function reshape(grid: Grid, change: (cells: readonly string[]) => string[]): Grid {
  return {
    ...grid,
    columns: change(grid.columns),
    rows: grid.rows.map(({ id, cells }) => ({ id, cells: change(cells) })),
    lines: new Map(Array.from(grid.lines ?? [], ([key, cells]) => [key, change(cells)])),
  };
}

export const addColumn = (grid: Grid): Grid => reshape(grid, (cells) => [...cells, '']);

export const removeColumn = (grid: Grid, column: number): Grid => reshape(grid, (cells) => cells.toSpliced(column, 1));

/** Writes cells from a spot rightward and downward, adding the rows and columns that they need. A line takes one row. */
export function withBlock(given: Grid, { row, column }: Spot, block: readonly (readonly string[])[]): Grid {
  const width = block.reduce((most, { length }) => Math.max(most, column + length), given.columns.length);
  const grid = reshape(given, (cells) => [...cells, ...blanks(width - cells.length)]);
  const over = (cells: readonly string[], texts: readonly string[] = []): string[] =>
    cells.map((cell, j) => texts[j - column] ?? cell);
  if (typeof row === 'string') return withLine(grid, row, over(lineOf(grid, row), block[0]));
  const added = blankGrid(blanks(Math.max(0, row + block.length - grid.rows.length)), grid.columns).rows;
  return {
    ...grid,
    rows: [...grid.rows, ...added].map(({ id, cells }, i) => ({ id, cells: over(cells, block[i - row]) })),
  };
}
