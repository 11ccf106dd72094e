import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { rowExtremes } from '../common/aggregation.js';
import { blend } from '../numerics/arithmetic.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';

export const hurwiczParameters = {
  alpha: parameter.real('The optimism: the share of the best payoff.', { minimum: 0, maximum: 1 }).default(0.5),
};

export interface HurwiczResult extends Ranking {
  readonly bestPayoffs: Vector;
  readonly worstPayoffs: Vector;
}

/** Hurwicz's rule: a blend of the highest and the lowest gain of each action, higher is better. */
export function hurwicz(problem: TableProblem, options?: Options<typeof hurwiczParameters>): HurwiczResult {
  const { alpha } = settle(hurwiczParameters, options);
  const table = tableOf(problem);
  const { min, max } = rowExtremes(table);
  return withLazy(ranking(table.alternatives, blend(alpha, max, min), 'higher'), {
    bestPayoffs: () => new Vector(table.alternatives, max),
    worstPayoffs: () => new Vector(table.alternatives, min),
  });
}
