import { quote, quoteAll, refuse } from '../../../model/errors.js';
import { withLazy } from '../../../model/lazy.js';
import type { Monitor } from '../../../model/monitor.js';
import { type Options, parameter, refuseParameter, settle } from '../../../model/parameter.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import { rowSums, weigh } from '../../common/aggregation.js';
import { requirePositive } from '../../common/domain.js';
import { gapsTo } from '../../common/gaps.js';
import { normalize } from '../../common/normalization.js';
import { type DirectedProblem, directedTableOf } from '../../common/problem.js';
import { type Ranking, ranking } from '../../common/ranking.js';
import { SOLVER_TIE } from '../../numerics/solver/programme.js';
import { extremes, isConstant, shares, sum } from '../../numerics/statistics.js';
import { type Conflict, conflictIn } from '../../weighting/conflict.js';
import { standardDeviationsOf, type Weighting } from '../../weighting/importance.js';
import { secaWeights } from './programme.js';

export const secaParameters = {
  beta: parameter.real('How firmly the weights are held near the two reference points.', { above: 0 }).default(3),
  epsilon: parameter
    .real('The least weight, at most 1 over the number of criteria.', { minimum: 0, maximum: 1 })
    .default(0.001),
};

export interface SecaResult extends Ranking, Weighting, Pick<Conflict, 'correlations'> {
  readonly normalized: PerformanceTable;
  readonly weighted: PerformanceTable;
  readonly deviationShares: Vector;
  readonly conflictShares: Vector;
}

/**
 * SECA: weights and scores at once; higher is better. The weights raise the lowest score while they stay near each
 * criterion's share of the spread and of the conflict. A constant criterion has no correlation, and is refused.
 */
export async function seca(
  problem: DirectedProblem,
  options?: Options<typeof secaParameters>,
  monitor: Monitor = {},
): Promise<SecaResult> {
  const { beta, epsilon } = settle(secaParameters, options);
  const directed = directedTableOf(problem);
  const { table } = directed;
  const { alternatives, criteria } = table;
  const m = criteria.length;
  if (epsilon > 1 / m) {
    refuseParameter('epsilon', `epsilon is ${epsilon}; expected at most 1/${m}, since ${m} weights must sum to 1.`);
  }
  requirePositive(table);
  const constant = criteria.filter((_, j) => isConstant(table.column(j)));
  if (constant.length > 0) {
    refuse('performanceTable', `a constant criterion has no correlation with the others: ${quoteAll(constant)}.`);
  }

  // 1 − r has the spread and the correlations of r, and keeps the digits of a nearly constant column.
  const losses = gapsTo('best', directed, 'linear');
  const spread = shares(standardDeviationsOf(losses).numbers);
  const conflict = conflictIn(losses);
  const { numbers: conflicts } = conflict.conflicts;
  const discord = sum(conflicts) < 1e-12 ? conflicts.map(() => 1 / m) : shares(conflicts);

  // Up to a constant, the two squared distances are twice that from the midpoint.
  const unit = extremes(losses.numbers).max;
  const weights = await secaWeights(
    {
      losses: losses.mapColumns((target, column) => target.set(column.map((loss) => loss / unit))),
      centre: spread.map((share, j) => (share + discord[j]) / 2),
      pull: Math.min(1e100, unit / 4 / beta),
      least: epsilon,
    },
    monitor,
  );
  if (!weights) {
    const narrowest = criteria[spread.indexOf(extremes(spread).min)];
    refuse('performanceTable', `no reliable optimum was found; try without ${quote(narrowest)}, which varies least.`);
  }

  const normalized = normalize(directed, 'linear');
  return withLazy(ranking(alternatives, rowSums(normalized, weights), 'higher', SOLVER_TIE), {
    weights: () => new Vector(criteria, weights),
    normalized: () => normalized,
    weighted: () => weigh(normalized, weights),
    correlations: () => conflict.correlations,
    deviationShares: () => new Vector(criteria, spread),
    conflictShares: () => new Vector(criteria, discord),
  });
}
