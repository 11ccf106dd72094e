import { InvalidInputError, LimitError, quote } from '../../../model/errors.js';
import { canonicalId } from '../../../model/ids.js';
import {
  type Cell,
  columnLetters,
  type Grid,
  isFilled,
  type Line,
  MOST_TITLE_ROWS,
  type OnSkip,
  placeOf,
  refuseCell,
  type Row,
} from '../cells/cell.js';
import { NumberReader } from '../cells/numbers.js';
import { isNumeral } from '../cells/numeral.js';
import { directionNamed, isCorner, propertyNamed } from '../cells/words.js';
import { NOT_CALCULATED } from '../files/worksheet.js';

const FORMULA_ERROR = /^(#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!)|Err:\d{3})$/;
const ID_LIKE = /^(?!parameters$|assignments$|profiles$)[a-z]\w*$/;

/** A row whose cells belong `shift` columns to the right of where they stand. */
interface SheetRow extends Row {
  readonly shift?: number;
}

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
    private readonly rows: readonly SheetRow[],
    private readonly columns: readonly number[],
    private readonly origin: Omit<Grid, 'rows' | 'emptyRows'>,
    private readonly flipped = false,
  ) {
    [this.height, this.width] = flipped ? [columns.length, rows.length] : [rows.length, columns.length];
  }

  static of(grid: Grid, maxBytes: number, shape: Shape = {}): Sheet {
    const { ragged = false, hasCorner = ragged, onSkip } = shape;
    const body: readonly SheetRow[] = shape.isHeaded ? grid.rows : withoutTitles(grid.rows, ragged);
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

export function filledColumns(rows: readonly SheetRow[]): number[] {
  const filled: boolean[] = [];
  for (const { cells, shift = 0 } of rows) {
    for (let k = 0; k < cells.length; k++) if (cells[k] !== '') filled[k + shift] = true;
  }
  return Object.keys(filled).map(Number);
}

/** A title needs no word, unless it may have been meant as data. */
export function reportTitles(rows: readonly Row[], onSkip?: OnSkip): void {
  for (const { number, cells } of rows) {
    const [first, ...rest] = cells.filter(isFilled);
    if (rest.some((cell) => isNumeral(cell) || directionNamed(cell)))
      onSkip?.(`row ${number} (${quote(String(first))}) is passed over as a title above the header`);
  }
}

function withoutTitles(rows: readonly Row[], ragged: boolean): readonly Row[] {
  const count = ({ cells }: Row, from = 0): number => cells.slice(from).filter(isFilled).length;
  const wide = rows.findIndex((row) => count(row) > 1);
  if (wide < 0) return rows;
  const [first, second, third] = filledColumns(rows.slice(wide));
  const isHeader = ({ cells }: Row): boolean =>
    !propertyNamed(cells[first] ?? '') &&
    !cells.some(isNumeral) &&
    !cells.slice(second).every((cell) => cell === '' || directionNamed(cell)) &&
    !(cells.some(propertyNamed) && directionNamed(cells[first] ?? ''));

  // A title may hold a delimiter, and headings may group the columns. A fuller row of words below gives them away.
  if (!ragged && rows.slice(-2).some(({ cells }) => cells.some(isNumeral))) {
    let fullest = 0;
    for (const [k, row] of rows.slice(wide, wide + MOST_TITLE_ROWS).entries()) {
      if (k > 0 && isHeader(row) && count(row, second) > fullest) return rows.slice(wide + k);
      if (count(row, second) >= count(rows[rows.length - 1], second)) break;
      fullest = Math.max(fullest, count(row, second));
    }
  }
  // The header of a single column of values is a single cell too.
  const lone = rows.slice(0, wide).findLastIndex(({ cells }) => isFilled(cells[second] ?? ''));
  const headed = isHeader(rows[wide]) && (third !== undefined || isCorner(rows[wide].cells[first] ?? ''));
  if (headed) return rows.slice(wide);
  // Among records, an id that has lost its value is no title.
  const bare = ragged ? rows.slice(0, wide).findIndex(({ cells }) => ID_LIKE.test(String(cells[first] ?? ''))) : -1;
  return rows.slice([lone, bare, wide].find((k) => k >= 0));
}

/** R writes a header with one cell fewer than the rows below it. */
function lacksCorner([header, ...body]: readonly Row[], delimiter: string | undefined): boolean {
  const { cells } = header;
  if (body.length === 0 || !cells.every(isFilled) || isCorner(cells[0]) || cells.some(isNumeral)) return false;
  if (!body.every((row) => row.cells.length === cells.length + 1)) return false;
  if (!body.some((row) => isFilled(row.cells[cells.length]))) return false;
  // An unquoted decimal comma in every row looks the same.
  return delimiter !== ',' || body.some((row) => !/,-?\d+,\d/.test(row.cells.join()));
}

/** Between spaces an empty cell leaves no trace, so the cells after it would slide into the wrong column. */
function checkSpacedRows([header, ...body]: readonly SheetRow[]): void {
  const width = header.cells.length + (header.shift ?? 0);
  const odd = body.find(({ cells }) => cells.length !== width);
  if (!odd) return;
  throw new InvalidInputError(
    `row ${odd.number} (${quote(String(odd.cells[0]))}) has ${odd.cells.length} cells, and row ${header.number} has ` +
      `${width}; where spaces separate the cells, quote those that hold one, and write "" for an empty one`,
  );
}

export function isFailure(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    (cell[0] === '#' || cell[0] === 'E') &&
    (cell === NOT_CALCULATED || FORMULA_ERROR.test(cell))
  );
}

function causeOf(failure: Cell): string {
  return failure === NOT_CALCULATED
    ? 'the formula has no saved result; open the workbook in a spreadsheet and save it again'
    : `the formula gives the error ${failure}`;
}

export function checkFormulas(rows: readonly Row[]): void {
  for (const { number, cells } of rows) {
    const k = cells.findIndex(isFailure);
    if (k >= 0) throw new InvalidInputError(`${placeOf(number, k + 1)}: ${causeOf(cells[k])}`);
  }
}
