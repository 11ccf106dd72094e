import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { exactRowSums, weigh } from '../common/aggregation.js';
import { dividedBy } from '../numerics/arithmetic.js';
import { normalizeWeights, type UndirectedProblem, weightedTableOf } from '../common/decision-matrix.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { extremes, sum } from '../numerics/statistics.js';

export const mleParameters = {
  variant: parameter
    .choice('Whether all states count by their probability, or only the likeliest.', [
      'expectedValue',
      'mostLikelyState',
    ])
    .default('expectedValue'),
  normalizeWeights,
};

export interface MleResult extends Ranking {
  readonly weighted: PerformanceTable;
}

/** The expected gain of each action, or its mean gain in the likeliest states; higher is better. */
export function mle(problem: UndirectedProblem, options?: Options<typeof mleParameters>): MleResult {
  const settings = settle(mleParameters, options);
  const { table, weights, givenWeights } = weightedTableOf(problem, settings);
  const { max } = extremes(givenWeights);
  const expected = settings.variant === 'expectedValue';
  const factors = expected ? weights : givenWeights.map((weight) => Number(weight === max));
  const divisor = expected ? 1 : sum(factors);
  return withLazy(ranking(table.alternatives, exactRowSums(table, factors, divisor), 'higher'), {
    weighted: () => weigh(table, dividedBy(factors, divisor)),
  });
}
