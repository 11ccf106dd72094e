import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { finiteTable, rowSums } from '../common/aggregation.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import { requirePositive } from '../common/domain.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';
import type { UtilityRanking } from './steps.js';
import { utilitySteps } from './two-sided.js';

export interface OcraResult extends UtilityRanking {
  readonly weightedSums: Vector;
}

/** OCRA (Parkan 1994): the weighted lead over the worst values, counted from the last alternative; higher is better. */
export function ocra(problem: WeightedProblem, options?: Options<typeof weightParameters>): OcraResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table, directions } = matrix;
  requirePositive(table);
  const leads = table.mapColumns((target, x, j) => {
    const { min, max } = extremes(x);
    const worst = directions[j] === 'max' ? min : max;
    for (let i = 0; i < x.length; i++) target[i] = Math.abs(x[i] - worst) / min;
  });
  const totals = rowSums(finiteTable(leads), matrix.weights);
  const least = extremes(totals).min;
  const scores = totals.map((total) => total - least);

  return withLazy(ranking(table.alternatives, scores, 'higher'), {
    ...utilitySteps(leads, matrix),
    weightedSums: () => new Vector(table.alternatives, totals),
  });
}
