import { InvalidInputError } from '../../../model/errors.js';

/** Trimmed text, which is `''` in an empty cell, or a number that a workbook holds as such. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  /** Cell k stands in column k + 1, beyond the grid's `offset`. */
  readonly cells: readonly Cell[];
  /** The columns, from 0, whose cells a workbook computes from other cells. */
  readonly formulas?: ReadonlySet<number>;
}

/** What may stand in place of a number, besides a fuzzy number. */
export interface Vagueness {
  readonly isWord: (text: string) => boolean;
  /** Hears of a cell that is both a negative number and a fuzzy one. */
  readonly onDoubt?: (what: string) => void;
}

export interface Grid {
  /** None for a service that takes plain numbers only. */
  readonly vagueness?: Vagueness;
  /** The rows that hold something. */
  readonly rows: readonly Row[];
  /** The numbers of the rows that have delimiters and nothing else. */
  readonly emptyRows: readonly number[];
  /** A workbook has none. */
  readonly delimiter?: string;
  /** The name of a workbook's sheet, if it has several. */
  readonly sheet?: string;
  /** How many columns of the file lie to the left of a row's first cell. */
  readonly offset?: number;
}

/** A run of cells that belong together, such as one criterion's performances. */
export interface Line {
  readonly cells: readonly Cell[];
  /** Where the k-th cell stands in the file. */
  readonly place: (k: number) => string;
}

/** Hears of cells that a reader passes over, and of the port that they are meant for, if any. */
export type OnSkip = (what: string, port?: string) => void;

/** How far down a header is looked for. */
export const MOST_TITLE_ROWS = 10;

export function isFilled(cell: Cell): boolean {
  return cell !== '';
}

/** Takes rows of trimmed cells in the file's order. */
export function gridOf(records: Iterable<Row>, delimiter?: string): Grid {
  const rows: Row[] = [];
  const emptyRows: number[] = [];
  for (const row of records) {
    if (row.cells.some(isFilled)) rows.push(row);
    else if (row.cells.length > 1) emptyRows.push(row.number);
  }
  return { rows, emptyRows, delimiter };
}

/** Both count from 1. */
export function placeOf(row: number, column: number): string {
  return `row ${row}, column ${column} (${columnLetters(column)}${row})`;
}

export function columnLetters(column: number): string {
  return column < 1 ? '' : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

/** The inverse of `columnLetters`. */
export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

export function refuseCell(line: Line, k: number, cause: string): never {
  throw new InvalidInputError(`${line.place(k)}: ${cause}`);
}

/** The cells of a row from the one at index `from` on. */
export function lineOf({ number, cells }: Row, from = 0): Line {
  return { cells: cells.slice(from), place: (k) => placeOf(number, from + k + 1) };
}

const FORMULA = /^'*[=+\-@\t\r]/;

/** A spreadsheet takes a cell that starts with an apostrophe for text. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}

/** A row whose cells belong `shift` columns to the right of where they stand. */
export interface ShiftedRow extends Row {
  readonly shift?: number;
}

export function filledColumns(rows: readonly ShiftedRow[]): number[] {
  const filled: boolean[] = [];
  for (const { cells, shift = 0 } of rows) {
    for (let k = 0; k < cells.length; k++) if (cells[k] !== '') filled[k + shift] = true;
  }
  return Object.keys(filled).map(Number);
}
