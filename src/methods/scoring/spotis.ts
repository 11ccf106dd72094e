import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rowSums, weigh } from '../common/aggregation.js';
import { enclosingBoundsOf } from '../common/bounds.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import { gapsWithin } from '../common/gaps.js';
import type { WeightedProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';

export interface SpotisResult extends Ranking {
  readonly lowerBounds: Vector;
  readonly upperBounds: Vector;
  readonly deviations: PerformanceTable;
  readonly gaps: PerformanceTable;
}

/** SPOTIS (Dezert et al. 2020): the weighted distance to the best ends of the scales, lower is better. Equal bounds add 0. */
export function spotis(problem: WeightedProblem, options?: Options<typeof weightParameters>): SpotisResult {
  const { table, directions, weights } = decisionMatrix(problem, settle(weightParameters, options));
  const { alternatives, criteria } = table;
  const [lower, upper] = [new Float64Array(criteria.length), new Float64Array(criteria.length)];
  const deviations = table.mapColumns((target, x, j) => {
    const { lo, hi } = enclosingBoundsOf(table, j, problem.criteriaScales);
    [lower[j], upper[j]] = [lo, hi];
    gapsWithin(target, x, directions[j] === 'max' ? hi : lo, lo, hi);
  });
  return withLazy(ranking(alternatives, rowSums(deviations, weights), 'lower'), {
    lowerBounds: () => new Vector(criteria, lower),
    upperBounds: () => new Vector(criteria, upper),
    deviations: () => deviations,
    gaps: () => weigh(deviations, weights),
  });
}
