import { InvalidInputError, quoteAll } from '../../../model/errors.js';
import { defaultLimits, type Limits } from '../../../model/limits.js';
import { decodeText, fileOf, isWorkbook, type TableFile, workbookBytes } from '../../text.js';
import { parseSelection, selected } from '../blocks/selection.js';
import { type Grid, isFilled, type Row } from '../cells/cell.js';
import { readDelimited } from './delimited.js';
import type { Worksheet } from './worksheet.js';

export type { Cell, Grid, Row } from '../cells/cell.js';

export interface GridOptions {
  /** Found from the text when it is absent or empty. */
  readonly delimiter?: string;
  readonly limits?: Limits;
  /** For a list of ids, where a space does not end a cell unless numbers follow. */
  readonly keepSpaces?: boolean;
}

/** The sheets that hold something, of which a text has one. A workbook may come as base64. An empty file is refused. */
export async function readSheets(source: string | Uint8Array, options: GridOptions = {}): Promise<Worksheet[]> {
  const sheets = (await sheetsOf(source, options)).filter(({ grid }) => grid.rows.length > 0);
  if (sheets.length === 0) throw new InvalidInputError('the table is empty');
  return sheets.length === 1 ? sheets : sheets.map(({ name, grid }) => ({ name, grid: { ...grid, sheet: name } }));
}

async function sheetsOf(source: string | Uint8Array, options: GridOptions): Promise<Worksheet[]> {
  if (!isWorkbook(source)) {
    if (typeof source !== 'string') return sheetsOf(decodeText(source), options);
    const grid = await readDelimited(source, options);
    return [{ name: '', grid: options.keepSpaces || options.delimiter ? grid : await unquoted(grid) }];
  }
  const { readWorkbook } = await import('./workbook.js');
  return readWorkbook(workbookBytes(source), (options.limits ?? defaultLimits).maxBytes);
}

/** A spreadsheet that expects semicolons puts each line of a CSV file in one cell, and saves it in quotes. */
async function unquoted(grid: Grid): Promise<Grid> {
  const { rows } = grid;
  const isLine = ({ cells }: Row): boolean => cells.length === 1 && /,.*,/.test(String(cells[0]));
  if (rows.length < 2 || !rows.every(isLine) || !/\p{L}/u.test(String(rows[0].cells[0]))) return grid;
  const text = rows.map(({ number, cells }, k) => '\n'.repeat(number - (rows[k - 1]?.number ?? 1)) + cells[0]).join('');
  const inner = await readDelimited(text, { delimiter: ',' });
  return inner.rows.every(({ cells }) => cells.length === inner.rows[0].cells.length) ? inner : grid;
}

/** The one sheet with a table, if there is just one. A sheet of notes has one cell a row. */
export function onlyTable(sheets: readonly Worksheet[]): Grid | undefined {
  const isTable = ({ grid }: Worksheet): boolean => grid.rows.some(({ cells }) => cells.filter(isFilled).length > 1);
  const tables = sheets.length === 1 ? sheets : sheets.filter(isTable);
  return tables.length === 1 ? tables[0].grid : undefined;
}

/** The cells of a file in a fixed layout, which fills its sheet. */
export async function readGrid(source: TableFile, options: GridOptions = {}): Promise<Grid> {
  const { file, select } = fileOf(source);
  const [sheets, selection] = [await readSheets(file, options), parseSelection(select)];
  if (selection.options.size > 0)
    throw new InvalidInputError(`this layout takes a sheet or a range, but not ${quoteAll(selection.options)}`);
  const grid = selected(sheets, selection)?.grid ?? onlyTable(sheets);
  if (grid) return grid;
  const names = quoteAll(sheets.map(({ name }) => name));
  throw new InvalidInputError(
    `the workbook has several sheets with data (${names}); hide all but one, or point at it with FILE#Sheet`,
  );
}
