import { InvalidInputError } from '../../../model/errors.js';
import { defaultLimits, type Limits } from '../../../model/limits.js';
import { decodeText, isWorkbook, workbookBytes } from '../../text.js';
import type { Grid } from '../cells/cell.js';
import { readDelimited } from './delimited.js';

export type { Cell, Grid, Row } from '../cells/cell.js';

export interface GridOptions {
  /** Found from the text when it is absent or empty. */
  readonly delimiter?: string;
  readonly limits?: Limits;
  /** Which sheet of a workbook to prefer, by name. */
  readonly sheet?: string;
  /** For a list of ids, where a space does not end a cell unless numbers follow. */
  readonly keepSpaces?: boolean;
}

/** The cells of CSV, TSV or xlsx; a workbook may come as base64. A file without any is refused. */
export async function readGrid(source: string | Uint8Array, options: GridOptions = {}): Promise<Grid> {
  const grid = await cellsOf(source, options);
  if (grid.rows.length === 0) throw new InvalidInputError('the table is empty');
  return grid;
}

async function cellsOf(source: string | Uint8Array, options: GridOptions): Promise<Grid> {
  if (!isWorkbook(source)) {
    return typeof source === 'string' ? readDelimited(source, options) : cellsOf(decodeText(source), options);
  }
  const { readWorkbook } = await import('./xlsx.js');
  return readWorkbook(workbookBytes(source), (options.limits ?? defaultLimits).maxBytes, options.sheet);
}
