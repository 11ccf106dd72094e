import type { Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { extremes } from '../statistics.js';

/** In this family, numbers no further apart than this are equal. */
export const NOISE = 1e-9;

export interface Bounds {
  readonly lo: number;
  readonly hi: number;
}

/** The ends of the scale of column j, or else its extremes. One declared end may lie beyond all values: see `inOrder`. */
export function boundsOf(table: PerformanceTable, j: number, scales?: ReadonlyMap<string, Scale>): Bounds {
  const scale = scales?.get(table.criteria[j]);
  const declared = scale && !('kind' in scale) ? [scale.getMinimum(), scale.getMaximum()] : [];
  const { min, max } = extremes(table.column(j));
  const [lo, hi] = [min, max].map((extreme, end) => (Number.isFinite(declared[end]) ? declared[end] : extreme));
  return { lo, hi };
}

/** Bounds that are the wrong way round would turn the worst values into the best. */
export function inOrder({ lo, hi }: Bounds, criterion: string): Bounds {
  if (lo - hi <= NOISE) return { lo, hi };
  const cause = `all values of ${quote(criterion)} lie outside its scale, which would run from ${lo} down to ${hi}`;
  return refuse('criteriaScales', `${cause}; give both its minimum and its maximum.`);
}

/** Where x stands between distinct bounds, kept within [0, 1]. Halves, so that no difference overflows. */
export function positionIn({ lo, hi }: Bounds, x: number): number {
  return Math.min(1, Math.max(0, (x / 2 - lo / 2) / (hi / 2 - lo / 2)));
}
