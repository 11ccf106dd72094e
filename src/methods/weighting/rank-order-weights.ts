import type { Member } from '../../model/fragment.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { kinds, requireField, requireProblem } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';
import { placesOf, type Ties } from '../numerics/places.js';
import { mean, shares } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';
import type { Weighting } from './importance.js';
import { criteriaListed } from './listed.js';

export const rankOrderWeightsParameters = {
  method: parameter
    .choice('The share of each position.', ['centroid', 'sum', 'reciprocal', 'equal'])
    .default('centroid'),
  exponent: parameter.real('The power of the shares, for sum.', { minimum: 0 }).default(1),
};

export interface OrderProblem {
  /** A lower number is more important, and equal ones tie. */
  readonly weightOrder: ReadonlyMap<string, Entry>;
  readonly criteria?: readonly Member[];
}

/** The place of each criterion that takes part, from 1. */
export function placesIn(problem: OrderProblem, ties: Ties): Vector {
  requireProblem(problem);
  requireField(problem.weightOrder, 'weightOrder', kinds.values);
  const ids = criteriaListed([problem.weightOrder], problem.criteria, 'weightOrder');
  return new Vector(ids, placesOf(numbersFor(ids, problem.weightOrder, 'weightOrder', 'place'), ties, TOLERANCE));
}

/** Surrogate weights (Stillwell, Seaver and Edwards 1981; Barron and Barrett 1996). Tied criteria share their positions. */
export function rankOrderWeights(
  problem: OrderProblem,
  options?: Options<typeof rankOrderWeightsParameters>,
): Weighting {
  const { method, exponent } = settle(rankOrderWeightsParameters, options);
  if (exponent !== 1 && method !== 'sum')
    refuseParameter('exponent', `exponent goes with sum, but method is ${method}.`);
  const { ids, numbers: places } = placesIn(problem, 'min');
  const m = ids.length;
  const byPosition = new Float64Array(m + 1);
  const sizes = new Uint32Array(m + 1);
  const shareAt = {
    centroid: (r: number) => 1 / r + byPosition[r],
    sum: (r: number) => ((m + 1 - r) / m) ** exponent,
    reciprocal: (r: number) => 1 / r,
    equal: () => 1,
  }[method];
  for (let r = m; r >= 1; r--) byPosition[r - 1] = shareAt(r);
  for (const place of places) sizes[place]++;
  const own = places.map((place) => mean(byPosition.subarray(place - 1, place - 1 + sizes[place])));
  return { weights: new Vector(ids, shares(own)) };
}
