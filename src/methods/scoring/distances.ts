import type { DirectedTable, Normalization } from '../normalization.js';
import { type End, gapColumn } from './gaps.js';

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
