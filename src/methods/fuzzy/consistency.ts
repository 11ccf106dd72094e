import { type Priorities, prioritize } from '../weighting/priorities.js';
import { matrixOf } from '../weighting/square.js';
import type { Corners } from './corners.js';
import type { RejectMatrix, Rows } from './matrices.js';

/** The geometric middle keeps a matrix of trapezoids reciprocal. */
export function middleOf(x: Corners): number {
  return x.length === 4 ? Math.sqrt(x[1] * x[2]) : x[x.length >> 1];
}

/** What `ahp` finds in the middle corners of complete comparisons, their consistency included. */
export function middlePriorities(rows: Rows, ids: readonly string[], port: string, reject: RejectMatrix): Priorities {
  const middles = matrixOf(ids, (j, l) => middleOf(rows[j][l]));
  return prioritize(middles, ids, 'eigenvector', port, reject);
}
