import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Fragment } from '../../../model/fragment.js';
import { escapeFormula } from '../cells/cell.js';
import type { Plain } from '../cells/notation.js';
import { numberColumns, type Table, tabulate } from './tabulate.js';
import { propertyNamed } from '../cells/words.js';
import { STACK_MARK } from '../several-tables.js';

type Parts = ReadonlyMap<string, readonly Fragment[]>;

/** Several tables stand one below the other, each under its title and after a blank line. */
function stacked(outputs: Parts): Plain[][] {
  const tables = tabulate(outputs);
  return tables.flatMap(({ title, header, rows }, k) => [
    ...(k > 0 ? [[]] : []),
    ...(tables.length > 1 ? [[title]] : []),
    header,
    ...rows,
  ]);
}

/** So that a million small strings never exist at once. */
const LINES_AT_ONCE = 2048;

export function writeCsv(outputs: Parts): string {
  const plain = numberColumns(outputs);
  if (!plain) return stacked(outputs).map(line).join('');
  const { header, ids, columns } = plain;
  const batches = [line(header)];
  for (let from = 0; from < ids.length; from += LINES_AT_ONCE) {
    const end = from + LINES_AT_ONCE;
    // JSON spells a finite number as String does, and keeps no cache of the texts.
    const numerals = columns.map((numbers) =>
      JSON.stringify([...numbers.subarray(from, end)])
        .slice(1, -1)
        .split(','),
    );
    const lines = ids
      .slice(from, end)
      .map((id, i) => `${numerals.reduce((text, one) => `${text},${one[i]}`, field(id))}\n`);
    batches.push(lines.join(''));
  }
  return batches.join('');
}

export function writeProblemCsv(parts: Parts): string {
  return (asOneTable(parts) ?? stacked(parts)).map(line).join('');
}

export async function writeProblemWorkbook(parts: Parts): Promise<Uint8Array> {
  const tables = (): Table[] => [...parts].flatMap((part) => tabulate(new Map([part])));
  const rows = asOneTable(parts) ?? [
    [STACK_MARK],
    ...tables().flatMap(({ title, header, rows }) => [[], [title], header, ...rows]),
  ];
  return (await import('./xlsx.js')).writeWorkbook([{ name: 'problem', rows }]);
}

/** A problem as one table, with a row for each property of its criteria, where it fits in one. */
function asOneTable(parts: Parts): Plain[][] | undefined {
  const [table] = tabulate(new Map([['performanceTable', parts.get('performanceTable') ?? []]]));
  const rest = tabulate(new Map([...parts].filter(([port]) => port !== 'performanceTable')));
  // A plain list of all its ids says nothing that the table does not.
  const size = (subject: string): number => (subject === 'criterion' ? table?.header.length - 1 : table?.rows.length);
  const properties = rest.filter(({ header, rows }) => header.length > 1 || rows.length !== size(header[0]));
  // A parent in a hierarchy has a column without performances.
  const nodes = rest.find(({ header }) => header[1] === 'parent')?.rows ?? [];
  const parents = [...new Set(nodes.flatMap(([, parent]) => (parent === null ? [] : String(parent))))];
  const criteria = [...(table?.header.slice(1) ?? []), ...parents];
  const fits = ({ header, rows }: Table): boolean =>
    header[0] === 'criterion' &&
    header.length > 1 &&
    header.slice(1).every((name) => propertyNamed(name)) &&
    rows.every(([id]) => criteria.includes(String(id))) &&
    // A row of values has no gaps, and one of weights no words.
    header.every(
      (name, j) =>
        !parts.has(name) ||
        (rows.length >= table.header.length - 1 &&
          rows.every((row) => name !== 'weights' || typeof row[j] === 'number')),
    );
  if (parts.get('performanceTable')?.length !== 1 || !properties.every(fits)) return undefined;
  const misread = table.rows.find(([id]) => (propertyNamed(String(id)) ?? 'parent') !== 'parent');
  if (misread) {
    throw new InvalidInputError(
      `in a sheet, the alternative ${quote(String(misread[0]))} would describe the criteria; rename it.`,
    );
  }
  const propertyRows = properties.flatMap(({ header, rows }) =>
    header
      .slice(1)
      .map((name, k) => [name, ...criteria.map((id) => rows.find((row) => row[0] === id)?.[k + 1] ?? null)]),
  );
  const body = parents.length > 0 ? table.rows.map((row) => [...row, ...parents.map(() => null)]) : table.rows;
  return [[...table.header, ...parents], ...propertyRows, ...body];
}

function line(cells: readonly Plain[]): string {
  return `${cells.map(field).join(',')}\n`;
}

function field(cell: Plain): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  if (/^\w+$/.test(cell)) return cell;
  const text = cell.replace(/\S.*/s, escapeFormula);
  // Any delimiter is quoted, since a spreadsheet of another country would start a cell, and a formula, after it.
  return /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
