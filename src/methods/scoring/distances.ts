import { type End, gapColumn } from '../gaps.js';
import type { Normalization } from '../normalization.js';
import type { DirectedTable } from '../problem.js';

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

/**
 * Adds the squares of the weighted gaps to both ends of a column under vector normalisation, in just two passes.
 * It declines, with false, values so large or so small that their squares need the care of `gapColumn`.
 */
function addVectorGaps(toMax: Float64Array, toMin: Float64Array, x: Float64Array, weight: number): boolean {
  let min = x[0];
  let max = x[0];
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    if (value < min) min = value;
    if (value > max) max = value;
    squares += value * value;
  }
  if (!(squares > 1e-200 && squares < 1e200)) return false;
  addSquaredGaps(toMax, toMin, x, min, max, weight / Math.sqrt(squares));
  return true;
}

function addSquaredGaps(
  toMax: Float64Array,
  toMin: Float64Array,
  x: Float64Array,
  min: number,
  max: number,
  unit: number,
): void {
  for (let i = 0; i < x.length; i++) {
    const below = (max - x[i]) * unit;
    const above = (x[i] - min) * unit;
    toMax[i] += below * below;
    toMin[i] += above * above;
  }
}

/** The Euclidean distance from each weighted row to the best values, and that to the worst. */
export function distancesToEnds(
  directed: DirectedTable,
  normalization: Normalization,
  weights: Float64Array,
): Record<End, Float64Array> {
  const { table, directions } = directed;
  const n = table.alternatives.length;
  const [best, worst] = [new Float64Array(n), new Float64Array(n)];
  const isDone =
    normalization === 'vector' &&
    directions.every((direction, j) =>
      direction === 'max'
        ? addVectorGaps(best, worst, table.column(j), weights[j])
        : addVectorGaps(worst, best, table.column(j), weights[j]),
    );
  const carefully = (end: End): Float64Array => distancesTo(end, directed, normalization, weights).euclidean;
  if (!isDone) return { best: carefully('best'), worst: carefully('worst') };
  for (let i = 0; i < n; i++) {
    best[i] = Math.sqrt(best[i]);
    worst[i] = Math.sqrt(worst[i]);
  }
  return { best, worst };
}
