import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { inTrueWeights } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights, weightsOfVarying } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { distancesToEnds } from './distances.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';

export const topsisParameters = {
  normalization: parameter
    .choice('How the columns are brought to a common scale.', ['vector', 'minMax', 'linear', 'sum'])
    .default('vector'),
  normalizeWeights,
};

export interface TopsisResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly antiIdealPoint: Vector;
  readonly idealDistances: Vector;
  readonly antiIdealDistances: Vector;
}

/** D− / (D+ + D−), and 0.5 where both are 0. */
export function closeness(toIdeal: Float64Array, toAntiIdeal: Float64Array): Float64Array {
  const scores = new Float64Array(toIdeal.length);
  for (let i = 0; i < scores.length; i++) {
    const total = toIdeal[i] + toAntiIdeal[i];
    scores[i] = total === 0 ? 0.5 : toAntiIdeal[i] / total;
  }
  return scores;
}

/**
 * TOPSIS (Hwang and Yoon 1981): closeness to the ideal point, from 0 to 1, higher is better. A constant criterion adds
 * nothing to either distance, so a single alternative, or one of all identical ones, scores 0.5.
 */
export function topsis(problem: WeightedProblem, options?: Options<typeof topsisParameters>): TopsisResult {
  const settings = settle(topsisParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { table } = matrix;
  const weights = weightsOfVarying(matrix);
  const { best: toIdeal, worst: toAntiIdeal } = distancesToEnds(matrix, settings.normalization, weights.relative);

  const steps = weightedSteps(() => normalize(matrix, settings.normalization), matrix.weights);
  return withLazy(ranking(table.alternatives, closeness(toIdeal, toAntiIdeal), 'higher'), {
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    antiIdealPoint: () => columnEnds(steps.weighted(), 'min'),
    idealDistances: () => new Vector(table.alternatives, inTrueWeights(toIdeal, table, weights)),
    antiIdealDistances: () => new Vector(table.alternatives, inTrueWeights(toAntiIdeal, table, weights)),
    ...steps,
  });
}
