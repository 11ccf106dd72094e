import { withLazy } from '../../model/lazy.js';
import { type NoOptions, type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { finiteTable, rowExtremes, rowSums, weigh } from '../common/aggregation.js';
import { type UndirectedProblem, weightedTableOf, weightParameters } from '../common/decision-matrix.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';

export interface SavageResult extends Ranking {
  readonly regrets: PerformanceTable;
}

export interface ExpectedRegretResult extends SavageResult {
  readonly weighted: PerformanceTable;
}

/** How much more the best action of each state would have gained. */
function regretsOf(payoffs: PerformanceTable): PerformanceTable {
  return finiteTable(
    payoffs.mapColumns((regrets, x) => {
      const { max } = extremes(x);
      for (let i = 0; i < x.length; i++) regrets[i] = max - x[i];
    }),
  );
}

/** Savage's rule: the largest regret of each action, lower is better. */
export function savage(problem: TableProblem, options?: NoOptions): SavageResult {
  settle({}, options);
  const regrets = regretsOf(tableOf(problem));
  return Object.assign(ranking(regrets.alternatives, rowExtremes(regrets).max, 'lower'), { regrets });
}

/** The regret of each action, averaged by the probabilities of the states; lower is better. */
export function expectedRegret(
  problem: UndirectedProblem,
  options?: Options<typeof weightParameters>,
): ExpectedRegretResult {
  const { table, weights } = weightedTableOf(problem, settle(weightParameters, options));
  const regrets = regretsOf(table);
  return withLazy(ranking(table.alternatives, rowSums(regrets, weights), 'lower'), {
    regrets: () => regrets,
    weighted: () => weigh(regrets, weights),
  });
}
