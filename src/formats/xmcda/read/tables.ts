import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Details, Pair } from '../../../model/fragment.js';
import { defaultLimits } from '../../../model/limits.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { type Entry, numberOf, type Value, valuesOf } from '../../../model/value.js';
import type { Element } from './element.js';
import { entryOf, readEntry, readValueIds, readValue, valueElements } from './values.js';
import type { Reading } from './context.js';
import type { Kind } from '../vocabulary.js';

// These tags can be very long, so they are read record by record while the document is being parsed.

export function readValues(list: Element, kind: Kind, reading: Reading): [Map<string, Entry>, Details] {
  const valueIds = new Map<string, (string | undefined)[]>();
  const entries = reading.keyed(reading.records(list, `${kind}Value`, `${kind}Values`), kind, (record, id) => {
    const ids = kind === 'criterion' && reading.options.tags && readValueIds(record);
    if (ids) valueIds.set(id, ids);
    return readEntry(record, reading);
  });
  return [entries, valueIds.size > 0 ? { valueIds } : {}];
}

/** The same for a list that gives each id several records of one length, as SMAA does for each rank. */
export function readRepeatedValues(list: Element, kind: Kind, reading: Reading): [Map<string, Entry>, Details] {
  const entries = new Map<string, Entry>();
  const lengths = new Set<number>();
  let repeat: Element | undefined;
  for (const record of reading.records(list, `${kind}Value`, `${kind}Values`)) {
    for (const [id, entry] of reading.keyed([record], kind, () => readEntry(record, reading))) {
      const known = entries.get(id);
      if (known !== undefined) repeat ??= record;
      entries.set(id, known === undefined ? entry : [...valuesOf(known), ...valuesOf(entry)]);
      lengths.add(valuesOf(entry).length);
    }
  }
  const [valuesPerRecord] = lengths;
  if (!repeat) return [entries, {}];
  if (lengths.size > 1 || valuesPerRecord === 1)
    reading.keyed([repeat], kind, (one) => one.fault('the id is repeated'));
  return [entries, { valuesPerRecord }];
}

/** The cells of one criterion. A row that it has no cell for is a hole, and NaN stands for a cell without a number. */
interface Column {
  readonly numbers: number[];
  readonly others: Map<number, Entry>;
}

export function readPerformanceTable(table: Element, reading: Reading): PerformanceTable {
  const columns = new Map<string, Column>();
  let rowCount = 0;
  let cellCount = 0;

  function readCell(cell: Element, criterion: string, row: number): void {
    let column = columns.get(criterion);
    if (!column) columns.set(criterion, (column = { numbers: [], others: new Map() }));
    if (column.numbers.length > row) cell.fault('the cell is repeated');
    const entry = readEntry(cell, reading);
    const isKept = entry === undefined || (reading.options.keepTypes && typeof entry !== 'number');
    const number = isKept ? undefined : numberOf(entry);
    cellCount++;
    column.numbers[row] = number ?? NaN;
    if (number === undefined && entry !== undefined) column.others.set(row, entry);
  }

  const rows = reading.keyed(reading.records(table, 'alternativePerformances'), 'alternative', (row, alternative) => {
    let criterion: string | undefined;
    const subject = (): string => `alternative ${quote(alternative)}${criterion ? ` on ${quote(criterion)}` : ''}`;
    for (const cell of row.all('performance')) {
      criterion = undefined;
      reading.attempt(
        cell,
        () => readCell(cell, (criterion = reading.reference(cell, 'criterion')), rowCount),
        subject,
      );
    }
    return rowCount++;
  });

  // Empty cells take room too, so a short document could otherwise claim all the memory.
  if (rowCount * columns.size - cellCount > defaultLimits.maxEntries) {
    throw new InvalidInputError(
      `The table has only ${cellCount} performances for ${rowCount} alternatives and ${columns.size} criteria.`,
    );
  }
  const numbers = new Float64Array(rowCount * columns.size).fill(NaN);
  const others = new Map<number, Entry>();
  [...columns.values()].forEach((column, j) => {
    numbers.set(column.numbers, j * rowCount);
    for (const [i, entry] of column.others) others.set(j * rowCount + i, entry);
  });
  return new PerformanceTable([...rows.keys()], [...columns.keys()], numbers, others);
}

/** A `…Matrix` of rows, or XMCDA 2 `…Comparisons` of pairs. */
export function readRelation(relation: Element, kind: Kind, reading: Reading): Pair[] {
  const pairs: Pair[] = [];
  const columnsByRow = new Map<string, Set<string>>();

  function add(cell: Element, initial: string, terminal: string): void {
    const columns = columnsByRow.get(initial) ?? new Set();
    columnsByRow.set(initial, columns);
    const read = (): Pair => {
      const pair = readPair(cell, initial, terminal, reading);
      // A label may say on which part of a hierarchy the pair holds.
      const mayRepeat = reading.options.converting && typeof pair.value === 'string';
      return columns.has(terminal) && !mayRepeat ? cell.fault('it is repeated') : pair;
    };
    reading.attempt(
      cell,
      () => pairs.push(read()),
      () => `the pair (${quote(initial)}, ${quote(terminal)})`,
    );
    columns.add(terminal);
  }

  if (relation.name.endsWith('Matrix')) {
    for (const row of reading.records(relation, 'row')) {
      const initial = reading.attempt(row, () => reading.reference(row, kind));
      if (initial === undefined) continue;
      for (const cell of row.all('column'))
        reading.attempt(cell, () => add(cell, initial, reading.reference(cell, kind)));
    }
    return pairs;
  }
  for (const list of relation.begun()) {
    if (list.name !== 'pairs') continue;
    list.used = true;
    for (const pair of reading.records(list, 'pair')) {
      const end = (name: string): string => reading.reference(pair.one(name), kind);
      reading.attempt(pair, () => add(pair, end('initial'), end('terminal')));
    }
  }
  return pairs;
}

function readPair(cell: Element, row: string, column: string, reading: Reading): Pair {
  const values = valueElements(cell);
  const isBare = values.length === 1 && values[0].parent === cell;
  if (isBare || !values.some(hasId)) {
    const value = entryOf(values, reading);
    return value === undefined ? { row, column } : { row, column, value };
  }
  const partials = new Map<string, Value>();
  for (const element of values.filter(hasId)) {
    const criterion = reading.ownId(element);
    if (partials.has(criterion)) element.fault(`the value for ${quote(criterion)} is repeated`);
    partials.set(criterion, readValue(element, reading));
  }
  const value = entryOf(
    values.filter((element) => !hasId(element)),
    reading,
  );
  return value === undefined ? { row, column, partials } : { row, column, value, partials };
}

function hasId(element: Element): boolean {
  return element.attributes.id !== undefined;
}
