// What a row looks like before anything is known of its table.
import { type Cell, isFilled, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { areDirections, directionIn, isGap, propertyNamed, propertyPerhapsNamed } from '../cells/words.js';
import { isFailure } from './failures.js';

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

/** Whether its numbers are years in order, or 1, 2, 3 …, as those of a header are. */
export function isNumberedHeader(row: Row): boolean {
  const cells = row.cells.filter(isFilled);
  const numbers = (isNumeral(cells[0]) ? cells : cells.slice(1)).map(Number);
  const areYears = numbers.every((year, k) => Number.isInteger(year) && year > (numbers[k - 1] ?? 1899) && year < 2100);
  return areYears || (numbers.length > 1 && numbers.every((number, k) => number === k + 1));
}

/** Whether a row says something of the criteria, by its label or because it holds directions. */
export function describesCriteria(row: Row): boolean {
  const property = propertyNamed(labelOf(row));
  // Without a corner, the header of a turned table starts with such a word too.
  const rest = row.cells.slice(startOf(row) + 1);
  const hasNames = property === 'direction' ? rest.some(isWord) && !rest.some(directionIn) : rest.some(propertyNamed);
  if (property && hasNames) return false;
  // A table of weights may have that word in its corner.
  if (property === 'weight' || property === 'target') return hasValues(row);
  if (property ?? /^(unit|labels)$/.test(propertyPerhapsNamed(labelOf(row)) ?? '')) return true;
  return areDirections(rest);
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
