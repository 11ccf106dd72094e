import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { rowSums } from '../common/aggregation.js';
import { enclosingBoundsOf } from '../common/bounds.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { gapsWithin } from '../common/gaps.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { type WeightedRanking, weightedSteps } from './steps.js';

export const rafsiParameters = {
  ratio: parameter.real('How many times the ideal is better than the anti-ideal.', { above: 1 }).default(6),
  normalizeWeights,
};

export interface RafsiResult extends WeightedRanking {
  readonly mapped: PerformanceTable;
}

/** RAFSI (Žižović et al. 2020): a weighted sum on one common interval, higher is better. Equal bounds map to its middle. */
export function rafsi(problem: WeightedProblem, options?: Options<typeof rafsiParameters>): RafsiResult {
  const settings = settle(rafsiParameters, options);
  const { ratio } = settings;
  const { table, directions, weights } = decisionMatrix(problem, settings);

  const mapped = table.mapColumns((s, x, j) => {
    const { lo, hi } = enclosingBoundsOf(table, j, problem.criteriaScales);
    gapsWithin(s, x, lo, lo, hi);
    for (let i = 0; i < s.length; i++) s[i] = 1 + (ratio - 1) * (lo < hi ? s[i] : 0.5);
  });
  const arithmeticMean = (1 + ratio) / 2;
  const harmonicMean = ratio / arithmeticMean;
  const normalized = mapped.mapColumns((r, s, j) => {
    for (let i = 0; i < s.length; i++)
      r[i] = (directions[j] === 'max' ? s[i] / arithmeticMean : harmonicMean / s[i]) / 2;
  });

  return withLazy(ranking(table.alternatives, rowSums(normalized, weights), 'higher'), {
    mapped: () => mapped,
    ...weightedSteps(() => normalized, weights),
  });
}
