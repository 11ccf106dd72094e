import { InvalidInputError, LimitError, quote } from '../../../model/errors.js';
import { canonicalId } from '../../../model/ids.js';
import {
  type Cell,
  columnLetters,
  filledColumns,
  type Grid,
  isFilled,
  type Line,
  type OnSkip,
  placeOf,
  refuseCell,
  type ShiftedRow,
} from '../cells/cell.js';
import { NumberReader } from '../cells/numbers.js';
import { causeOf, isFailure } from './failures.js';
import { lacksCorner, reportTitles, withoutTitles } from './titles.js';

/** What is known of a table's layout, so that a short first row is not misjudged. */
export interface Shape {
  /** Rows may differ in length. */
  readonly ragged?: boolean;
  /** The header has a cell above the ids. */
  readonly hasCorner?: boolean;
  /** The first row is the header. */
  readonly isHeaded?: boolean;
  /** The caller checks the formulas of those cells that it keeps. */
  readonly mayHoldErrors?: boolean;
  readonly onSkip?: OnSkip;
}

/** The rectangle that a table fills, without titles and empty rows or columns. Its cells remember their place. */
export class Sheet {
  readonly height: number;
  readonly width: number;

  private constructor(
    private readonly rows: readonly ShiftedRow[],
    private readonly columns: readonly number[],
    private readonly origin: Omit<Grid, 'rows' | 'emptyRows'>,
    private readonly flipped = false,
  ) {
    [this.height, this.width] = flipped ? [columns.length, rows.length] : [rows.length, columns.length];
  }

  static of(grid: Grid, maxBytes: number, shape: Shape = {}): Sheet {
    const { ragged = false, hasCorner = ragged, onSkip } = shape;
    const body: readonly ShiftedRow[] = shape.isHeaded ? grid.rows : withoutTitles(grid.rows, ragged);
    reportTitles(grid.rows.slice(0, grid.rows.length - body.length), onSkip);
    const rows = !hasCorner && lacksCorner(body, grid.delimiter) ? body.with(0, { ...body[0], shift: 1 }) : body;
    const columns = filledColumns(rows);
    const area = rows.length * columns.length;
    if (area * 8 > maxBytes && area > 2 * rows.reduce((sum, { cells }) => sum + cells.length, 0)) {
      throw new LimitError(
        `${rows.length} rows of ${columns.length} columns take more than the limit of ${maxBytes} bytes (--max-bytes)`,
      );
    }
    if (grid.delimiter === ' ' && !ragged) checkSpacedRows(rows);
    const sheet = new Sheet(rows, columns, {
      delimiter: grid.delimiter,
      sheet: grid.sheet,
      offset: grid.offset,
      vagueness: grid.vagueness,
    });
    if (!shape.mayHoldErrors) sheet.checkFormulas();
    return sheet;
  }

  /** Beyond the sheet all cells are empty. */
  at(i: number, j: number): Cell {
    const row = this.rows[this.flipped ? j : i];
    return row?.cells[this.columns[this.flipped ? i : j] - (row.shift ?? 0)] ?? '';
  }

  place(i: number, j: number): string {
    const { sheet } = this.origin;
    return (sheet === undefined ? '' : `sheet ${quote(sheet)}, `) + placeOf(...this.position(i, j));
  }

  /** The row and the column in the file, both from 1. */
  private position(i: number, j: number): [row: number, column: number] {
    const { number, shift = 0 } = this.rows[this.flipped ? j : i];
    const k = this.flipped ? i : j;
    const column = this.columns[k] ?? this.columns[this.columns.length - 1] + k + 1 - this.columns.length;
    return [number, Math.max(column - shift + (this.origin.offset ?? 0), 0) + 1];
  }

  /** Where row i stands in the file: the number of a row, or that of a column if the sheet is turned. */
  lineNumber(i: number): number {
    return this.flipped ? this.columns[i] + (this.origin.offset ?? 0) + 1 : this.rows[i].number;
  }

  /** The same as a user writes it: `8`, or `D`. */
  lineName(i: number): string {
    return this.flipped ? columnLetters(this.lineNumber(i)) : String(this.lineNumber(i));
  }

  isFormula(i: number, j: number): boolean {
    return this.rows[this.flipped ? j : i]?.formulas?.has(this.position(i, j)[1] - 1) ?? false;
  }

  /** Whether a cell is a word that may stand in place of a number. */
  isJudgement(cell: Cell): boolean {
    return typeof cell === 'string' && (this.origin.vagueness?.isWord(cell) ?? false);
  }

  get isWorkbook(): boolean {
    return this.origin.delimiter === undefined;
  }

  refuse(i: number, j: number, cause: string): never {
    throw new InvalidInputError(`${this.place(i, j)}: ${cause}`);
  }

  transposed(): Sheet {
    return new Sheet(this.rows, this.columns, this.origin, !this.flipped);
  }

  withColumns(kept: readonly number[]): Sheet {
    const pick = <T>(all: readonly T[]): T[] => kept.map((k) => all[k]);
    return this.flipped
      ? new Sheet(pick(this.rows), this.columns, this.origin, true)
      : new Sheet(this.rows, pick(this.columns), this.origin);
  }

  withRows(kept: readonly number[]): Sheet {
    return this.transposed().withColumns(kept).transposed();
  }

  /** Column j, in the given rows or from the given row on. */
  column(j: number, rows: number | readonly number[] = 0): Line {
    if (typeof rows !== 'number')
      return { cells: rows.map((i) => this.at(i, j)), place: (k) => this.place(rows[k], j) };
    // A large table has a line for each alternative, so this one keeps no list of rows and has no room to spare.
    const cells = new Array<Cell>(Math.max(this.height - rows, 0));
    for (let k = 0; k < cells.length; k++) cells[k] = this.at(rows + k, j);
    return { cells, place: (k) => this.place(rows + k, j) };
  }

  row(i: number, from = 0): Line {
    return this.transposed().column(i, from);
  }

  /** The reader of the numbers from row `top` and column `left` on. */
  numbers(top: number, left = 1): NumberReader {
    return new NumberReader(
      () => range(left, this.width).flatMap((j) => this.column(j, top).cells),
      this.origin.delimiter,
      this.origin.vagueness,
    );
  }

  /** Refuses a cell whose formula failed. */
  checkFormulas(): void {
    const [sheet, { rows }] = [this.flipped ? this.transposed() : this, this];
    for (let i = 0; i < rows.length; i++) {
      const j = rows[i].cells.some(isFailure) ? sheet.row(i).cells.findIndex(isFailure) : -1;
      if (j >= 0) sheet.refuse(i, j, causeOf(sheet.at(i, j)));
    }
  }

  /** Refuses a row that ends early, even in cells that might be empty. */
  checkRowLengths(): void {
    const length = this.columns[this.columns.length - 1] + 1;
    const i = this.rows.findIndex(({ cells }) => cells.length < length);
    if (i < 0) return;
    const { number, cells } = this.rows[i];
    throw new InvalidInputError(
      `row ${number}: the line of ${quote(String(this.at(i, 0)))} has ${cells.length} cells; expected ${length}`,
    );
  }

  /** Refuses a cell in column `from` or beyond. */
  checkEndsBefore(from: number, expected: string): void {
    if (this.width <= from) return;
    const i = this.column(from).cells.findIndex(isFilled);
    this.refuse(i, from, `${quote(String(this.at(i, from)))} is one cell too many; expected ${expected}`);
  }

  /** Refuses a column of values that has no header. */
  checkHeaders(): void {
    const j = this.row(0, 1).cells.indexOf('') + 1;
    if (j === 0) return;
    const i = this.column(j).cells.findIndex(isFilled);
    const hint = this.origin.delimiter === ',' && j > 1 ? ' (a number or a name that holds a comma needs quotes)' : '';
    const [cell, id] = [j, 0].map((k) => quote(String(this.at(i, k))));
    this.refuse(i, j, `${cell} in the line of ${id} has no header: ${this.place(0, j)} is empty${hint}`);
  }
}

export function range(from: number, to: number): number[] {
  const list: number[] = [];
  for (let k = from; k < to; k++) list.push(k);
  return list;
}

export function idAt(line: Line, k: number, subject: string): string {
  return (
    canonicalId(String(line.cells[k])) || refuseCell(line, k, `the cell is empty; expected the id of the ${subject}`)
  );
}

/** The ids in a line. None may be empty or repeated. */
export function idsOf(line: Line, subject: string): string[] {
  const seen = new Map<string, number>();
  return line.cells.map((_, k) => {
    const id = idAt(line, k, subject);
    const first = seen.get(id);
    if (first !== undefined) {
      refuseCell(line, k, `the ${subject} ${quote(id)} is repeated; it first stands in ${line.place(first)}`);
    }
    seen.set(id, k);
    return id;
  });
}

/** Between spaces an empty cell leaves no trace, so the cells after it would slide into the wrong column. */
function checkSpacedRows([header, ...body]: readonly ShiftedRow[]): void {
  const width = header.cells.length + (header.shift ?? 0);
  const odd = body.find(({ cells }) => cells.length !== width);
  if (!odd) return;
  throw new InvalidInputError(
    `row ${odd.number} (${quote(String(odd.cells[0]))}) has ${odd.cells.length} cells, and row ${header.number} has ` +
      `${width}; where spaces separate the cells, quote those that hold one, and write "" for an empty one`,
  );
}
