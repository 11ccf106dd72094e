import { ArgumentError, quote } from './errors.js';
import { distinctIds, positionsOf } from './ids.js';
import { type Entry, numberOf } from './value.js';

/** Follows the refusal of a cell without a value. */
export const GAP_WAY_OUT = 'fillGaps can fill a gap, and screen can drop its alternative';

/** The evaluation of alternatives (rows) on criteria (columns). A cell may be empty, or hold something else than a number. */
export class PerformanceTable {
  readonly alternatives: readonly string[];
  readonly criteria: readonly string[];
  private complete?: boolean;

  /**
   * Takes over `numbers`, which the caller must not change afterwards. They run column by column: row i of column j is
   * at j · n + i. NaN marks a cell without a number, and `others` holds what such a cell has instead, at the same index.
   */
  constructor(
    alternatives: readonly string[],
    criteria: readonly string[],
    readonly numbers: Float64Array,
    readonly others: ReadonlyMap<number, Entry> = new Map(),
  ) {
    if (numbers.length !== alternatives.length * criteria.length) {
      throw new ArgumentError(
        `${numbers.length} numbers do not fill ${alternatives.length} × ${criteria.length} cells`,
      );
    }
    this.alternatives = distinctIds(alternatives);
    this.criteria = distinctIds(criteria);
  }

  /** The table whose row i and column j hold `entryAt(i, j)`; `undefined` leaves a cell empty. */
  static of(
    alternatives: readonly string[],
    criteria: readonly string[],
    entryAt: (i: number, j: number) => Entry | undefined,
  ): PerformanceTable {
    const n = alternatives.length;
    const numbers = new Float64Array(n * criteria.length);
    const others = new Map<number, Entry>();
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < criteria.length; j++) {
        const entry = entryAt(i, j);
        const number = entry === undefined ? undefined : numberOf(entry);
        numbers[j * n + i] = number ?? NaN;
        if (number === undefined && entry !== undefined) others.set(j * n + i, entry);
      }
    }
    return new PerformanceTable(alternatives, criteria, numbers, others);
  }

  /** From one list of entries for each alternative, in the order of `criteria`. */
  static fromRows(
    criteria: readonly string[],
    rows: Iterable<readonly [alternative: string, entries: readonly (Entry | undefined)[]]>,
  ): PerformanceTable {
    if (!rows?.[Symbol.iterator]) throw new ArgumentError('the rows must be pairs [id, entries], as in a Map');
    const list = [...rows];
    for (const [id, { length }] of list) {
      if (length !== criteria.length) {
        throw new ArgumentError(`the row ${quote(id)} has ${length} cells for ${criteria.length} columns`);
      }
    }
    const alternatives = list.map(([id]) => id);
    return PerformanceTable.of(alternatives, criteria, (i, j) => list[i][1][j]);
  }

  /** The numbers of the j-th criterion: a view, not to be changed. */
  column(j: number): Float64Array {
    const n = this.alternatives.length;
    return this.numbers.subarray(j * n, (j + 1) * n);
  }

  /** The number in row i and column j, or NaN. */
  at(i: number, j: number): number {
    return this.numbers[j * this.alternatives.length + i];
  }

  entryAt(i: number, j: number): Entry | undefined {
    const index = j * this.alternatives.length + i;
    return Number.isNaN(this.numbers[index]) ? this.others.get(index) : this.numbers[index];
  }

  getEntry(alternative: string, criterion: string): Entry | undefined {
    const i = positionsOf(this.alternatives).get(alternative);
    const j = positionsOf(this.criteria).get(criterion);
    return i === undefined || j === undefined ? undefined : this.entryAt(i, j);
  }

  /** Whether every cell holds a finite number. */
  isComplete(): boolean {
    return (this.complete ??= allFinite(this.numbers));
  }

  /** These rows and columns, in this order. An id that the table lacks gives empty cells. */
  select(alternatives: readonly string[], criteria: readonly string[]): PerformanceTable {
    if (sameIds(alternatives, this.alternatives) && sameIds(criteria, this.criteria)) return this;
    const rows = locate(alternatives, this.alternatives);
    const columns = locate(criteria, this.criteria);
    return PerformanceTable.of(alternatives, criteria, (i, j) =>
      rows[i] < 0 || columns[j] < 0 ? undefined : this.entryAt(rows[i], columns[j]),
    );
  }

  /** A table of the same shape, in which `fill` writes each column from this table's. */
  mapColumns(fill: (target: Float64Array, column: Float64Array, j: number) => void): PerformanceTable {
    const table = new PerformanceTable(this.alternatives, this.criteria, new Float64Array(this.numbers.length));
    for (let j = 0; j < this.criteria.length; j++) fill(table.column(j), this.column(j), j);
    return table;
  }
}

function allFinite(numbers: Float64Array): boolean {
  let k = 0;
  // Four at a time is twice as fast. A sum that is not finite may only have overflowed, so the rest go one by one.
  while (k + 3 < numbers.length && Number.isFinite(numbers[k] + numbers[k + 1] + (numbers[k + 2] + numbers[k + 3])))
    k += 4;
  for (; k < numbers.length; k++) if (!Number.isFinite(numbers[k])) return false;
  return true;
}

function sameIds(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((id, i) => id === b[i]));
}

function locate(wanted: readonly string[], among: readonly string[]): number[] {
  const positions = positionsOf(among);
  return wanted.map((id) => positions.get(id) ?? -1);
}
