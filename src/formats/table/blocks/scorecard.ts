// A scorecard has a criterion and its weight in each row, and for each alternative two columns: a score, and the score
// times the weight. The products give it away, whatever the language.
import { type Cell, type Grid, isFilled, type Row } from '../cells/cell.js';
import { parseNumeral } from '../cells/numeral.js';
import { mentionsWeights, subjectNamed } from '../cells/words.js';
import { isWord } from './row-kinds.js';
import { range } from './sheet.js';

const MOST_LINES = 80;
const FEWEST_CRITERIA = 3;
const FARTHEST_WEIGHTS = 9;
/** How many rows a header may have. */
const HEADER_ROWS = 3;

const numberAt = ({ cells }: Row, k: number): number => parseNumeral(cells[k] ?? '')?.value ?? NaN;

/** The weights may be shares or percentages, so the products may be off by a power of ten. */
function holdsProducts(body: readonly Row[], weights: number, scores: number): boolean {
  const fits = (factor: number): boolean =>
    body.every((row) => {
      const product = factor * numberAt(row, weights) * numberAt(row, scores);
      // A product of 0 is often hidden.
      return (
        (product === 0 && Number.isNaN(numberAt(row, scores + 1))) ||
        Math.abs(numberAt(row, scores + 1) - product) <= 0.011 * Math.abs(product)
      );
    });
  return (
    body.some((row) => Math.abs(numberAt(row, scores + 1) - numberAt(row, scores)) > 0) &&
    [1, 0.01, 0.1, 10, 100].some(fits)
  );
}

function withWeightsIn(grid: Grid, weights: number, width: number): Grid | undefined {
  const { rows } = grid;
  const hasScore = (row: Row): boolean =>
    range(weights + 1, width).some((k) => !Number.isNaN(numberAt(row, k) + numberAt(row, k + 1)));
  const weighed = rows.filter((row) => !Number.isNaN(numberAt(row, weights)) && hasScore(row));
  if (weighed.length < FEWEST_CRITERIA) return undefined;
  const sumOf = (some: readonly Row[]): number => some.reduce((sum, row) => sum + numberAt(row, weights), 0);
  const scoresIn = (some: readonly Row[]): number[] =>
    range(weights + 1, width).filter((k) => holdsProducts(some, weights, k));
  const endsInTotals =
    weighed.length > FEWEST_CRITERIA &&
    Math.abs(sumOf(weighed.slice(-1)) / sumOf(weighed.slice(0, -1)) - 1) < 1e-6 &&
    scoresIn(weighed).length === 0;
  const body = endsInTotals ? weighed.slice(0, -1) : weighed;
  const scores = scoresIn(body);
  // A column of numbers that is in no pair would be lost.
  const isPaired = (k: number): boolean => scores.includes(k) !== scores.includes(k - 1);
  const isUnused = (k: number): boolean => body.every((row) => numberAt(row, k) === 0 && row.cells[k - 1] === '');
  const numeric = range(weights + 1, width).filter(
    (k) => body.every((row) => !Number.isNaN(numberAt(row, k))) && !isUnused(k),
  );
  if (scores.length < 2 || !numeric.every(isPaired)) return undefined;

  const areNames = (cells: readonly Cell[]): boolean => cells.every(isWord) && new Set(cells).size === cells.length;
  const ids = range(0, weights).find((k) => areNames(body.map(({ cells }) => cells[k])));
  const top = rows.indexOf(body[0]);
  const above = rows.slice(Math.max(top - HEADER_ROWS, 0), top);
  // A name that is merged over a reason, a score and a product stands in the first of those columns.
  const namesIn = ({ cells }: Row): Cell[] =>
    scores.map((k, n) => {
      const before = cells.slice(n === 0 ? weights + 1 : scores[n - 1] + 2, k + 1).filter(isFilled);
      return cells[k] || (before.length === 1 ? before[0] : '');
    });
  const header = above.findLast((row) => areNames(namesIn(row)));
  if (ids === undefined || !header) return undefined;
  const isSaid = above.some(
    ({ cells }) => mentionsWeights(cells[weights] ?? '') || subjectNamed(cells[ids] ?? '') === 'criterion',
  );
  if (!isSaid && ![1, 100].some((whole) => Math.abs(sumOf(body) / whole - 1) < 0.011)) return undefined;

  // A row without a weight stays if it has a score, for the reader to refuse.
  const isScored = (row: Row): boolean => scores.some((k) => !Number.isNaN(numberAt(row, k)));
  const kept = rows.slice(top, rows.indexOf(body[body.length - 1]) + 1).filter(isScored);
  const only = (row: Row, columns: readonly number[]): Cell[] =>
    range(0, width).map((k) => (columns.includes(k) ? (row.cells[k] ?? '') : ''));
  const names = only(header, []).with(ids, 'criterion').with(weights, 'weight');
  namesIn(header).forEach((name, n) => (names[scores[n]] = name));
  const table = kept.map((row) => ({ ...row, cells: only(row, [ids, weights, ...scores]) }));
  return { ...grid, rows: [{ number: header.number, cells: names }, ...table] };
}

/** The scorecard in a grid as a plain turned table, without its products and totals. The cells keep their places. */
export function scorecardIn(grid: Grid): Grid | undefined {
  const { rows } = grid;
  const width =
    rows.length > MOST_LINES ? 0 : Math.max(...rows.map(({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1));
  if (width > MOST_LINES) return undefined;
  for (const weights of range(1, Math.min(width - 4, FARTHEST_WEIGHTS))) {
    const found = withWeightsIn(grid, weights, width);
    if (found) return found;
  }
  return undefined;
}
