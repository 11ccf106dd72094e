// Matrices that have the same ids on both sides, and what people put around them.
import { quote } from '../../../model/errors.js';
import { isWord } from '../blocks/row-kinds.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { type Cell, isFilled, type OnSkip } from '../cells/cell.js';
import { cornersIn, isNumeral } from '../cells/numeral.js';
import { isCorner, isGap, looseId, summaryNamed } from '../cells/words.js';
import { areShares, isRounded, numberIn } from './behaviour.js';

/** How much of a matrix is looked at to tell its kind. */
const SAMPLE = 40;

/** n names above n rows of n numbers, with the diagonal that shows them to be a matrix. */
export function lacksRowIds(sheet: Sheet): boolean {
  const n = sheet.row(0).cells.findLastIndex((cell) => cell !== '') + 1;
  if (n < 2 || sheet.height <= n || isCorner(sheet.at(0, 0)) || isNumeral(sheet.at(0, 0))) return false;
  const ids = sheet.column(0, range(1, n + 1)).cells;
  const diagonal = range(0, n).map((k) => sheet.at(k + 1, k));
  const isDiagonal =
    diagonal.every(isGap) || [0, 1].some((value) => diagonal.every((cell) => numberIn(cell) === value));
  return isDiagonal && ids.every((cell) => isGap(cell) || isNumeral(cell));
}

/** Totals may stand on both sides under one label, but they break the diagonal. */
function isTotal(sheet: Sheet, i: number): boolean {
  const j = sheet
    .row(0)
    .cells.map(looseId)
    .lastIndexOf(looseId(sheet.at(i, 0)));
  return (
    summaryNamed(sheet.at(i, 0)) === 'total' &&
    sheet.at(1, 0) === sheet.at(0, 1) &&
    j >= i &&
    (j > i || sheet.at(i, j) !== sheet.at(1, 1))
  );
}

/** How many of the first rows have ids that the header has too. */
function sharedCount(sheet: Sheet): number {
  const header = new Set(sheet.row(0, 1).cells.map(looseId));
  let count = 0;
  while (count + 1 < sheet.height && sheet.at(count + 1, 0) !== '' && header.has(looseId(sheet.at(count + 1, 0))))
    count++;
  return count > 2 && isTotal(sheet, count) ? count - 1 : count;
}

/** A number, the middle of a fuzzy one, or for a word some number that is 1 only if the word says so. */
function strengthIn(sheet: Sheet, cell: Cell): number {
  const corners = cornersIn(cell)?.map(numberIn);
  if (corners) return Math.sqrt(corners[1] * corners[corners.length - 2]);
  if (isNumeral(cell) || isGap(cell) || !sheet.isJudgement(cell)) return numberIn(cell);
  return /^equal/i.test(String(cell)) ? 1 : 2;
}

/** `comparisons` has ones on its diagonal and reciprocals across it, or one half. Any other matrix is `square`. */
export function matrixKind(sheet: Sheet): 'comparisons' | 'square' | undefined {
  const left = lacksRowIds(sheet) ? 0 : 1;
  const shared = left === 0 ? sheet.row(0).cells.findLastIndex((cell) => cell !== '') + 1 : sharedCount(sheet);
  const isNamed = shared >= 2 && 2 * shared >= sheet.column(0, 1).cells.filter(isFilled).length;
  const header = sheet.row(0).cells.map(looseId);
  const columnOf = (i: number): number => (isNamed && left ? header.indexOf(looseId(sheet.at(i + 1, 0)), 1) : i + left);
  const at = (i: number, j: number): number => strengthIn(sheet, sheet.at(i + 1, columnOf(j)));
  let n = isNamed ? shared : 0;
  while (!isNamed && n < SAMPLE && at(n, n) === 1) n++;
  n = Math.min(n, SAMPLE);
  const pairs = range(0, n).flatMap((i) =>
    range(0, i).map((j) => [at(i, j), at(j, i)].filter((value) => !Number.isNaN(value))),
  );
  const fitting = pairs.filter(([x, y]) => x > 0 && (y === undefined || Math.abs(x * y - 1) < 0.11));
  const hasUnits = range(0, n).every((i) => at(i, i) === 1 || isGap(sheet.at(i + 1, columnOf(i))));
  const isWorded = range(0, n).some((i) =>
    range(0, n).some((j) => at(i, j) > 0 && !isNumeral(sheet.at(i + 1, columnOf(j)))),
  );
  // What a word's reciprocal is, only the method knows.
  if (isNamed) return hasUnits && (isWorded || 2 * fitting.length > pairs.length) ? 'comparisons' : 'square';
  const isPlain = n >= 3 && n >= sheet.height - 3 && fitting.length === pairs.length && fitting.some(([x]) => x !== 1);
  return isPlain ? 'comparisons' : undefined;
}

/** Comparisons whose rows all go by other names than their columns, such as codes. The reciprocals show their order to be one. */
export function hasOtherRowNames(sheet: Sheet): boolean {
  const header = new Set(sheet.row(0, 1).cells.filter(isFilled).map(looseId));
  const ids = sheet.column(0, range(1, Math.min(sheet.height, 4))).cells;
  const isApart = ids.every((id) => isWord(id) && !header.has(looseId(id)));
  return (
    isApart &&
    sheet.height <= SAMPLE &&
    sheet.row(0, 1).cells.slice(0, 3).every(isWord) &&
    matrixKind(sheet) === 'comparisons'
  );
}

/** The matrix without the rows and columns that are computed from it. Their ids are on one side only. */
export function withoutMargins(sheet: Sheet, ofCriteria: boolean, onSkip?: OnSkip): Sheet {
  const left = lacksRowIds(sheet) ? 0 : 1;
  const n = left === 0 ? sheet.row(0).cells.findLastIndex((cell) => cell !== '') + 1 : coreSize(sheet);
  if (n < 2 || (sheet.height <= n + 1 && sheet.width <= n + left)) return sheet;
  const core = range(0, n).map((i) => range(0, n).map((j) => numberIn(sheet.at(i + 1, j + left))));
  const turned = core.map((_, j) => core.map((row) => row[j]));
  const isFull = core.every((row, i) => row.every((value, j) => i === j || !Number.isNaN(value)));
  const priorities = shares(
    core.map((row, i) => geometricMean(row.map((value, j) => (i === j ? 1 : value || 1 / core[j][i])))),
  );

  /** The rows of `view` that stay. Those of the core start at `top`, and their numbers at column `from`. */
  const kept = (view: Sheet, top: number, from: number, lines: number[][], kind: string): number[] => {
    let isMargin = false;
    return range(0, view.height).filter((i) => {
      if (i < top + n) return true;
      const values = range(0, n).map((k) => numberIn(view.at(i, k + from)));
      const [label, place] = [top === 1 && from === 1 ? String(view.at(i, 0)) : '', view.place(i, 0)];
      const isComputed = ofCriteria && range(0, n).some((k) => view.isFormula(i, k + from)) && (isFull || label === '');
      const what =
        summaryIn(values, lines, ofCriteria ? priorities : []) ??
        (isComputed || isMargin || (label === '' && values.every(Number.isNaN)) ? 'working' : undefined);
      isMargin ||= what !== undefined;
      const subject = `${place}: the ${kind}${label && ` ${quote(label)}`}`;
      if (what) onSkip?.(`${subject} holds ${what} and is passed over`);
      else if (ofCriteria && isFull && label)
        onSkip?.(`${subject} is on one side of the matrix only, and is read as a criterion`);
      return !what;
    });
  };
  return sheet
    .withRows(kept(sheet, 1, left, turned, 'row'))
    .withColumns(kept(sheet.transposed(), left, 1, core, 'column'));
}

/** The size of the square at the top left, if the ids beyond it are on one side only. */
function coreSize(sheet: Sheet): number {
  const shared = sharedCount(sheet);
  // Where an id is misspelt, the diagonal still shows the square.
  const unit = numberIn(sheet.at(1, 1));
  let diagonal = 0;
  while ((unit === 0 || unit === 1) && numberIn(sheet.at(diagonal + 1, diagonal + 1)) === unit) diagonal++;
  const alike = range(1, diagonal + 1).filter((k) => sheet.at(k, 0) === sheet.at(0, k)).length;
  const isReciprocal = (k: number): boolean =>
    Math.abs(numberIn(sheet.at(diagonal, k)) * numberIn(sheet.at(k, diagonal)) - 1) < 0.11;
  const isMargin =
    diagonal === shared + 1 &&
    sheet.height === diagonal + 1 &&
    sheet.width === diagonal + 1 &&
    !range(1, diagonal).every(isReciprocal);
  if (diagonal > shared && (2 * alike >= diagonal || hasOtherRowNames(sheet)) && !isMargin) return diagonal;
  const ids = new Set(sheet.column(0, range(1, shared + 1)).cells.map(looseId));
  const header = new Set(sheet.row(0, 1).cells.map(looseId));
  const isApart =
    range(1, shared + 1).every((j) => ids.has(looseId(sheet.at(0, j)))) &&
    !range(shared + 1, sheet.height).some(
      (i) => sheet.at(i, 0) !== '' && header.has(looseId(sheet.at(i, 0))) && !isTotal(sheet, i),
    );
  return isApart ? shared : 0;
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function shares(values: readonly number[]): number[] {
  const sum = values.reduce((total, value) => total + value, 0);
  return values.map((value) => value / sum);
}

function summaryIn(
  values: readonly number[],
  lines: readonly number[][],
  priorities: readonly number[],
): string | undefined {
  const filled = lines.map((line) => line.filter((value) => !Number.isNaN(value)));
  const sums = filled.map((line) => line.reduce((sum, value) => sum + value, 0));
  // Thirds that are rounded in the matrix are often exact in the sum.
  const holds = (exact: readonly number[]): boolean =>
    values.every((value, k) => isRounded(value, exact[k]) || Math.abs(value / exact[k] - 1) < 0.015);
  if (values.some((value) => value > 1) && holds(sums)) return 'the sums';
  if (priorities.length === 0 || new Set(values).size === 1) return undefined;
  if (holds(sums)) return 'the sums';
  if (holds(sums.map((sum) => sum / lines.length)) || holds(filled.map(geometricMean))) return 'the means';
  if (holds(filled.map((line) => line.reduce((product, value) => product * value, 1)))) return 'the products';
  return areShares(values) && shares(values).every((share, k) => Math.abs(share - priorities[k]) < 0.06)
    ? 'the priorities'
    : undefined;
}
