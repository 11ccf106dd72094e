// Whether the criteria of a table run across or down.
import { range, type Sheet } from '../blocks/sheet.js';
import { areDirections, propertyNamed, subjectNamed } from '../cells/words.js';
import { areShares, numberIn } from './behaviour.js';
import { tidyColumns, withNamesFirst } from './columns.js';
import type { Context } from './context.js';
import { listsCriteriaDown } from './listing.js';

/** With the ids in the first column, and turned if the criteria run down. */
export function oriented(source: Sheet, { selection, onSkip }: Context): { sheet: Sheet; isTurned: boolean } {
  const sheet = withNamesFirst(tidyColumns(source, onSkip), onSkip);
  const isTurned =
    sheet.height > 1 && (selection.options.has('turned') || listsCriteriaDown(sheet) || weighsRows(sheet));
  return { sheet: isTurned ? sheet.transposed() : sheet, isTurned };
}

/** `criteria` also stands above alternatives, and `weight` is a common criterion, but then a row describes it. */
function weighsRows(sheet: Sheet): boolean {
  if (subjectNamed(sheet.at(0, 0)) !== 'criterion') return false;
  const rows = range(1, sheet.height);
  const describes = (j: number): boolean =>
    propertyNamed(sheet.at(0, j)) === 'weight' || areDirections(sheet.column(j, 1).cells);
  const isDescription = (i: number): boolean =>
    areDirections(sheet.row(i, 1).cells) ||
    (propertyNamed(sheet.at(i, 0)) === 'weight' && areShares(sheet.row(i, 1).cells.map(numberIn)));
  return range(1, sheet.width).some(describes) && !rows.some(isDescription);
}
