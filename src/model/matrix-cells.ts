import { indexKeys } from './arguments.js';
import { ArgumentError } from './errors.js';

export interface Cell<Row, Column> {
  readonly row: Row;
  readonly column: Column;
  readonly value: number;
}

/** Where a matrix keeps its values. It iterates row by row. */
export interface Cells<Row, Column> extends Iterable<Cell<Row, Column>> {
  get(row: Row, column: Column): number | undefined;
  /** Writes the values at these positions of a row-major array, and leaves the rest of it alone. */
  copyTo(target: Float64Array, rows: ReadonlyMap<Row, number>, columns: ReadonlyMap<Column, number>): void;
}

/** Memory in proportion to the values. */
export class SparseCells<Row, Column> implements Cells<Row, Column> {
  private readonly rows = new Map<Row, Map<Column, number>>();

  constructor(cells: Iterable<Cell<Row, Column>> = []) {
    for (const { row, column, value } of cells) this.set(row, column, value);
  }

  get(row: Row, column: Column): number | undefined {
    return this.rows.get(row)?.get(column);
  }

  set(row: Row, column: Column, value: number): void {
    const values = this.rows.get(row);
    if (values) values.set(column, value);
    else this.rows.set(row, new Map<Column, number>().set(column, value));
  }

  delete(row: Row, column: Column): void {
    const values = this.rows.get(row);
    if (values?.delete(column) && values.size === 0) this.rows.delete(row);
  }

  copyTo(target: Float64Array, rows: ReadonlyMap<Row, number>, columns: ReadonlyMap<Column, number>): void {
    for (const [row, i] of rows) {
      this.rows.get(row)?.forEach((value, column) => {
        const j = columns.get(column);
        if (j !== undefined) target[i * columns.size + j] = value;
      });
    }
  }

  *[Symbol.iterator](): Iterator<Cell<Row, Column>> {
    for (const [row, values] of this.rows) {
      for (const [column, value] of values) yield { row, column, value };
    }
  }
}

/** One row-major array with NaN in the gaps. It is never written to, so its maker may go on reading it. */
export class DenseCells<Row, Column> implements Cells<Row, Column> {
  readonly rows: ReadonlyMap<Row, number>;
  readonly columns: ReadonlyMap<Column, number>;

  constructor(
    rows: Iterable<Row>,
    columns: Iterable<Column>,
    private readonly numbers: Float64Array,
  ) {
    this.rows = indexKeys(rows, 'row');
    this.columns = indexKeys(columns, 'column');
    if (numbers.length !== this.rows.size * this.columns.size) {
      throw new ArgumentError(`${numbers.length} numbers do not fill ${this.rows.size} × ${this.columns.size} cells`);
    }
  }

  get(row: Row, column: Column): number | undefined {
    const i = this.rows.get(row);
    const j = this.columns.get(column);
    if (i === undefined || j === undefined) return undefined;
    const value = this.numbers[i * this.columns.size + j];
    return Number.isNaN(value) ? undefined : value;
  }

  /** The i-th row: a view. */
  line(i: number): Float64Array {
    return this.numbers.subarray(i * this.columns.size, (i + 1) * this.columns.size);
  }

  copyTo(target: Float64Array, rows: ReadonlyMap<Row, number>, columns: ReadonlyMap<Column, number>): void {
    const places = Int32Array.from(this.columns.keys(), (column) => columns.get(column) ?? -1);
    for (const [row, i] of rows) {
      const source = this.rows.get(row);
      if (source === undefined) continue;
      const line = this.line(source);
      const start = i * columns.size;
      for (let j = 0; j < line.length; j++) if (places[j] >= 0) target[start + places[j]] = line[j];
    }
  }

  *[Symbol.iterator](): Iterator<Cell<Row, Column>> {
    const columns = [...this.columns.keys()];
    for (const [row, i] of this.rows) {
      const line = this.line(i);
      for (let j = 0; j < line.length; j++) {
        if (!Number.isNaN(line[j])) yield { row, column: columns[j], value: line[j] };
      }
    }
  }
}
