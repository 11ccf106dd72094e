import type { Scale } from '../../model/criteria.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { requireValues } from '../normalization.js';
import type { WeightedProblem } from '../problem.js';
import { type Ranking, ranking } from '../ranking.js';
import { extremes } from '../statistics.js';
import { rowSums, weigh } from './aggregation.js';
import { decisionMatrix, weightParameters } from './decision-matrix.js';
import { gapsWithin } from './gaps.js';

export interface SpotisResult extends Ranking {
  readonly lowerBounds: Vector;
  readonly upperBounds: Vector;
  readonly deviations: PerformanceTable;
  readonly gaps: PerformanceTable;
}

/** The bounds of the scale, which the values must respect, or where it has none the extremes of the column. */
function boundsOf(table: PerformanceTable, j: number, scale: Scale | undefined): [lower: number, upper: number] {
  const { min, max } = extremes(table.column(j));
  if (!scale || 'kind' in scale) return [min, max];
  const [lower, upper] = [scale.getMinimum(), scale.getMaximum()];
  if (min < lower) requireValues(table, j, (x) => x >= lower, `at least ${lower}, the minimum of its scale`);
  if (max > upper) requireValues(table, j, (x) => x <= upper, `at most ${upper}, the maximum of its scale`);
  return [lower > -Infinity ? lower : min, upper < Infinity ? upper : max];
}

/** SPOTIS (Dezert et al. 2020): the weighted distance to the best ends of the scales, lower is better. Equal bounds add 0. */
export function spotis(problem: WeightedProblem, options?: Options<typeof weightParameters>): SpotisResult {
  const { table, directions, weights } = decisionMatrix(problem, settle(weightParameters, options));
  const { alternatives, criteria } = table;
  const [lower, upper] = [new Float64Array(criteria.length), new Float64Array(criteria.length)];
  const deviations = table.mapColumns((target, x, j) => {
    [lower[j], upper[j]] = boundsOf(table, j, problem.criteriaScales.get(criteria[j]));
    gapsWithin(target, x, directions[j] === 'max' ? upper[j] : lower[j], lower[j], upper[j]);
  });
  return withLazy(ranking(alternatives, rowSums(deviations, weights), 'lower'), {
    lowerBounds: () => new Vector(criteria, lower),
    upperBounds: () => new Vector(criteria, upper),
    deviations: () => deviations,
    gaps: () => weigh(deviations, weights),
  });
}
