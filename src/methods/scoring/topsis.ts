import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { Vector } from '../../model/vector.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { separationMeasures } from './distances.js';
import { relativeCloseness } from './measure.js';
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

/**
 * TOPSIS (Hwang and Yoon 1981): closeness to the ideal point, from 0 to 1, higher is better. A constant criterion adds
 * nothing to either distance, so a single alternative, or one of all identical ones, scores 0.5.
 */
export function topsis(problem: WeightedProblem, options?: Options<typeof topsisParameters>): TopsisResult {
  const settings = settle(topsisParameters, options);
  const matrix = decisionMatrix(problem, settings);

  const { normalized, weighted } = weightedSteps(() => normalize(matrix, settings.normalization), matrix.weights);
  const idealPoint = (): Vector => columnEnds(weighted(), 'max');
  const antiIdealPoint = (): Vector => columnEnds(weighted(), 'min');
  const separations = separationMeasures(matrix, settings.normalization);
  const scores = relativeCloseness(separations);

  return withLazy(ranking(matrix.table.alternatives, scores, 'higher'), {
    idealPoint,
    antiIdealPoint,
    idealDistances: separations.toIdeal.actual,
    antiIdealDistances: separations.toAntiIdeal.actual,
    normalized,
    weighted,
  });
}
