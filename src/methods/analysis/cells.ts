import { positionsOf } from '../../model/ids.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { type Entry, numberOf } from '../../model/value.js';

export type Cell = readonly [alternative: string, criterion: string, entry: Entry | undefined];

/** A copy of the table in which these cells hold other entries. */
export function withCells(table: PerformanceTable, cells: readonly Cell[]): PerformanceTable {
  const { alternatives, criteria } = table;
  const [numbers, others] = [table.numbers.slice(), new Map(table.others)];
  for (const [alternative, criterion, entry] of cells) {
    const [i, j] = [positionsOf(alternatives).get(alternative), positionsOf(criteria).get(criterion)] as number[];
    const index = j * alternatives.length + i;
    numbers[index] = numberOf(entry ?? null) ?? NaN;
    if (entry !== undefined && Number.isNaN(numbers[index])) others.set(index, entry);
    else others.delete(index);
  }
  return new PerformanceTable(alternatives, criteria, numbers, others);
}

/** A number as a sentence shows it. */
export function inWords(x: number, digits = 3): string {
  return String(Math.abs(x) >= 10 ** digits ? Math.round(x) : Number(x.toPrecision(digits)));
}
