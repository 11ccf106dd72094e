import { quote } from '../../../model/errors.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { type Cell, isFilled, type Line } from '../cells/cell.js';
import type { NumberReader } from '../cells/numbers.js';
import { isNumeral } from '../cells/numeral.js';
import {
  directionNamed,
  isCorner,
  keyOf,
  mayBeId,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
  subjectNamed,
} from '../cells/words.js';

/** One value for each id. */
export interface Series extends Line {
  /** Empty where the table has no header. */
  readonly label: string;
  readonly labelPlace: string;
  /** What it is known to be, whatever its label. */
  readonly role?: Property | 'alternative';
}

/** Ids, and what a table says about them, whether they run down or across. */
export interface Listing {
  readonly ids: Line;
  readonly series: readonly Series[];
  readonly numbers: NumberReader;
  readonly across: boolean;
}

/** Whether the ids run across the first row, and whether the series have labels. */
interface Layout {
  readonly across: boolean;
  readonly headed: boolean;
}

export const DOWN: Layout = { across: false, headed: true };
export const ACROSS: Layout = { across: true, headed: true };
export const BARE_DOWN: Layout = { across: false, headed: false };
export const BARE_ACROSS: Layout = { across: true, headed: false };

export function listing(sheet: Sheet, { across, headed }: Layout): Listing {
  const view = across ? sheet.transposed() : sheet;
  const top = headed ? 1 : 0;
  if (across || headed) sheet.checkHeaders();
  const series = range(1, view.width).map((j) => {
    const { cells, place } = view.column(j, top);
    return { cells, place, label: headed ? String(view.at(0, j)) : '', labelPlace: view.place(0, j) };
  });
  return { ids: view.column(0, top), series, numbers: view.numbers(top), across };
}

/** Whether the criteria run down: a column gives their directions, or every header names a property of theirs. */
export function listsCriteriaDown(sheet: Sheet): boolean {
  const headers = sheet.row(0, 1).cells;
  const isPlain = subjectNamed(sheet.at(0, 0)) === 'criterion' || !headers.some(mayBeId);
  if (headers.length > 1 && headers.every(propertyNamed) && isPlain) return true;
  // A criterion that is called `type` has a direction too, in the row of the directions.
  const holdsDirection = (cell: Cell, k: number): boolean =>
    directionNamed(cell) !== undefined && propertyNamed(sheet.at(k + 1, 0)) !== 'direction';
  return headers.some((cell, j) => isDirectionLabel(cell) && sheet.column(j + 1, 1).cells.some(holdsDirection));
}

function isDirectionLabel(cell: Cell): boolean {
  return (propertyNamed(cell) ?? propertyPerhapsNamed(cell)) === 'direction';
}

/** Finds which way a list of values runs, and whether it has a header. `isWanted` knows the labels of its series. */
export function findListing(sheet: Sheet, isWanted: (label: Cell) => boolean, ofCriteria: boolean): Listing {
  if (sheet.width < 2)
    sheet.refuse(0, 1, `the cell is empty; expected a value beside ${quote(String(sheet.at(0, 0)))}`);
  if (ofCriteria && listsCriteriaDown(sheet)) return listing(sheet, DOWN);
  const directions = sheet.column(0, 1).cells.findIndex(isDirectionLabel) + 1;
  const hasDirections = directions > 0 && sheet.row(directions, 1).cells.some(directionNamed);
  if (ofCriteria && hasDirections && !directionNamed(sheet.at(0, 1))) return listing(sheet, ACROSS);
  return listing(sheet, sheet.width === 2 ? narrowLayout(sheet, isWanted) : wideLayout(sheet, isWanted, ofCriteria));
}

/** Two columns are ids and values, except that a square of four cells may run either way. */
function narrowLayout(sheet: Sheet, isWanted: (label: Cell) => boolean): Layout {
  const [corner, beside, below] = [sheet.at(0, 0), sheet.at(0, 1), sheet.at(1, 0)];
  if (isFilled(corner) && isValue(beside) && (isNumeral(beside) || !isCorner(corner))) return BARE_DOWN;
  const isLabel = isWanted(beside) || keyOf(beside) === 'value' || propertyNamed(beside) !== undefined;
  if (sheet.height === 2 && isValue(below) && !isCorner(corner)) return BARE_ACROSS;
  if (sheet.height === 2 && isWanted(below) && !isLabel) return ACROSS;
  // A word above numbers heads them, but `0.5x` is a mistyped number.
  const isWord = /^\p{L}/u.test(String(beside)) && sheet.height > 1 && sheet.column(1, 1).cells.every(isValue);
  return isCorner(corner) || isLabel || isWord ? DOWN : BARE_DOWN;
}

function wideLayout(sheet: Sheet, isWanted: (label: Cell) => boolean, ofCriteria: boolean): Layout {
  const [corner, header, labels] = [sheet.at(0, 0), sheet.row(0, 1).cells, sheet.column(0, 1).cells];
  const holdsValues = (i: number): boolean => sheet.row(i, 1).cells.every((cell) => cell === '' || isValue(cell));
  const [wantedRow, hasWantedColumn] = [labels.findIndex(isWanted) + 1, header.some(isWanted)];
  if (wantedRow > 0 && (!hasWantedColumn || holdsValues(wantedRow))) return ACROSS;
  if (hasWantedColumn && (sheet.height !== 2 || subjectNamed(corner) || !holdsValues(1))) return DOWN;
  if (sheet.height === 2) {
    if (isFilled(corner) && isValue(labels[0])) return BARE_ACROSS;
    if (isCorner(corner)) return ACROSS;
    if (!header.every(isNumeral)) return holdsValues(1) ? ACROSS : BARE_ACROSS;
  }
  if (!isCorner(corner) && (header[0] === '' || isValue(header[0]))) {
    sheet.checkEndsBefore(2, 'an id and one value in each row (a number that holds a comma needs quotes), or a header');
  }
  return ofCriteria && labels.some(propertyNamed) ? ACROSS : DOWN;
}

function isValue(cell: Cell): boolean {
  return (
    isNumeral(cell) || cell === '+' || directionNamed(cell) !== undefined || /^(core|secondary)$/i.test(String(cell))
  );
}
