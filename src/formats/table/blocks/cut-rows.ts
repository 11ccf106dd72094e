// Where one table ends and the next begins, from top to bottom. A table may hold blank rows, so a cut needs a reason.
import { type Grid, isFilled, MOST_TITLE_ROWS, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { directionNamed, isGap, looseId, propertyNamed } from '../cells/words.js';
import {
  describesCriteria,
  endOf,
  hasValues,
  heads,
  isComputed,
  isLone,
  isNumberedHeader,
  isWord,
  labelOf,
  startOf,
} from './row-kinds.js';

/** How many rows of a table are remembered, to tell when their ids come again. */
const SAMPLE = 200;

/** The rows of a block so far. */
class Run {
  /** The latest row of numbers that is not about the criteria. */
  last?: Row;
  readonly labels = new Set<string>();
  readonly wordRows: Row[] = [];
  hasNumbers = false;
  end = 0;
  private size = 0;

  add(row: Row): void {
    const isValues = hasValues(row);
    const isTurned = (): boolean => row.cells.some((cell, k) => k > 0 && propertyNamed(cell) === 'direction');
    const isData = isValues && !(this.end === 0 && (isNumberedHeader(row) || isTurned()));
    this.hasNumbers ||= isData;
    if (isData && (!propertyNamed(labelOf(row)) || row.cells.some(directionNamed))) this.last = row;
    if (this.size++ >= SAMPLE || isLone(row)) return;
    this.end = Math.max(this.end, endOf(row));
    if (isValues) this.labels.add(looseId(labelOf(row)));
    else this.wordRows.push(row);
  }

  repeats(row: Row | undefined): boolean {
    return row !== undefined && this.labels.has(looseId(labelOf(row)));
  }
}

/** The grid in pieces. `tight` also cuts where no blank row stands, which takes a stronger reason. */
export function cutRows(grid: Grid, tight: boolean): Grid[] {
  const { rows } = grid;
  // In a file with a blank line after every row, only a wider space means something.
  const step =
    rows.length < 3
      ? 1
      : rows.reduce((least, row, k) => (k > 0 ? Math.min(least, row.number - rows[k - 1].number) : least), Infinity);
  const starts = [0];
  let run = new Run();
  rows.forEach((row, k) => {
    const isApart = k > 0 && row.number - rows[k - 1].number > step;
    const mayStart = isApart || (tight && run.hasNumbers && !hasValues(row));
    if (mayStart && (isApart ? startsAfterBlank : startsAtOnce)(run, rows.slice(k, k + MOST_TITLE_ROWS), grid.offset)) {
      starts.push(k);
      run = new Run();
    }
    run.add(row);
  });
  return starts.length === 1 ? [grid] : starts.map((start, k) => ({ ...grid, rows: rows.slice(start, starts[k + 1]) }));
}

/** Whether these rows are a header and its numbers, perhaps under a title. */
function beginsTable(rows: readonly Row[]): boolean {
  const [header, ...below] = rows.filter((row) => !isLone(row));
  const values = below.find((row) => hasValues(row) || !describesCriteria(row));
  return values !== undefined && !describesCriteria(header) && hasValues(values) && heads(header, values);
}

function startsAfterBlank(run: Run, ahead: readonly Row[], offset?: number): boolean {
  const [row] = ahead;
  const { last } = run;
  if (!last) return (run.hasNumbers || run.wordRows.length > 1) && beginsTable(ahead) && !labelsFollow(ahead);
  // A row of thresholds may be empty.
  if (isLone(row)) return /^(weight|direction|)$/.test(propertyNamed(labelOf(row)) ?? '') || beginsTable(ahead);
  const isWorking = run.repeats(row) || (isComputed(row, offset) && !isComputed(last, offset));
  if (endOf(row) > run.end || startOf(row) < startOf(last))
    return !describesCriteria(row) || startOf(row) !== startOf(last);
  if (describesCriteria(row) || isCriterion(row, last)) return run.repeats(row);
  const isLastRow = ahead.length === 1 && startOf(row) === startOf(last) && endOf(row) === endOf(last);
  if (!hasValues(row))
    return isLastRow ? FOOTNOTE.test(String(labelOf(row))) : !row.cells.slice(startOf(row) + 1).every(isGap);
  const count = ({ cells }: Row): number => cells.filter(isFilled).length;
  const isShort = count(row) < count(last) && 2 * count(row) <= count(last) + 1;
  const lacksId = startOf(row) > startOf(last) || (isNumeral(labelOf(row)) && !isNumeral(labelOf(last)));
  return isWorking || isShort || lacksId || heads(row, last);
}

/** In a turned table each criterion has its direction in the same column, whatever its values are. */
function isCriterion(row: Row, last: Row): boolean {
  return row.cells.some((cell, k) => k > startOf(row) && directionNamed(cell) && directionNamed(last.cells[k] ?? ''));
}

/** In a table of labels, an alternative stands above the weights as a header would. */
function labelsFollow(ahead: readonly Row[]): boolean {
  return !isLone(ahead[0]) && startOf(ahead[0]) === startOf(ahead[1]) && ahead.slice(1).every(describesCriteria);
}

function startsAtOnce(run: Run, ahead: readonly Row[], offset?: number): boolean {
  const [row] = ahead;
  const { last } = run;
  if (!last || describesCriteria(row) || isCriterion(row, last)) return false;
  if (ahead.every(isLone)) return isFootnote(row, last);
  const next = ahead.find(hasValues);
  const isWorking =
    next !== undefined && (run.repeats(next) || (isComputed(next, offset) && !isComputed(last, offset)));
  // A heading such as `Sum` over the weights shows them to be a table of their own.
  const headsWeights =
    startOf(row) > startOf(last) + 1 && next === ahead[1] && !!next?.formulas && describesCriteria(next);
  if (isLone(row)) return isWorking || beginsTable(ahead) || headsWeights;
  if (!beginsTable(ahead)) return !ahead.some(hasValues) && isFootnote(row, last) && endOf(row) < endOf(last);
  const words = row.cells.slice(startOf(row) + 1).filter(isFilled);
  const isHeader = new Set(words.filter(isWord)).size > 2 && ahead.slice(1, 3).filter(hasValues).length === 2;
  return isWorking || isHeader || run.wordRows.some(({ cells }) => words.every((word) => cells.includes(word)));
}

const FOOTNOTE = /^[*†#(]|:( |$)|\.$|^(source|note|nb)s?\b/i;

/** A name like the one above it is rather an alternative whose values are missing. */
function isFootnote(row: Row, last: Row): boolean {
  const words = (one: Row): number => String(labelOf(one)).split(' ').length;
  if (isNumeral(labelOf(row))) return row.formulas !== undefined;
  return startOf(row) !== startOf(last) || FOOTNOTE.test(String(labelOf(row))) || words(row) > words(last) + 1;
}
