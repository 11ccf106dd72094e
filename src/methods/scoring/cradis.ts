import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { inTrueWeights, rowSums } from '../common/aggregation.js';
import { blend } from '../numerics/arithmetic.js';
import { decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes, sum } from '../numerics/statistics.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';

export interface CradisResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly idealDeviations: Vector;
  readonly antiIdealDeviations: Vector;
  readonly idealUtilities: Vector;
  readonly antiIdealUtilities: Vector;
}

/**
 * CRADIS: the deviations from the largest and the smallest weighted value, each set against that of the ideal row; from
 * 0 to 1, higher is better. An alternative that is best on every criterion scores 1.
 */
export function cradis(problem: WeightedProblem, options?: Options<typeof weightParameters>): CradisResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table, givenWeights } = matrix;
  const { alternatives } = table;
  const weights = relativeWeights(matrix);

  // All is measured down from the largest entry of v, the heaviest weight, so that no close numbers are subtracted.
  const top = givenWeights[weights.heaviest];
  const idealDrops = givenWeights.map((weight) => (top - weight) / top);
  const gaps = gapsTo('best', matrix, 'linear');
  const deepestDrops = idealDrops.map((drop, j) => drop + weights.relative[j] * extremes(gaps.column(j)).max);
  const span = deepestDrops.length * extremes(deepestDrops).max;
  const idealDrop = sum(idealDrops);
  const belowTop = rowSums(gaps, weights.relative).map((gap) => idealDrop + gap);
  const aboveBottom = belowTop.map((drop) => Math.max(0, span - drop));

  const idealUtilities = belowTop.map((drop) => (drop === 0 ? 1 : idealDrop / drop));
  const antiIdealUtilities = aboveBottom.map((rise) => (span === 0 ? 1 : rise / (span - idealDrop)));
  const steps = weightedSteps(() => normalize(matrix, 'linear'), matrix.weights);
  return withLazy(ranking(alternatives, blend(0.5, idealUtilities, antiIdealUtilities), 'higher'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    idealDeviations: () => new Vector(alternatives, inTrueWeights(belowTop, table, weights)),
    antiIdealDeviations: () => new Vector(alternatives, inTrueWeights(aboveBottom, table, weights)),
    idealUtilities: () => new Vector(alternatives, idealUtilities),
    antiIdealUtilities: () => new Vector(alternatives, antiIdealUtilities),
  });
}
