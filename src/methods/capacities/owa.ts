import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, refuseParameter, type Settings, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { dot, shares, sum } from '../numerics/statistics.js';
import { normalization, onCommonScale } from './common-scale.js';

export const owaParameters = {
  positionWeights: parameter
    .numbers('The weight of the largest value of an alternative, of its second largest, and so on.', { minimum: 0 })
    .optional(),
  orness: parameter
    .real('In place of positionWeights: 1 counts only the largest value, and 0 only the smallest.', {
      minimum: 0,
      maximum: 1,
    })
    .optional(),
  weighting: parameter.choice('How orness gives the weights.', ['maxEntropy', 'quantifier']).default('maxEntropy'),
  normalization,
};

export interface OwaDescriptors {
  readonly orness: number;
  readonly balance: number;
  readonly entropy: number;
  readonly divergence: number;
}

export interface OwaResult extends Ranking {
  /** A single criterion has no descriptors. */
  readonly summary: { readonly positionWeights: readonly number[] } & Partial<OwaDescriptors>;
}

/** The orness of each position alone: from 1 for the first to 0 for the last. */
const heightsOf = (n: number): Float64Array => Float64Array.from({ length: n }, (_, p) => (n - 1 - p) / (n - 1));

/** Of two weights or more that sum to 1. */
export function owaDescriptors(weights: Float64Array): OwaDescriptors {
  const heights = heightsOf(weights.length);
  const orness = dot(weights, heights);
  return {
    orness,
    balance: 2 * orness - 1,
    entropy: sum(weights.map((weight) => (weight > 0 ? -weight * Math.log(weight) : 0))),
    divergence: dot(
      weights,
      heights.map((height) => (height - orness) ** 2),
    ),
  };
}

/** Yager's weights from the quantifier x^α, whose orness nears the given one as n grows. */
export function quantifierWeights(orness: number, n: number): Float64Array {
  const reached = (p: number): number => (p === 0 || p === n ? p / n : (p / n) ** (1 / orness - 1));
  return Float64Array.from({ length: n }, (_, p) => reached(p + 1) - reached(p));
}

/** O'Hagan's weights: the most even ones of this orness. They are a geometric series, whose ratio is found by bisection. */
function maxEntropyWeights(orness: number, n: number): Float64Array {
  if (orness > 0.5) return maxEntropyWeights(1 - orness, n).reverse();
  const heights = heightsOf(n);
  const series = (ratio: number): Float64Array => shares(heights.map((_, p) => ratio ** (n - 1 - p)));
  if (orness === 0 || orness === 0.5) return series(2 * orness);
  let [low, high] = [0, 1];
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (dot(series(middle), heights) < orness) low = middle;
    else high = middle;
  }
  return series(high);
}

function weightsFrom({ positionWeights, orness, weighting }: Settings<typeof owaParameters>, n: number): Float64Array {
  const fault = (message: string): never => refuseParameter('positionWeights', message);
  if (orness !== undefined) {
    if (positionWeights) fault('both positionWeights and orness are given; expected one of them.');
    return n === 1
      ? Float64Array.of(1)
      : (weighting === 'quantifier' ? quantifierWeights : maxEntropyWeights)(orness, n);
  }
  const given = positionWeights ?? fault('neither positionWeights nor orness is given; expected one of them.');
  if (given.length !== n)
    fault(`positionWeights has ${given.length} numbers; expected ${n}, as many as there are criteria.`);
  if (!given.some((weight) => weight > 0)) fault('all positionWeights are 0.');
  return shares(Float64Array.from(given));
}

/** For each row, the weighted sum of its values from the largest down. */
export function orderedAverages(table: PerformanceTable, weights: Float64Array): Float64Array {
  const row = new Float64Array(weights.length);
  return Float64Array.from(table.alternatives, (_, i) => {
    for (let j = 0; j < row.length; j++) row[j] = table.at(i, j);
    return dot(weights, row.sort().reverse());
  });
}

/** The ordered weighted average (Yager 1988): weights go to the places of the values, not to criteria. Higher is better. */
export function owa(problem: TableProblem, options?: Options<typeof owaParameters>): OwaResult {
  const settings = settle(owaParameters, options);
  const table = onCommonScale(problem, settings.normalization);
  const weights = weightsFrom(settings, table.criteria.length);
  return withLazy(ranking(table.alternatives, orderedAverages(table, weights), 'higher'), {
    summary: () => ({ positionWeights: [...weights], ...(weights.length > 1 && owaDescriptors(weights)) }),
  });
}
