import { quote, refuse } from '../../model/errors.js';
import type { Point } from '../../model/value.js';
import { shareOf } from './arithmetic.js';

/** The points of a criterion's function by increasing abscissa. It needs two or more, all at different abscissae. */
export function sortedPoints(points: readonly Point[], criterion: string, port: string): Point[] {
  const subject = `the function of ${quote(criterion)}`;
  if (points.length < 2) {
    refuse(port, `${subject} has ${points.length === 0 ? 'no' : 'one'} point; expected two or more.`);
  }
  const sorted = points.toSorted(([a], [b]) => a - b);
  sorted.forEach(([x, y], k) => {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      refuse(port, `${subject} has the point (${x}, ${y}); expected finite numbers.`);
    }
    if (x === sorted[k - 1]?.[0]) refuse(port, `${subject} has two points at ${x}; expected different abscissae.`);
  });
  return sorted;
}

/** The value at x of the line through points of increasing abscissa. It is flat beyond its ends. */
export function interpolate(points: readonly Point[], x: number): number {
  let low = 0;
  let high = points.length - 1;
  if (x <= points[low][0]) return points[low][1];
  if (x >= points[high][0]) return points[high][1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (points[middle][0] <= x) low = middle;
    else high = middle;
  }
  const left = points[low];
  const right = points[high];
  // Halves, so that the difference of two finite numbers cannot overflow.
  return 2 * (left[1] / 2 + shareOf(x, left[0], right[0]) * (right[1] / 2 - left[1] / 2));
}
