import { quote } from '../../model/errors.js';
import { type Cell, isFilled, type Line } from './cell.js';
import type { NumberReader } from './numbers.js';
import { isNumeral } from './numeral.js';
import { range, type Sheet } from './sheet.js';
import { directionNamed, isCorner, keyOf, propertyNamed, propertyPerhapsNamed } from './words.js';

/** One value for each id. */
export interface Series extends Line {
  /** Empty where the table has no header. */
  readonly label: string;
  readonly labelPlace: string;
}

/** Ids, and what a table says about them, whether they run down or across. */
export interface Listing {
  readonly ids: Line;
  readonly series: readonly Series[];
  readonly numbers: NumberReader;
  readonly across: boolean;
}

export function listing(sheet: Sheet, across: boolean, headed: boolean): Listing {
  const view = across ? sheet.transposed() : sheet;
  const top = headed ? 1 : 0;
  if (across || headed) sheet.checkHeaders();
  const series = range(1, view.width).map((j) => ({
    ...view.column(j, top),
    label: headed ? String(view.at(0, j)) : '',
    labelPlace: view.place(0, j),
  }));
  return { ids: view.column(0, top), series, numbers: view.numbers(top), across };
}

/** Whether the criteria run down: a column gives their directions, or every header names a property of theirs. */
export function listsCriteriaDown(sheet: Sheet): boolean {
  const headers = sheet.row(0, 1).cells;
  if (headers.length > 1 && headers.every(propertyNamed)) return true;
  return headers.some((cell, j) => isDirectionLabel(cell) && sheet.column(j + 1, 1).cells.some(directionNamed));
}

function isDirectionLabel(cell: Cell): boolean {
  return (propertyNamed(cell) ?? propertyPerhapsNamed(cell)) === 'direction';
}

/** Finds which way a list of values runs, and whether it has a header. `isWanted` knows the labels of its series. */
export function findListing(sheet: Sheet, isWanted: (label: Cell) => boolean, ofCriteria: boolean): Listing {
  const { height, width } = sheet;
  const [corner, beside, below] = [sheet.at(0, 0), sheet.at(0, 1), sheet.at(1, 0)];
  if (width < 2) sheet.refuse(0, 1, `the cell is empty; expected a value beside ${quote(String(corner))}`);
  if (ofCriteria && listsCriteriaDown(sheet)) return listing(sheet, false, true);
  const labels = sheet.column(0, 1).cells;
  const directions = labels.findIndex(isDirectionLabel) + 1;
  if (ofCriteria && directions > 0 && sheet.row(directions, 1).cells.some(directionNamed) && !directionNamed(beside)) {
    return listing(sheet, true, true);
  }

  if (width === 2) {
    const startsWithData = isFilled(corner) && isValue(beside) && !(isCorner(corner) && !isNumeral(beside));
    if (height === 2 && !startsWithData && !isWanted(beside) && !isValueLabel(beside)) {
      if (isWanted(below)) return listing(sheet, true, true);
      if (isValue(below) && !isCorner(corner)) return listing(sheet, true, false);
    }
    return listing(sheet, false, !startsWithData && hasHeader(sheet, isWanted));
  }

  const wantedRow = labels.findIndex(isWanted) + 1;
  const wantedColumn = sheet.row(0, 1).cells.some(isWanted);
  const rowHoldsValues = sheet.row(wantedRow, 1).cells.every((cell) => cell === '' || isValue(cell));
  if (wantedRow > 0 && (!wantedColumn || rowHoldsValues)) return listing(sheet, true, true);
  if (height === 2 && !wantedColumn && !sheet.row(0, 1).cells.every(isNumeral) && !isCorner(corner)) {
    return listing(sheet, true, !isValue(below) && isValue(sheet.at(1, 1)));
  }
  if (height === 2 && isFilled(corner) && isValue(below) && !isCorner(corner)) return listing(sheet, true, false);
  if (height === 2 && !wantedColumn && isCorner(corner)) return listing(sheet, true, true);
  if (!isCorner(corner) && (beside === '' || isNumeral(beside) || directionNamed(beside)) && !wantedColumn) {
    sheet.checkEndsBefore(2, 'an id and one value in each row (a number that holds a comma needs quotes), or a header');
  }
  return listing(sheet, ofCriteria && !wantedColumn && labels.some(propertyNamed), true);
}

function isValue(cell: Cell): boolean {
  return isNumeral(cell) || directionNamed(cell) !== undefined || /^(core|secondary)$/i.test(String(cell));
}

function isValueLabel(cell: Cell): boolean {
  return keyOf(cell) === 'value' || propertyNamed(cell) !== undefined;
}

function hasHeader(sheet: Sheet, isWanted: (label: Cell) => boolean): boolean {
  const label = sheet.at(0, 1);
  if (isCorner(sheet.at(0, 0)) || isWanted(label) || isValueLabel(label)) return true;
  // A word above numbers heads them, but `0.5x` is a mistyped number.
  return /^\p{L}/u.test(String(label)) && sheet.height > 1 && sheet.column(1, 1).cells.every(isValue);
}
