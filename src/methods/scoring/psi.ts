import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { normalize } from '../common/normalization.js';
import { type DirectedProblem, directedTableOf } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { shares, sum } from '../numerics/statistics.js';
import { type WeightedRanking, weightedSteps } from './steps.js';

export interface PsiResult extends WeightedRanking {
  readonly weights: Vector;
  readonly variations: Vector;
}

/** Σ(r − mean)², which must stay below 1, and by more than rounding. */
function variationOf(r: Float64Array, criterion: string): number {
  const mean = sum(r) / r.length;
  let variation = 0;
  for (let i = 0; i < r.length; i++) variation += (r[i] - mean) * (r[i] - mean);
  if (variation < 1 - 1e-14) return variation;
  return refuse(
    'performanceTable',
    `the preference variation of ${quote(criterion)} is ${Number(variation.toPrecision(6))}; expected less than 1, ` +
      'or its weight would not be above 0. The method does not suit many, widely spread values.',
  );
}

/**
 * The preference selection index (Maniya and Bhatt 2010): a weighted sum in which a criterion weighs the more, the less
 * it varies, so that a constant one weighs most. Higher is better.
 */
export function psi(problem: DirectedProblem, options?: NoOptions): PsiResult {
  settle({}, options);
  const directed = directedTableOf(problem);
  const { alternatives, criteria } = directed.table;
  const normalized = normalize(directed, 'linear');
  const variations = Float64Array.from(criteria, (id, j) => variationOf(normalized.column(j), id));
  const weights = shares(variations.map((variation) => 1 - variation));
  return withLazy(ranking(alternatives, rowSums(normalized, weights), 'higher'), {
    ...weightedSteps(() => normalized, weights),
    weights: () => new Vector(criteria, weights),
    variations: () => new Vector(criteria, variations),
  });
}
