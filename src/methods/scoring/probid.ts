import { quote, quoteAll, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { finiteNumbers, perCriterion } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights, weightsOfVarying } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { addMultiple } from '../numerics/arithmetic.js';
import { mean } from '../numerics/statistics.js';
import { distancesFrom } from './distances.js';
import { type WeightedRanking, weightedSteps } from './steps.js';
import { type Measure, measureOf } from './measure.js';

export const probidParameters = {
  variant: parameter
    .choice('Use all the ideals and the average, or the best and the worst quarter of them.', ['full', 'simplified'])
    .default('full'),
  normalizeWeights,
};

export interface ProbidResult extends WeightedRanking {
  readonly averagePoint: Vector;
  readonly idealDistances: Vector;
  readonly antiIdealDistances: Vector;
  readonly averageDistances: Vector;
}

/** N² / (N² + P²), and 0.5 where both are 0. */
function idealShare(positive: number, negative: number): number {
  return positive === negative ? 0.5 : 1 / (1 + (positive / negative) ** 2);
}

function ratios(positive: Float64Array, negative: Float64Array, table: PerformanceTable): Float64Array {
  return positive.map((distance, i) => {
    if (distance > 0 || negative[i] === 0) return distance > 0 ? negative[i] / distance : 1;
    return refuse(
      'performanceTable',
      `${quote(table.alternatives[i])} is best on every criterion (${quoteAll(table.criteria)}), so the simplified variant divides by 0; use the variant full.`,
    );
  });
}

/**
 * PROBID (Wang, Rangaiah and Wang 2021): distances to a whole series of ideals, from the best values to the worst, and
 * to the average; higher is better. A constant criterion adds nothing.
 */
export function probid(problem: WeightedProblem, options?: Options<typeof probidParameters>): ProbidResult {
  const settings = settle(probidParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { table } = matrix;
  const n = table.alternatives.length;
  const weights = weightsOfVarying(matrix);
  // Distances are the same among the gaps to the best value as among the normalised values.
  const gaps = gapsTo('best', matrix, 'vector');
  const ideals = gaps.mapColumns((target, column) => target.set(column.toSorted()));
  const overallDistances = (count: number, idealAt: (k: number) => number): Measure => {
    const total = new Float64Array(n);
    for (let k = 0; k < count; k++) {
      const distances = distancesFrom((j) => ideals.at(idealAt(k), j), gaps, weights.relative);
      addMultiple(total, 1 / (k + 1), distances);
    }
    return measureOf(total, table, weights);
  };

  const full = settings.variant === 'full';
  const h = full ? Math.ceil(n / 2) : Math.max(1, Math.floor(n / 4));
  const positive = overallDistances(h, (k) => k);
  const negative = overallDistances(full ? n - h + 1 : h, (k) => n - 1 - k);
  const toAverage = measureOf(
    distancesFrom((j) => mean(gaps.column(j)), gaps, weights.relative),
    table,
    weights,
  );
  const scores = full
    ? toAverage.actual().numbers.map((distance, i) => idealShare(positive.relative[i], negative.relative[i]) + distance)
    : finiteNumbers(ratios(positive.relative, negative.relative, table), table, weights.heaviest);

  const steps = weightedSteps(() => normalize(matrix, 'vector'), matrix.weights);
  return withLazy(ranking(table.alternatives, scores, 'higher'), {
    ...steps,
    averagePoint: () => perCriterion(steps.weighted(), mean),
    idealDistances: positive.actual,
    antiIdealDistances: negative.actual,
    averageDistances: toAverage.actual,
  });
}
