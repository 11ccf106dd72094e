import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { type DecisionMatrix, decisionMatrix, relativeWeights, weightsOn } from '../common/decision-matrix.js';
import { requirePositive } from '../common/domain.js';
import { normalize } from '../common/normalization.js';
import { undirected, type WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';
import { logNormalized } from './powers.js';
import type { TwoSidedRanking } from './steps.js';
import { requireDivisors, twoSidedSteps } from './two-sided.js';

export const wispParameters = {
  variant: parameter
    .choice('Take the mean of all four utilities, or of the first and the last.', ['full', 'simplified'])
    .default('full'),
};

export interface WispResult extends TwoSidedRanking {
  readonly benefitProducts: Vector;
  readonly costProducts: Vector;
  readonly utilities: PerformanceTable;
}

/** The logarithm of the product of each row of v over the criteria of one direction: the product itself soon underflows. */
function logProducts(direction: 'min' | 'max', matrix: DecisionMatrix, logs: PerformanceTable): Float64Array {
  const weights = weightsOn(direction, matrix);
  const logWeight = weights.reduce((total, weight) => total + Math.log(weight || 1), 0);
  return rowSums(logs, weights.map(Math.sign)).map((log) => log + logWeight);
}

function overLargest(t: Float64Array): Float64Array {
  const { max } = extremes(t);
  return t.map((x) => (max > 0 ? x / max : 1));
}

/** The same, from logarithms. */
function expOverLargest(logs: Float64Array): Float64Array {
  const { max } = extremes(logs);
  return logs.map((log) => Math.exp(log - max));
}

/** ln(1 + eˣ). */
function logOnePlusExp(x: number): number {
  return Math.max(0, x) + Math.log1p(Math.exp(-Math.abs(x)));
}

/**
 * Simple WISP (Stanujkic et al. 2021): the mean of four utilities, which set the sums and the products over the max
 * criteria against those over the min criteria; at most 1, higher is better.
 */
export function wisp(problem: WeightedProblem, options?: Options<typeof wispParameters>): WispResult {
  const { variant } = settle(wispParameters, options);
  const matrix = decisionMatrix(problem, { normalizeWeights: true });
  const { table, directions } = matrix;
  const { alternatives } = table;
  requirePositive(table);
  const normalized = normalize(undirected(table), 'linear');
  const logs = logNormalized(undirected(table), 'linear');
  const [s, m] = [rowSums(normalized, weightsOn('max', matrix)), rowSums(normalized, weightsOn('min', matrix))];
  const [logP, logQ] = [logProducts('max', matrix, logs), logProducts('min', matrix, logs)];
  const [anyMax, anyMin] = [directions.includes('max'), directions.includes('min')];

  const utilities = new Map([['sumDifference', overLargest(s.map((_, i) => s[i] + (1 - m[i])))]]);
  if (variant === 'full') {
    const differences = logP.map((_, i) => Math.exp(logP[i]) - Math.expm1(logQ[i]));
    utilities.set('productDifference', anyMin ? overLargest(differences) : expOverLargest(logP));
    if (anyMin) requireDivisors(m, table, relativeWeights(matrix, (j) => directions[j] === 'min').heaviest);
    utilities.set('sumRatio', overLargest(s.map((_, i) => 1 + (anyMax ? s[i] : 1) / (anyMin ? m[i] : 1))));
  }
  utilities.set('productRatio', expOverLargest(logP.map((_, i) => logOnePlusExp(logP[i] - logQ[i]))));
  const columns = [...utilities.values()];
  const shown = PerformanceTable.of(alternatives, [...utilities.keys()], (i, k) => columns[k][i]);
  const scores = rowSums(shown).map((total) => total / columns.length);

  return withLazy(ranking(alternatives, scores, 'higher'), {
    ...twoSidedSteps(normalized, matrix),
    benefitProducts: () => new Vector(alternatives, logP.map(Math.exp)),
    costProducts: () => new Vector(alternatives, logQ.map(Math.exp)),
    utilities: () => shown,
  });
}
