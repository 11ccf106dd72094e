import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { perCriterion, rowSums } from '../common/aggregation.js';
import { logRatio } from '../numerics/arithmetic.js';
import { requirePositive } from '../common/domain.js';
import { type DirectedProblem, directedTableOf } from '../common/problem.js';
import { extremes } from '../numerics/statistics.js';
import { type ImportanceWeighting, varyingPart, weighByImportance } from './importance.js';

export interface MerecResult extends ImportanceWeighting {
  readonly logRatios: PerformanceTable;
  readonly overallPerformances: Vector;
  readonly performancesWithout: PerformanceTable;
}

/** MEREC: a criterion weighs by what its removal takes from the overall performances. A constant one gets 0. */
export function merecWeights(problem: DirectedProblem, options?: NoOptions): MerecResult {
  settle({}, options);
  const directed = directedTableOf(problem);
  const { alternatives, criteria } = directed.table;
  const m = criteria.length;
  requirePositive(directed.table);

  const { table, directions } = varyingPart(directed);
  const logRatios = table.mapColumns((e, x, j) => {
    const { min, max } = extremes(x);
    for (let i = 0; i < x.length; i++)
      e[i] = Math.abs(directions[j] === 'max' ? logRatio(min, x[i]) : logRatio(x[i], max));
  });
  const totals = rowSums(logRatios);
  // The difference of the two logarithms is taken as the logarithm of a ratio, which keeps a small effect's digits.
  const effects = perCriterion(logRatios, (column) =>
    column.reduce((effect, e, i) => effect + Math.log1p(e / (m + (totals[i] - e))), 0),
  );

  const overall = (total: number): number => Math.log1p(total / m);
  return withLazy(
    { ...weighByImportance(criteria, effects), logRatios },
    {
      overallPerformances: () => new Vector(alternatives, totals.map(overall)),
      performancesWithout: () =>
        logRatios.mapColumns((target, column) => target.set(column.map((e, i) => overall(totals[i] - e)))),
    },
  );
}
