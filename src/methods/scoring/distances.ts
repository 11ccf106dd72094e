import type { PerformanceTable } from '../../model/performance-table.js';
import { type DecisionMatrix, weightsOfVarying } from '../common/decision-matrix.js';
import { type End, gapColumn } from '../common/gaps.js';
import type { Normalization } from '../common/normalization.js';
import type { DirectedTable } from '../common/problem.js';
import { measureOf, type Separations } from './measure.js';

/** The Euclidean and the city-block distance from each weighted row to the best or the worst values, a column at a time. */
export function distancesTo(
  end: End,
  directed: DirectedTable,
  normalization: Normalization,
  weights: Float64Array,
): Record<'euclidean' | 'cityBlock', Float64Array> {
  const n = directed.table.alternatives.length;
  const [gaps, euclidean, cityBlock] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  for (let j = 0; j < weights.length; j++) {
    gapColumn(gaps, directed, j, normalization, end);
    for (let i = 0; i < n; i++) {
      const gap = weights[j] * gaps[i];
      euclidean[i] += gap * gap;
      cityBlock[i] += gap;
    }
  }
  for (let i = 0; i < n; i++) euclidean[i] = Math.sqrt(euclidean[i]);
  return { euclidean, cityBlock };
}

/** A weighted column under vector normalisation: the gap from `x[i]` to an end is their difference times `unit`. */
interface Axis extends Record<End, number> {
  readonly x: Float64Array;
  readonly unit: number;
}

function extentOf(x: Float64Array): Record<'min' | 'max' | 'squares', number> {
  let min = Infinity;
  let max = -Infinity;
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    if (value < min) min = value;
    if (value > max) max = value;
    squares += value * value;
  }
  return { min, max, squares };
}

/** Nothing for values so large or so small that their squares need the care of `gapColumn`. */
function axisOf({ table, directions }: DirectedTable, j: number, weight: number): Axis | undefined {
  const x = table.column(j);
  const { min, max, squares } = extentOf(x);
  if (!(squares > 1e-200 && squares < 1e200)) return undefined;
  const [best, worst] = directions[j] === 'max' ? [max, min] : [min, max];
  return { x, best, worst, unit: weight / Math.sqrt(squares) };
}

/** Adds the squared gaps on two axes at once, which halves the passes over the sums. */
function addSquares({ best, worst }: Record<End, Float64Array>, first: Axis, second: Axis): void {
  const { x, unit: u, best: bestX, worst: worstX } = first;
  const { x: y, unit: v, best: bestY, worst: worstY } = second;
  for (let i = 0; i < x.length; i++) {
    const a = (x[i] - bestX) * u;
    const b = (y[i] - bestY) * v;
    const c = (x[i] - worstX) * u;
    const d = (y[i] - worstY) * v;
    best[i] += a * a + b * b;
    worst[i] += c * c + d * d;
  }
}

/** The Euclidean distance from each weighted row to the best values, and that to the worst. */
function distancesToEnds(
  directed: DirectedTable,
  normalization: Normalization,
  weights: Float64Array,
): Record<End, Float64Array> {
  const n = directed.table.alternatives.length;
  const sums = { best: new Float64Array(n), worst: new Float64Array(n) };
  const carefully = (end: End): Float64Array => distancesTo(end, directed, normalization, weights).euclidean;
  for (let j = 0; j < weights.length; j += 2) {
    const first = normalization === 'vector' ? axisOf(directed, j, weights[j]) : undefined;
    const second = first && (j + 1 < weights.length ? axisOf(directed, j + 1, weights[j + 1]) : { ...first, unit: 0 });
    if (!first || !second) return { best: carefully('best'), worst: carefully('worst') };
    addSquares(sums, first, second);
  }
  for (let i = 0; i < n; i++) {
    sums.best[i] = Math.sqrt(sums.best[i]);
    sums.worst[i] = Math.sqrt(sums.worst[i]);
  }
  return sums;
}

/** TOPSIS's distances to the ideal and the anti-ideal point. They come straight from the values, with no table between. */
export function separationMeasures(matrix: DecisionMatrix, normalization: Normalization): Separations {
  const weights = weightsOfVarying(matrix);
  const { best, worst } = distancesToEnds(matrix, normalization, weights.relative);
  return { toIdeal: measureOf(best, matrix.table, weights), toAntiIdeal: measureOf(worst, matrix.table, weights) };
}

/** The weighted Euclidean distance from each row to a point, for values and weights of at most about 1. */
export function distancesFrom(
  pointAt: (j: number) => number,
  { alternatives, numbers }: PerformanceTable,
  weights: Float64Array,
): Float64Array {
  const n = alternatives.length;
  const distances = new Float64Array(n);
  for (let j = 0; j < weights.length; j++) {
    const point = pointAt(j);
    for (let i = 0; i < n; i++) {
      const gap = weights[j] * (numbers[j * n + i] - point);
      distances[i] += gap * gap;
    }
  }
  for (let i = 0; i < n; i++) distances[i] = Math.sqrt(distances[i]);
  return distances;
}
