import { quote, quoteAll, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { refuseOverflow, rowSums } from '../common/aggregation.js';
import { blend, dividedBy, logRatio, sharesOfLargest, SMALLEST_NORMAL } from '../numerics/arithmetic.js';
import { decisionMatrix, normalizeWeights, relativeWeights } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { DirectedTable, WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes, shares } from '../numerics/statistics.js';
import { powersOf } from './powers.js';
import { type WeightedRanking, weightedSteps } from './steps.js';
import { type Measure, weightedSumsOf } from './measure.js';

export const cocosoParameters = {
  lambda: parameter
    .real('The share of the weighted sum in the balanced appraisal.', { minimum: 0, maximum: 1 })
    .default(0.5),
  normalizeWeights,
};

export interface CocosoResult extends WeightedRanking {
  readonly powers: PerformanceTable;
  readonly weightedSums: Vector;
  readonly powerSums: Vector;
  readonly shareAppraisals: Vector;
  readonly relativeAppraisals: Vector;
  readonly balancedAppraisals: Vector;
}

/** ln r under `minMax`, taken from the performances where r has underflowed. */
function logsOf(normalized: PerformanceTable, { table, directions }: DirectedTable): PerformanceTable {
  return normalized.mapColumns((logs, r, j) => {
    const x = table.column(j);
    const { min, max } = extremes(x);
    const worst = directions[j] === 'max' ? min : max;
    for (let i = 0; i < r.length; i++) {
      logs[i] = r[i] >= SMALLEST_NORMAL ? Math.log(r[i]) : logRatio(Math.abs(x[i] - worst), max - min);
    }
  });
}

/** Each total over the least one, which is 0 for an alternative that is worst throughout. */
function ratiosToLeast(totals: Float64Array, logs: PerformanceTable): Float64Array {
  const { min } = extremes(totals);
  const ratios = dividedBy(totals, min);
  if (min >= SMALLEST_NORMAL && extremes(ratios).max < Number.MAX_VALUE / 2) return ratios;
  const i = totals.indexOf(min);
  const j = logs.criteria.findIndex((_, l) => logs.at(i, l) > -Infinity);
  if (j >= 0) refuseOverflow(logs, i, j);
  return refuse(
    'performanceTable',
    `${quote(logs.alternatives[i])} is worst on every criterion (${quoteAll(logs.criteria)}), so its weighted sum is 0, and the method divides by it.`,
  );
}

/** (λ S + (1 − λ) P) / (λ max S + (1 − λ) max P). */
function balancedAppraisals(lambda: number, sums: Measure, powerSums: Float64Array): Float64Array {
  if (lambda === 1) return sharesOfLargest(sums.relative);
  const { numbers } = sums.actual();
  const best = lambda * extremes(numbers).max + (1 - lambda) * extremes(powerSums).max;
  return dividedBy(blend(lambda, numbers, powerSums), best);
}

/** The geometric plus the arithmetic mean of the three appraisals. */
export function compromiseScores(a: Float64Array, b: Float64Array, c: Float64Array): Float64Array {
  return a.map((_, i) => Math.cbrt(a[i] * b[i] * c[i]) + (a[i] + b[i] + c[i]) / 3);
}

/**
 * CoCoSo (Yazdani et al. 2019): three appraisals of the weighted sum and the sum of powers, merged; higher is better.
 * An alternative that is worst on every criterion is refused. A constant criterion counts as best for all.
 */
export function cocoso(problem: WeightedProblem, options?: Options<typeof cocosoParameters>): CocosoResult {
  const settings = settle(cocosoParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { alternatives } = matrix.table;

  const normalized = normalize(matrix, 'minMax');
  const logs = logsOf(normalized, matrix);
  const powers = powersOf(logs, matrix.weights);
  const sums = weightedSumsOf(normalized, relativeWeights(matrix));
  const weightedSums = sums.actual();
  const powerSums = rowSums(powers);

  const [sumRatios, powerRatios] = [ratiosToLeast(sums.relative, logs), ratiosToLeast(powerSums, logs)];
  const a = shares(blend(0.5, weightedSums.numbers, powerSums));
  const b = sumRatios.map((ratio, i) => ratio + powerRatios[i]);
  const c = balancedAppraisals(settings.lambda, sums, powerSums);

  return withLazy(ranking(alternatives, compromiseScores(a, b, c), 'higher'), {
    ...weightedSteps(() => normalized, matrix.weights),
    powers: () => powers,
    weightedSums: () => weightedSums,
    powerSums: () => new Vector(alternatives, powerSums),
    shareAppraisals: () => new Vector(alternatives, a),
    relativeAppraisals: () => new Vector(alternatives, b),
    balancedAppraisals: () => new Vector(alternatives, c),
  });
}
