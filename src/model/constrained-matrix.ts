import { checkChoice, describeArgument, indexKeys } from './arguments.js';
import { ArgumentError, StateError } from './errors.js';
import { LiveKeys } from './live-views.js';
import { type Cell, type Cells, DenseCells, SparseCells } from './matrix-cells.js';

export type { Cell };

export const ValidatorType = Object.freeze({ ALL: 'ALL', FUZZY: 'FUZZY', BINARY: 'BINARY' });
export type ValidatorType = keyof typeof ValidatorType;

/** Tells valid numbers from invalid ones. No matrix holds NaN, whatever its validator says. */
export interface Validator {
  isValid(value: number): boolean;
}

/** The validator that each type names. */
export const Validator: Readonly<Record<ValidatorType, Validator>> = Object.freeze({
  ALL: Object.freeze({ isValid: (value: number) => !Number.isNaN(value) }),
  FUZZY: Object.freeze({ isValid: (value: number) => value >= 0 && value <= 1 }),
  BINARY: Object.freeze({ isValid: (value: number) => value === 0 || value === 1 }),
});

const MOST_CELLS_SHOWN = 100;

/** A matrix with gaps, whose values all satisfy its validator. A row or a column exists while it holds a value. */
export class ConstrainedMatrix<Row, Column> implements Iterable<Cell<Row, Column>> {
  private validator: Validator;
  private cells: Cells<Row, Column> = new SparseCells();
  private valueCount = 0;
  private readonly rowCounts = new Map<Row, number>();
  private readonly columnCounts = new Map<Column, number>();
  /** How many values each watched validator rejects. */
  private readonly violations = new Map<Validator, number>();

  /** `isCompatible` and `setValidator` take constant time for the `watched` types. */
  constructor(validator: ValidatorType | Validator, watched: Iterable<ValidatorType> = []) {
    this.validator = validatorOf(validator);
    for (const type of watched) this.violations.set(validatorOf(type), 0);
  }

  /**
   * Takes over `numbers`, which the caller must not change afterwards. Row i and column j are at i · columns + j, and
   * NaN is a gap. The matrix costs no more than that array until its first change, which makes it sparse.
   */
  static dense<Row, Column>(
    validator: ValidatorType | Validator,
    rows: Iterable<Row>,
    columns: Iterable<Column>,
    numbers: Float64Array,
  ): ConstrainedMatrix<Row, Column> {
    const matrix = new ConstrainedMatrix<Row, Column>(validator);
    matrix.adopt(new DenseCells(rows, columns, numbers));
    return matrix;
  }

  /** Stores or overwrites. An invalid value gives false, and any former value stays. */
  put(row: Row, column: Column, value: number): boolean {
    if (!this.isValid(value)) return false;
    const former = this.cells.get(row, column);
    if (Object.is(former, value)) return true;
    this.writableCells().set(row, column, value);
    if (former === undefined) this.countCell(row, column, 1);
    else this.countViolations(former, -1);
    this.countViolations(value, 1);
    return true;
  }

  getEntry(row: Row, column: Column): number | undefined {
    return this.cells.get(row, column);
  }

  /** Returns the former value. */
  remove(row: Row, column: Column): number | undefined {
    const former = this.cells.get(row, column);
    if (former === undefined) return undefined;
    this.writableCells().delete(row, column);
    this.countCell(row, column, -1);
    this.countViolations(former, -1);
    return former;
  }

  /** Copies every value of `source` over this matrix, or none and gives false if one of them is invalid here. */
  populateFrom(source: ConstrainedMatrix<Row, Column>): boolean {
    if (!source.isCompatible(this.validator)) return false;
    for (const { row, column, value } of source) this.put(row, column, value);
    return true;
  }

  isValid(value: number): boolean {
    return typeof value === 'number' && !Number.isNaN(value) && this.validator.isValid(value);
  }

  /** Whether every value stored now satisfies `type`. */
  isCompatible(type: ValidatorType | Validator): boolean {
    const validator = validatorOf(type);
    if (validator === this.validator || validator === Validator.ALL) return true;
    const violations = this.violations.get(validator);
    return violations === undefined ? this.every(({ value }) => validator.isValid(value)) : violations === 0;
  }

  setValidator(type: ValidatorType | Validator): void {
    if (!this.isCompatible(type)) throw new StateError(`the matrix holds a value that ${nameOf(type)} rejects`);
    this.validator = validatorOf(type);
  }

  /** Live and read-only. */
  getRows(): ReadonlySet<Row> {
    return new LiveKeys(this.rowCounts);
  }

  /** Live and read-only. */
  getColumns(): ReadonlySet<Column> {
    return new LiveKeys(this.columnCounts);
  }

  getValueCount(): number {
    return this.valueCount;
  }

  isEmpty(): boolean {
    return this.valueCount === 0;
  }

  isComplete(): boolean {
    return this.valueCount === this.rowCounts.size * this.columnCounts.size;
  }

  /** The same values in the same cells. Order and validators do not count. */
  equals(other: unknown): boolean {
    return other instanceof ConstrainedMatrix && this.approxEquals(other, 0);
  }

  approxEquals(other: ConstrainedMatrix<Row, Column> | undefined, imprecision: number): boolean {
    if (!(imprecision >= 0)) {
      throw new ArgumentError(`the imprecision must be zero or more, found ${describeArgument(imprecision)}`);
    }
    if (!(other instanceof ConstrainedMatrix) || other.valueCount !== this.valueCount) return false;
    return this.every(({ row, column, value }) => {
      const theirs = other.getEntry(row, column);
      // Two equal infinities differ by NaN.
      return theirs !== undefined && (theirs === value || Math.abs(theirs - value) <= imprecision);
    });
  }

  /** A new row-major array over these axes, with NaN in the gaps. Cells outside the axes are left out. */
  toDense(rows: Iterable<Row>, columns: Iterable<Column>): Float64Array {
    const rowPositions = indexKeys(rows, 'row');
    const columnPositions = indexKeys(columns, 'column');
    const numbers = new Float64Array(rowPositions.size * columnPositions.size).fill(NaN);
    this.cells.copyTo(numbers, rowPositions, columnPositions);
    return numbers;
  }

  /** The filled cells, row by row. */
  [Symbol.iterator](): Iterator<Cell<Row, Column>> {
    return this.cells[Symbol.iterator]();
  }

  toString(): string {
    const shown: string[] = [];
    for (const { row, column, value } of this) {
      if (shown.push(`(${String(row)}, ${String(column)}): ${value}`) === MOST_CELLS_SHOWN) break;
    }
    if (shown.length < this.valueCount) shown.push(`and ${this.valueCount - shown.length} more`);
    return `{${shown.join(', ')}}`;
  }

  private every(test: (cell: Cell<Row, Column>) => boolean): boolean {
    for (const cell of this) if (!test(cell)) return false;
    return true;
  }

  private adopt(cells: DenseCells<Row, Column>): void {
    const { validator } = this;
    const inColumn = new Uint32Array(cells.columns.size);
    for (const [row, i] of cells.rows) {
      const line = cells.line(i);
      let inRow = 0;
      for (let j = 0; j < line.length; j++) {
        if (Number.isNaN(line[j])) continue;
        if (!validator.isValid(line[j])) throw invalidCell(row, [...cells.columns.keys()][j], line[j]);
        inRow++;
        inColumn[j]++;
      }
      addTo(this.rowCounts, row, inRow);
      this.valueCount += inRow;
    }
    for (const [column, j] of cells.columns) addTo(this.columnCounts, column, inColumn[j]);
    this.cells = cells;
  }

  private writableCells(): SparseCells<Row, Column> {
    return this.cells instanceof SparseCells ? this.cells : (this.cells = new SparseCells(this.cells));
  }

  private countCell(row: Row, column: Column, change: 1 | -1): void {
    this.valueCount += change;
    addTo(this.rowCounts, row, change);
    addTo(this.columnCounts, column, change);
  }

  private countViolations(value: number, change: 1 | -1): void {
    for (const [validator, count] of this.violations) {
      if (!validator.isValid(value)) this.violations.set(validator, count + change);
    }
  }
}

function validatorOf(type: ValidatorType | Validator): Validator {
  if (typeof type === 'object' && typeof type?.isValid === 'function') return type;
  checkChoice(type as ValidatorType, ValidatorType, 'the validator');
  return Validator[type as ValidatorType];
}

function nameOf(type: ValidatorType | Validator): string {
  return typeof type === 'string' ? `the validator ${type}` : 'the validator';
}

function invalidCell(row: unknown, column: unknown, value: number): ArgumentError {
  const place = `row ${describeArgument(row)} and column ${describeArgument(column)}`;
  return new ArgumentError(`the validator rejects the value ${value} in ${place}`);
}

/** A key stays only while its count is above zero. */
function addTo<Key>(counts: Map<Key, number>, key: Key, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count > 0) counts.set(key, count);
  else counts.delete(key);
}
