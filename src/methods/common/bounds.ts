import type { Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { shareOf } from '../numerics/arithmetic.js';
import { requireValues } from './domain.js';
import { extremes } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';

export interface Bounds {
  readonly lo: number;
  readonly hi: number;
}

function boundsOrElse(scale: Scale | undefined, min: number, max: number): Bounds {
  if (!scale || 'kind' in scale) return { lo: min, hi: max };
  const [lo, hi] = [scale.getMinimum(), scale.getMaximum()];
  return { lo: lo > -Infinity ? lo : min, hi: hi < Infinity ? hi : max };
}

/** The ends of the scale of column j, or else its extremes. One declared end may lie beyond all values: see `inOrder`. */
export function boundsOf(table: PerformanceTable, j: number, scales?: ReadonlyMap<string, Scale>): Bounds {
  const { min, max } = extremes(table.column(j));
  return boundsOrElse(scales?.get(table.criteria[j]), min, max);
}

/** As `boundsOf`, for a method that refuses a value beyond the ends of its scale. */
export function enclosingBoundsOf(table: PerformanceTable, j: number, scales?: ReadonlyMap<string, Scale>): Bounds {
  const { min, max } = extremes(table.column(j));
  const { lo, hi } = boundsOrElse(scales?.get(table.criteria[j]), min, max);
  if (min < lo) requireValues(table, j, (x) => x >= lo, `at least ${lo}, the minimum of its scale`);
  if (max > hi) requireValues(table, j, (x) => x <= hi, `at most ${hi}, the maximum of its scale`);
  return { lo, hi };
}

/** Bounds that are the wrong way round would turn the worst values into the best. */
export function inOrder({ lo, hi }: Bounds, criterion: string): Bounds {
  if (lo - hi <= TOLERANCE) return { lo, hi };
  const cause = `all values of ${quote(criterion)} lie outside its scale, which would run from ${lo} down to ${hi}`;
  return refuse('criteriaScales', `${cause}; give both its minimum and its maximum.`);
}

/** Where x stands between distinct bounds, kept within [0, 1]. */
export function positionIn({ lo, hi }: Bounds, x: number): number {
  return Math.min(1, Math.max(0, shareOf(x, lo, hi)));
}

/** The ends that a scale states; the others are infinite. */
export function declaredBounds(scale: Scale | undefined): Bounds {
  return boundsOrElse(scale, -Infinity, Infinity);
}
