// Whether the criteria of a table run across or down.
import { quote } from '../../../model/errors.js';
import { withOptions } from '../blocks/selection.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { isNumeral } from '../cells/numeral.js';
import {
  areDirections,
  headsCriteria,
  namesWeights,
  propertyNamed,
  subjectNamed,
  summaryNamed,
} from '../cells/words.js';
import { areShares, isRounded, numberIn } from './behaviour.js';
import { tidyColumns, withNamesFirst } from './columns.js';
import type { Context } from './context.js';
import { listsCriteriaDown } from './listing.js';

/** Nobody has more criteria. */
const MOST_CRITERIA = 150;

/** With the ids in the first column, and turned if the criteria run down. */
export function oriented(source: Sheet, { selection, onSkip }: Context): { sheet: Sheet; isTurned: boolean } {
  const sheet = withNamesFirst(tidyColumns(source, onSkip), onSkip);
  const [upright, turned] = [
    { sheet, isTurned: false },
    { sheet: sheet.transposed(), isTurned: true },
  ];
  if (sheet.height < 2) return upright;
  if (selection.options.has('turned') || listsCriteriaDown(sheet) || weighsRows(sheet)) return turned;
  const keep = `keep=${sheet.lineName(0)}`;
  if (sheet.height > MOST_CRITERIA || selection.options.has(keep) || hasDescribingRow(sheet)) return upright;
  const sign = signOfTurning(sheet);
  if (!sign) {
    // The holdings of a portfolio have weights too.
    const shares = sharesIn(sheet) ?? (ratesWeights(sheet) ? 1 : undefined);
    if (shares)
      onSkip?.(
        `${sheet.place(0, shares)}: the column ${quote(String(sheet.at(0, shares)))} may hold weights, but is read as a criterion; if the criteria run down, give ${withOptions(selection, 'turned')}, and if not, ${withOptions(selection, keep)}`,
      );
    return upright;
  }
  onSkip?.(
    `${sheet.place(0, 0)}: the criteria are taken to run down, as ${sign}; if they run across, give ${withOptions(selection, keep)}`,
  );
  return turned;
}

function hasDescribingRow(sheet: Sheet): boolean {
  return range(1, sheet.height).some(
    (i) => propertyNamed(sheet.at(i, 0)) === 'weight' || areDirections(sheet.row(i, 1).cells),
  );
}

/** `criteria` also stands above alternatives, and `weight` is a common criterion, but then a row describes it. */
function weighsRows(sheet: Sheet): boolean {
  if (subjectNamed(sheet.at(0, 0)) !== 'criterion') return false;
  const describes = (j: number): boolean =>
    propertyNamed(sheet.at(0, j)) === 'weight' || areDirections(sheet.column(j, 1).cells);
  const isDescription = (i: number): boolean =>
    areDirections(sheet.row(i, 1).cells) ||
    (propertyNamed(sheet.at(i, 0)) === 'weight' && areShares(sheet.row(i, 1).cells.map(numberIn)));
  return range(1, sheet.width).some(describes) && !range(1, sheet.height).some(isDescription);
}

function valuesIn(sheet: Sheet, j: number): number[] {
  const rows = range(1, sheet.height).filter((i) => sheet.at(i, 0) !== '' && !summaryNamed(sheet.at(i, 0)));
  return sheet.column(j, rows).cells.map(numberIn);
}

/** The first or the last column, if it is called weights and sums up as those do. Kilograms may well sum to 100. */
function sharesIn(sheet: Sheet): number | undefined {
  return [1, sheet.width - 1].find((j) => {
    const label = String(sheet.at(0, j));
    if (!namesWeights(label) && label !== '%') return false;
    const values = valuesIn(sheet, j);
    return (
      areShares(values) && (label.includes('%') || values.every((value) => value < 1) || headsCriteria(sheet.at(0, 0)))
    );
  });
}

/** What shows the criteria to run down, where no plain label does. */
function signOfTurning(sheet: Sheet): string | undefined {
  if (sheet.width < 3 || sheet.height < 4) return undefined;
  const [corner, ...header] = sheet.row(0).cells.map(String);
  const isOfCriteria = headsCriteria(corner);

  const shares = sharesIn(sheet);
  const weights = isOfCriteria && namesWeights(header[0]) ? 1 : isOfCriteria || corner === '' ? shares : undefined;
  if (weights && sheet.width > 3) return `the column ${quote(header[weights - 1])} weighs them`;

  if (namesWeights(header[0]) && rowOfWeightedSums(sheet))
    return `a row holds sums that are weighted by the column ${quote(header[0])}`;

  // Unlike `weight`, these words never mean kilograms.
  if (/^(weighting|weightage|(ge)?wichtung|pond[eé]ra)/i.test(header[0]) && ratesWeights(sheet))
    return `the column ${quote(header[0])} weighs them`;

  const stems = header.map((name) => /^(\p{L}+)[ _]?(\d+|(?<= )[A-Z])$/u.exec(name)?.[1] ?? '');
  const isAlternative = (stem: string): boolean =>
    subjectNamed(stem) === 'alternative' && (isOfCriteria || /^(altern|option)/i.test(stem));
  if (stems.every(isAlternative) && subjectNamed(corner) !== 'alternative') return 'the header names alternatives';
  return isOfCriteria && differByRow(range(1, sheet.width).map((j) => valuesIn(sheet, j)))
    ? 'each row has a scale of its own'
    : undefined;
}

/** One of the last rows, if it holds the sums of the rows above it, each times its first number. */
export function rowOfWeightedSums(sheet: Sheet): number | undefined {
  if (sheet.height > MOST_CRITERIA) return undefined;
  const columns = range(2, sheet.width);
  const holdsSums = (last: number): boolean => {
    const sumOf = (factor: (i: number) => number): number =>
      range(1, last).reduce((sum, i) => sum + (numberIn(sheet.at(i, 1)) * factor(i) || 0), 0);
    const [whole, own] = [sumOf(() => 1), numberIn(sheet.at(last, 1))];
    const fits = (divisor: number): boolean =>
      columns.every((j) => isRounded(numberIn(sheet.at(last, j)), sumOf((i) => numberIn(sheet.at(i, j))) / divisor));
    const isVaried = (j: number): boolean => new Set(sheet.column(j, range(1, last)).cells.filter(isNumeral)).size > 1;
    return (
      isVaried(1) &&
      columns.filter(isVaried).length > 1 &&
      (Number.isNaN(own) || isRounded(own, whole)) &&
      [1, 100, whole].some(fits)
    );
  };
  return range(Math.max(sheet.height - 3, 4), sheet.height).find(holdsSums);
}

/** Whether the first column is called weights, and holds small ratings as all the others do. */
function ratesWeights(sheet: Sheet): boolean {
  const isRating = (value: number): boolean =>
    Number.isNaN(value) || (Number.isInteger(value) && value >= 0 && value <= 10);
  return (
    sheet.width > 3 &&
    sheet.height > 3 &&
    namesWeights(sheet.at(0, 1)) &&
    range(1, sheet.width).every((j) => valuesIn(sheet, j).every(isRating))
  );
}

/** The values of one criterion are alike in size, and those of two are often far apart. */
function differByRow(columns: readonly number[][]): boolean {
  const spreadOf = (lines: readonly number[][]): number => {
    const spreads = lines.map((line) => Math.max(...line) / Math.min(...line));
    return spreads.sort((one, other) => one - other)[spreads.length >> 1];
  };
  if (columns.length > MOST_CRITERIA || !columns.flat().every((value) => value > 0)) return false;
  const rows = columns[0].map((_, i) => columns.map((column) => column[i]));
  return spreadOf(columns) > 10 * spreadOf(rows);
}
