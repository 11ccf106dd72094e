// What a row looks like before anything is known of its table.
import { type Cell, isFilled, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { areDirections, isGap, propertyNamed, propertyPerhapsNamed } from '../cells/words.js';
import { isFailure } from './sheet.js';

export const startOf = ({ cells }: Row): number => cells.findIndex(isFilled);

export const endOf = ({ cells }: Row): number => cells.findLastIndex(isFilled);

export const labelOf = (row: Row): Cell => row.cells[startOf(row)];

/** A title or a note has one cell. */
export const isLone = (row: Row): boolean => startOf(row) === endOf(row);

export function isWord(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && !isGap(cell) && !isNumeral(cell) && !isFailure(cell);
}

/** Whether a number follows the first cell. */
export function hasValues(row: Row): boolean {
  for (let k = row.cells.length - 1, start = startOf(row); k > start; k--)
    if (row.cells[k] !== '' && (isNumeral(row.cells[k]) || isFailure(row.cells[k]))) return true;
  return false;
}

/** Whether a row says something of the criteria, by its label or because it holds directions. */
export function describesCriteria(row: Row): boolean {
  const property = propertyNamed(labelOf(row));
  // A table of weights may have that word in its corner.
  if (property === 'weight' || property === 'target') return hasValues(row);
  if (property ?? /^(unit|labels)$/.test(propertyPerhapsNamed(labelOf(row)) ?? '')) return true;
  return areDirections(row.cells.slice(startOf(row) + 1));
}

/** Whether most numbers of a row are computed from other cells. */
export function isComputed({ cells, formulas }: Row, offset = 0): boolean {
  if (!formulas) return false;
  const numbers = cells.flatMap((cell, k) => (typeof cell === 'number' || isFailure(cell) ? k + offset : []));
  return 2 * numbers.filter((k) => formulas.has(k)).length > numbers.length;
}

/** Whether `row` has words above most numbers of `values`. */
export function heads(row: Row, values: Row): boolean {
  const numbers = values.cells.flatMap((cell, k) => (k > startOf(values) && isNumeral(cell) ? k : []));
  return 2 * numbers.filter((k) => isWord(row.cells[k])).length > numbers.length;
}
