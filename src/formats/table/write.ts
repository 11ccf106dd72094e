import type { Fragment } from '../../model/fragment.js';
import { escapeFormula } from './cell.js';
import type { Plain } from './notation.js';
import { tabulate } from './tabulate.js';

/** A service's outputs as CSV. Several tables stand one below the other, each under its title and after a blank line. */
export function writeCsv(outputs: ReadonlyMap<string, readonly Fragment[]>): string {
  const tables = tabulate(outputs);
  return tables
    .map(({ title, header, rows }) => [...(tables.length > 1 ? [[title]] : []), header, ...rows].map(line).join(''))
    .join('\n');
}

function line(cells: readonly Plain[]): string {
  return `${cells.map(field).join(',')}\n`;
}

function field(cell: Plain): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = cell.replace(/\S.*/s, escapeFormula);
  // Any delimiter is quoted, since a spreadsheet of another country would start a cell, and a formula, after it.
  return /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
