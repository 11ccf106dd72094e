import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { logNormalized, powersOf, rowProducts } from './powers.js';
import type { NormalizedRanking } from './steps.js';

export const wpmParameters = {
  normalization: parameter
    .choice('How the columns are brought to a common scale.', ['linear', 'sum'])
    .default('linear'),
  normalizeWeights,
};

export interface WpmResult extends NormalizedRanking {
  readonly powers: PerformanceTable;
}

/** The weighted product model, higher is better. A 0 on a max criterion gives the score 0. */
export function wpm(problem: WeightedProblem, options?: Options<typeof wpmParameters>): WpmResult {
  const settings = settle(wpmParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const logs = logNormalized(matrix, settings.normalization);
  return withLazy(ranking(logs.alternatives, rowProducts(logs, matrix.weights), 'higher'), {
    normalized: () => normalize(matrix, settings.normalization),
    powers: () => powersOf(logs, matrix.weights),
  });
}
