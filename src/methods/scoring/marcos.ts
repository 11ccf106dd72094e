import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { finiteNumbers } from '../common/aggregation.js';
import { dividedBy, times } from '../numerics/arithmetic.js';
import { decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { requirePositive } from '../common/domain.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes, sum } from '../numerics/statistics.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';
import { weightedSumsOf } from './measure.js';

export interface MarcosResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly antiIdealPoint: Vector;
  readonly weightedSums: Vector;
  readonly idealUtilities: Vector;
  readonly antiIdealUtilities: Vector;
}

/** f(K), from K+ and the ratio K+ / K−, which is the same in every row. So K− may overflow without harm. */
function utilityFunction(idealUtilities: Float64Array, ratio: number): Float64Array {
  return times(idealUtilities, (1 + ratio) / (1 + ratio + ratio * ratio));
}

/** MARCOS (Stević et al. 2019): the weighted sum set against those of the ideal and the anti-ideal, higher is better. */
export function marcos(problem: WeightedProblem, options?: Options<typeof weightParameters>): MarcosResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table } = matrix;
  const { alternatives } = table;
  requirePositive(table);
  const weights = relativeWeights(matrix);

  const normalized = normalize(matrix, 'linear');
  const sums = weightedSumsOf(normalized, weights);
  const ideal = sum(weights.relative);
  const antiIdeal = sum(weights.relative.map((weight, j) => weight * extremes(normalized.column(j)).min));
  const idealUtilities = dividedBy(sums.relative, ideal);
  const scores = utilityFunction(idealUtilities, antiIdeal / ideal);

  const steps = weightedSteps(() => normalized, matrix.weights);
  return withLazy(ranking(alternatives, scores, 'higher'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    antiIdealPoint: () => columnEnds(steps.weighted(), 'min'),
    weightedSums: sums.actual,
    idealUtilities: () => new Vector(alternatives, idealUtilities),
    antiIdealUtilities: () =>
      new Vector(alternatives, finiteNumbers(dividedBy(sums.relative, antiIdeal), table, weights.heaviest)),
  });
}
