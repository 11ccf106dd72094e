import { randomIndex, randomWeights, seededRandom, shuffle } from '../src/methods/numerics/random.js';
import { srmp, type SrmpProblem } from '../src/methods/outranking/srmp.js';
import { ConstrainedMatrix } from '../src/model/constrained-matrix.js';
import { OrderedInterval } from '../src/model/ordered-interval.js';
import { PerformanceTable } from '../src/model/performance-table.js';
import { Vector } from '../src/model/vector.js';
import { named } from './problems.js';

export interface SrmpInstance {
  /** What `srmpInference` takes. */
  readonly problem: Pick<SrmpProblem, 'performanceTable' | 'criteriaScales'> &
    Record<'preferences' | 'indifferences', ConstrainedMatrix<string, string>>;
  /** The model that ordered the pairs, and so meets them all. */
  readonly hidden: Pick<SrmpProblem, 'weights' | 'profilesPerformanceTable' | 'lexicographicOrder'>;
}

/**
 * Performances and profile values are uniform in [0, 1], every third criterion is minimised, the weights are uniform
 * on the simplex and the turns are shuffled. The pairs are distinct, drawn at random and ordered by that model.
 */
export function srmpInstance(
  seed: number,
  { alternatives: n = 100, criteria: m = 7, profiles: k = 3, pairs = 300 } = {},
): SrmpInstance {
  if (pairs > (n * (n - 1)) / 2) throw new RangeError(`${n} alternatives do not make ${pairs} pairs`);
  // Not the sequence of a search with the same seed.
  const random = seededRandom(2 ** 40 + seed);
  const [alternatives, criteria, profiles] = [named('a', n), named('c', m), named('p', k)];
  const directions = criteria.map((_, j) => (j % 3 === 2 ? 'min' : 'max'));
  const table = {
    performanceTable: PerformanceTable.of(alternatives, criteria, random),
    criteriaScales: new Map(criteria.map((id, j) => [id, OrderedInterval.newDirection(directions[j])])),
  };
  const hidden = {
    weights: new Vector(criteria, randomWeights(random, m)),
    profilesPerformanceTable: PerformanceTable.of(profiles, criteria, random).mapColumns((target, column, j) =>
      target.set(directions[j] === 'max' ? column.toSorted() : column.toSorted().reverse()),
    ),
    lexicographicOrder: new Vector(
      profiles,
      shuffle(
        random,
        Float64Array.from(profiles, (_, h) => h + 1),
      ),
    ),
  };

  const scores = srmp({ ...table, ...hidden }).scores.numbers;
  const [preferences, indifferences] = [0, 1].map(() => new ConstrainedMatrix<string, string>('BINARY'));
  while (preferences.getValueCount() + indifferences.getValueCount() < pairs) {
    const [a, b] = [randomIndex(random, n), randomIndex(random, n)].sort((x, y) => scores[y] - scores[x] || x - y);
    if (a !== b) (scores[a] > scores[b] ? preferences : indifferences).put(alternatives[a], alternatives[b], 1);
  }
  return { problem: { ...table, preferences, indifferences }, hidden };
}
