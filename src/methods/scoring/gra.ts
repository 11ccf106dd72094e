import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { rowSums } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { NormalizedRanking } from './steps.js';

export const graParameters = {
  zeta: parameter
    .real('The distinguishing coefficient: the smaller, the more a gap to the best value costs.', {
      above: 0,
      maximum: 1,
    })
    .default(0.5),
  normalizeWeights,
};

export interface GraResult extends NormalizedRanking {
  readonly deviations: PerformanceTable;
  readonly coefficients: PerformanceTable;
}

/** Grey relational analysis: the weighted likeness to the best values, higher is better. On a constant criterion it is 1. */
export function gra(problem: WeightedProblem, options?: Options<typeof graParameters>): GraResult {
  const settings = settle(graParameters, options);
  const { zeta } = settings;
  const matrix = decisionMatrix(problem, settings);
  const deviations = gapsTo('best', matrix, 'minMax');
  const coefficients = deviations.mapColumns((target, gaps) => {
    for (let i = 0; i < gaps.length; i++) target[i] = zeta / (gaps[i] + zeta);
  });
  return withLazy(ranking(deviations.alternatives, rowSums(coefficients, matrix.weights), 'higher'), {
    normalized: () => normalize(matrix, 'minMax'),
    deviations: () => deviations,
    coefficients: () => coefficients,
  });
}
