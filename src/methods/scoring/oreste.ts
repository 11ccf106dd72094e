import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { times } from '../numerics/arithmetic.js';
import { placesOf } from '../numerics/places.js';
import { TOLERANCE } from '../numerics/tolerance.js';

export const oresteParameters = {
  alpha: parameter
    .real("The share of the alternative's place in a distance; the criterion's place has the rest.", {
      minimum: 0,
      maximum: 1,
    })
    .default(0.5),
  ties: parameter.choice('Whether a tie takes the mean of its places, or the lowest.', ['mean', 'min']).default('mean'),
  normalizeWeights,
};

export interface OresteResult extends Ranking {
  readonly places: PerformanceTable;
  readonly criteriaPlaces: Vector;
  readonly distances: PerformanceTable;
  readonly globalPlaces: PerformanceTable;
}

/** ORESTE (Roubens 1982), up to its weak order: the sum of a row's global places, lower is better. Only orders count. */
export function oreste(problem: WeightedProblem, options?: Options<typeof oresteParameters>): OresteResult {
  const settings = settle(oresteParameters, options);
  const { alpha, ties } = settings;
  const { table, directions, givenWeights } = decisionMatrix(problem, settings);
  const { alternatives, criteria } = table;

  const places = table.mapColumns((r, x, j) => r.set(placesOf(directions[j] === 'max' ? times(x, -1) : x, ties)));
  // Weights that were computed, as down a hierarchy, may differ by rounding alone.
  const criteriaPlaces = placesOf(times(givenWeights.map(Math.log), -1), ties, 1e-12);
  const distances = places.mapColumns((d, r, j) => {
    for (let i = 0; i < r.length; i++) d[i] = alpha * r[i] + (1 - alpha) * criteriaPlaces[j];
  });
  const globalPlaces = new PerformanceTable(alternatives, criteria, placesOf(distances.numbers, ties, TOLERANCE));

  // The sums are exact, and grow so large that the usual tolerance would tie different ones.
  return withLazy(ranking(alternatives, rowSums(globalPlaces), 'lower', 0), {
    places: () => places,
    criteriaPlaces: () => new Vector(criteria, criteriaPlaces),
    distances: () => distances,
    globalPlaces: () => globalPlaces,
  });
}
