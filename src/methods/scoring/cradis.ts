import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { blend } from '../numerics/arithmetic.js';
import { type DecisionMatrix, decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes, sum } from '../numerics/statistics.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';
import { type Measure, measureOf } from './measure.js';

export interface CradisResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly idealDeviations: Vector;
  readonly antiIdealDeviations: Vector;
  readonly idealUtilities: Vector;
  readonly antiIdealUtilities: Vector;
}

/** The sums of a row's deviations from an extreme entry of v, and the same sum for the optimal row. */
interface Deviations extends Measure {
  readonly optimal: number;
}

/** All is measured down from the largest entry of v, the heaviest weight, so that no close numbers are subtracted. */
function deviationsOf(matrix: DecisionMatrix): { fromIdeal: Deviations; fromAntiIdeal: Deviations } {
  const { table, givenWeights } = matrix;
  const weights = relativeWeights(matrix);
  const top = givenWeights[weights.heaviest];
  const idealDrops = givenWeights.map((weight) => (top - weight) / top);
  const gaps = gapsTo('best', matrix, 'linear');
  const deepestDrops = idealDrops.map((drop, j) => drop + weights.relative[j] * extremes(gaps.column(j)).max);
  const span = deepestDrops.length * extremes(deepestDrops).max;
  const idealDrop = sum(idealDrops);
  const belowTop = rowSums(gaps, weights.relative).map((gap) => idealDrop + gap);
  const aboveBottom = belowTop.map((drop) => Math.max(0, span - drop));
  return {
    fromIdeal: { ...measureOf(belowTop, table, weights), optimal: idealDrop },
    fromAntiIdeal: { ...measureOf(aboveBottom, table, weights), optimal: span - idealDrop },
  };
}

/** 0/0 is 1. */
function utility(part: number, whole: number): number {
  return whole === 0 ? 1 : part / whole;
}

/**
 * CRADIS: the deviations from the largest and the smallest weighted value, each set against that of the ideal row; from
 * 0 to 1, higher is better. An alternative that is best on every criterion scores 1.
 */
export function cradis(problem: WeightedProblem, options?: Options<typeof weightParameters>): CradisResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { alternatives } = matrix.table;

  const { fromIdeal, fromAntiIdeal } = deviationsOf(matrix);
  const idealUtilities = fromIdeal.relative.map((deviation) => utility(fromIdeal.optimal, deviation));
  const antiIdealUtilities = fromAntiIdeal.relative.map((deviation) => utility(deviation, fromAntiIdeal.optimal));

  const steps = weightedSteps(() => normalize(matrix, 'linear'), matrix.weights);
  return withLazy(ranking(alternatives, blend(0.5, idealUtilities, antiIdealUtilities), 'higher'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    idealDeviations: fromIdeal.actual,
    antiIdealDeviations: fromAntiIdeal.actual,
    idealUtilities: () => new Vector(alternatives, idealUtilities),
    antiIdealUtilities: () => new Vector(alternatives, antiIdealUtilities),
  });
}
