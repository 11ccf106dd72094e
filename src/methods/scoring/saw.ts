import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { rowSums } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { type WeightedRanking, weightedSteps } from './steps.js';

export const sawParameters = {
  normalization: parameter
    .choice('How the columns are brought to a common scale.', ['linear', 'sum', 'minMax', 'vector'])
    .default('linear'),
  normalizeWeights,
};

/** Simple additive weighting: the weighted sum of the normalised values, higher is better. */
export function saw(problem: WeightedProblem, options?: Options<typeof sawParameters>): WeightedRanking {
  const settings = settle(sawParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const normalized = normalize(matrix, settings.normalization);
  return withLazy(
    ranking(normalized.alternatives, rowSums(normalized, matrix.weights), 'higher'),
    weightedSteps(() => normalized, matrix.weights),
  );
}
