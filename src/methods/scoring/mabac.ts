import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { refuseOverflow, rowSums, weigh } from '../common/aggregation.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { WeightedRanking } from './steps.js';

export interface MabacResult extends WeightedRanking {
  readonly borderPoint: Vector;
  readonly borderDistances: PerformanceTable;
}

/** The geometric mean of 1 + r. Through halves, so that it is exactly 2 on a constant criterion. */
function borderOf(r: Float64Array): number {
  let logs = 0;
  for (let i = 0; i < r.length; i++) logs += Math.log((1 + r[i]) / 2);
  return 2 * Math.exp(logs / r.length);
}

/** MABAC (Pamučar and Ćirović 2015): the total distance above a border of geometric means, higher is better. */
export function mabac(problem: WeightedProblem, options?: Options<typeof weightParameters>): MabacResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table, weights } = matrix;
  const normalized = normalize(matrix, 'minMax');
  const border = new Float64Array(weights.length);
  const distances = normalized.mapColumns((target, r, j) => {
    border[j] = borderOf(r);
    for (let i = 0; i < r.length; i++) target[i] = weights[j] * (1 + r[i] - border[j]);
  });
  const weighBorder = (g: number, j: number): number =>
    weights[j] * g < Infinity ? weights[j] * g : refuseOverflow(table, normalized.column(j).indexOf(1), j);
  const raised = (): PerformanceTable => normalized.mapColumns((target, r) => target.set(r.map((x) => 1 + x)));
  return withLazy(ranking(table.alternatives, rowSums(distances), 'higher'), {
    normalized: () => normalized,
    weighted: () => weigh(raised(), weights),
    borderPoint: () => new Vector(table.criteria, border.map(weighBorder)),
    borderDistances: () => distances,
  });
}
