import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { finiteNumbers, inTrueWeights, rowSums } from '../common/aggregation.js';
import { dividedBy, times } from '../numerics/arithmetic.js';
import { decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { requirePositive } from '../common/domain.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes, sum } from '../numerics/statistics.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';

export interface MarcosResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly antiIdealPoint: Vector;
  readonly weightedSums: Vector;
  readonly idealUtilities: Vector;
  readonly antiIdealUtilities: Vector;
}

/** MARCOS (Stević et al. 2019): the weighted sum set against those of the ideal and the anti-ideal, higher is better. */
export function marcos(problem: WeightedProblem, options?: Options<typeof weightParameters>): MarcosResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table } = matrix;
  const { alternatives } = table;
  requirePositive(table);
  const normalized = normalize(matrix, 'linear');
  const weights = relativeWeights(matrix);
  const sums = rowSums(normalized, weights.relative);
  const ideal = sum(weights.relative);
  const antiIdeal = sum(weights.relative.map((weight, j) => weight * extremes(normalized.column(j)).min));

  // K+ / K− is the same ratio in every row, so the score is a multiple of K+, and K− may overflow without harm.
  const idealUtilities = dividedBy(sums, ideal);
  const ratio = antiIdeal / ideal;
  const scores = times(idealUtilities, (1 + ratio) / (1 + ratio + ratio * ratio));

  const steps = weightedSteps(() => normalized, matrix.weights);
  return withLazy(ranking(alternatives, scores, 'higher'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    antiIdealPoint: () => columnEnds(steps.weighted(), 'min'),
    weightedSums: () => new Vector(alternatives, inTrueWeights(sums, table, weights)),
    idealUtilities: () => new Vector(alternatives, idealUtilities),
    antiIdealUtilities: () =>
      new Vector(alternatives, finiteNumbers(dividedBy(sums, antiIdeal), table, weights.heaviest)),
  });
}
