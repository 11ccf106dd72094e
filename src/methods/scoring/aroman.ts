import { quoteAll } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { finiteNumbers, rowSums } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights, relativeWeights, weightsOn } from '../common/decision-matrix.js';
import { requireRatioScales } from '../common/domain.js';
import { normalize } from '../common/normalization.js';
import { undirected, type WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import type { UtilityRanking } from './steps.js';
import { normalizeUndirected, utilitySteps } from './two-sided.js';

export const aromanParameters = {
  variant: parameter
    .choice('Turn the min criteria round, or leave them as the paper does.', ['directed', 'published'])
    .default('directed'),
  beta: parameter
    .real('The share of the min-max normalisation; the vector one has the rest.', { minimum: 0, maximum: 1 })
    .default(0.5),
  lambda: parameter
    .real('The exponent of the total over the min criteria; that over the max criteria has 1 − lambda.', {
      above: 0,
      below: 1,
    })
    .default(0.5),
  normalizeWeights,
};

export interface AromanResult extends UtilityRanking {
  readonly minMaxNormalized: PerformanceTable;
  readonly vectorNormalized: PerformanceTable;
  readonly messages: readonly Message[];
}

/** AROMAN (Bošković et al. 2023): powers of two weighted sums, on a blend of two normalisations; higher is better. */
export function aroman(problem: WeightedProblem, options?: Options<typeof aromanParameters>): AromanResult {
  const settings = settle(aromanParameters, options);
  const { variant, beta, lambda } = settings;
  const matrix = decisionMatrix(problem, settings);
  const { table, directions } = matrix;
  requireRatioScales(matrix);

  const oriented = variant === 'directed' ? matrix : undirected(table);
  const r = normalize(oriented, 'minMax');
  const y = normalizeUndirected(normalize(oriented, 'linear'), 'vector');
  const normalized = r.mapColumns((target, _, j) => {
    for (let i = 0; i < target.length; i++) target[i] = (beta * r.at(i, j) + (1 - beta) * y.at(i, j)) / 2;
  });
  const [l, a] = [rowSums(normalized, weightsOn('min', matrix)), rowSums(normalized, weightsOn('max', matrix))];
  const scores = l.map((_, i) => l[i] ** lambda + a[i] ** (1 - lambda));

  const rewarded = table.criteria.filter((_, j) => directions[j] !== oriented.directions[j]);
  const text = `under the variant published, a higher value on ${quoteAll(rewarded)} raises the score, though lower is better there. Decide by the variant directed.`;
  return withLazy(
    ranking(table.alternatives, finiteNumbers(scores, table, relativeWeights(matrix).heaviest), 'higher'),
    {
      minMaxNormalized: () => r,
      vectorNormalized: () => y,
      ...utilitySteps(normalized, matrix),
      messages: () => (rewarded.length > 0 ? [warning(text)] : []),
    },
  );
}
