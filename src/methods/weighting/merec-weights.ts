import { withLazy } from '../../model/lazy.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { requireValues } from '../normalization.js';
import type { DirectedProblem } from '../problem.js';
import { extremes } from '../statistics.js';
import {
  directedTableOf,
  type ImportanceWeighting,
  perCriterion,
  varyingPart,
  weighByImportance,
} from './importance.js';
import { addMultiple } from './square.js';

export interface MerecResult extends ImportanceWeighting {
  readonly logRatios: PerformanceTable;
  readonly overallPerformances: Vector;
  readonly performancesWithout: PerformanceTable;
}

/** |ln(x / y)|, also where the two are nearly equal or their ratio overflows. */
function logRatio(x: number, y: number): number {
  const excess = Math.abs(x - y) / Math.min(x, y);
  return excess < Infinity ? Math.log1p(excess) : Math.abs(Math.log(x) - Math.log(y));
}

/** MEREC: a criterion weighs by what its removal takes from the overall performances. A constant one gets 0. */
export function merecWeights(problem: DirectedProblem): MerecResult {
  const directed = directedTableOf(problem);
  const { alternatives, criteria } = directed.table;
  const m = criteria.length;
  criteria.forEach((_, j) =>
    requireValues(directed.table, j, (x) => x > 0, 'a value above 0, since the method takes logarithms'),
  );

  const { table, directions } = varyingPart(directed);
  const totals = new Float64Array(alternatives.length);
  const logRatios = table.mapColumns((e, x, j) => {
    const { min, max } = extremes(x);
    for (let i = 0; i < x.length; i++) e[i] = logRatio(x[i], directions[j] === 'max' ? min : max);
    addMultiple(totals, 1, e);
  });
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
