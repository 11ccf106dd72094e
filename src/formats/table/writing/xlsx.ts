import { utils, write } from '@e965/xlsx';
import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Plain } from '../cells/notation.js';

export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly Plain[])[];
}

/** Excel's limits. */
const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767, name: 31 };

/** A name that Excel accepts, and that differs from those before it in more than case. */
function freeName(name: string, taken: readonly string[]): string {
  const stem = name.replace(/[[\]:*?/\\'\p{Cc}]/gu, '_');
  for (let n = 1; ; n++) {
    const suffix = n > 1 ? ` (${n})` : '';
    const candidate = stem.slice(0, MOST.name - suffix.length).toWellFormed() + suffix;
    if (![...taken, 'History'].some((one) => one.toLowerCase() === candidate.toLowerCase())) return candidate;
  }
}

/** In characters, by column. Refuses what a worksheet cannot hold. */
function widthsOf({ name, rows }: Sheet): number[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, j) => (widths[j] = Math.max(widths[j] ?? 10, typeof cell === 'string' ? cell.length : 0)));
  if (rows.length > MOST.rows || widths.length > MOST.columns || widths.some((width) => width > MOST.characters)) {
    throw new InvalidInputError(
      `${quote(name)} does not fit a worksheet, which holds ${MOST.rows} rows, ${MOST.columns} columns and ${MOST.characters} characters in a cell. Ask for CSV.`,
    );
  }
  return widths;
}

/** A workbook in which numbers are numbers, and text is text, never a formula. */
export function writeWorkbook(sheets: readonly Sheet[]): Uint8Array {
  const book = utils.book_new();
  for (const sheet of sheets.length > 0 ? sheets : [{ name: 'empty', rows: [] }]) {
    const columns = widthsOf(sheet).map((width) => ({ wch: Math.min(width + 2, 60) }));
    const cells = utils.aoa_to_sheet(sheet.rows as Plain[][], { dense: true });
    utils.book_append_sheet(book, Object.assign(cells, { '!cols': columns }), freeName(sheet.name, book.SheetNames));
  }
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true, bookSST: true }) as Uint8Array;
}
