import { refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { perCriterion } from '../common/aggregation.js';
import { requireRatioScale, requireValues } from '../common/domain.js';
import { requireProblem } from '../common/fields.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import { directedTableOf, tableOf, type TableProblem, undirected } from '../common/problem.js';
import { extremes, mean } from '../numerics/statistics.js';
import { type ImportanceWeighting, varyingPart, weighByImportance } from './importance.js';

export const entropyWeightsParameters = {
  useDirections: parameter.boolean('Take the shares of 1 / x on a min criterion.').default(false),
};

export interface EntropyResult extends ImportanceWeighting {
  readonly normalized: PerformanceTable;
  readonly entropies: Vector;
}

/**
 * 1 + Σ p ln p / ln n, as a sum of terms ≥ 0. Shares that are all but equal have lost their differences to rounding:
 * their terms come from a series in the `gaps` to the best value. IDOCRIW needs even those to be right.
 */
function divergence(shares: Float64Array, gaps: Float64Array): number {
  const n = shares.length;
  const centre = mean(gaps);
  const terms =
    extremes(gaps).max < 1e-5
      ? gaps.map((gap) => (centre - gap) / (1 - centre)).map((d) => d ** 2 / 2 - d ** 3 / 6)
      : shares.map((p) => (p === 0 ? 1 : Math.max(0, n * p * Math.log(n * p) - (n * p - 1))));
  return mean(terms) / Math.log(n);
}

/** Entropy weights: the less evenly a criterion is shared among the alternatives, the more it weighs. */
export function entropyWeights(
  problem: TableProblem,
  options?: Options<typeof entropyWeightsParameters>,
): EntropyResult {
  const { useDirections } = settle(entropyWeightsParameters, options);
  requireProblem(problem);
  if (useDirections && !problem.criteriaScales) {
    refuse('criteriaScales', 'this input is missing; useDirections needs the direction of each criterion.');
  }
  const { table, directions } = useDirections ? directedTableOf(problem) : undirected(tableOf(problem));
  directions.forEach((direction, j) => {
    if (useDirections) requireRatioScale(table, j, direction);
    else requireValues(table, j, (x) => x >= 0, '0 or more, since the method takes shares');
  });

  const varying = varyingPart({ table, directions });
  const normalized = normalize(varying, 'sum');
  const gaps = gapsTo('best', varying, 'linear');
  const divergences = perCriterion(normalized, (shares, j) => divergence(shares, gaps.column(j)));
  return withLazy(
    { ...weighByImportance(table.criteria, divergences), normalized },
    { entropies: () => perCriterion(normalized, (_, j) => 1 - divergences.numbers[j]) },
  );
}
