import { InvalidInputError, quote } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { Vector } from '../../model/vector.js';
import { increasingOrder } from '../numerics/order.js';
import { extremes } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';

/** Which scores are the better ones. */
export type Better = 'higher' | 'lower';

export interface Ranking {
  readonly scores: Vector;
  /** 1 is best, and ties share the lowest rank: 1, 2, 2, 4. */
  readonly ranks: Vector;
}

/** Rounding noise: 1e-9 of the largest score, or of 1. */
function noiseIn(scores: Float64Array): number {
  const { min, max } = extremes(scores);
  return TOLERANCE * Math.max(1, -min, max);
}

/** For each id, 1 + the number of those whose score is better by more than the tolerance. */
export function rank(scores: Vector, better: Better, tolerance = noiseIn(scores.numbers)): Vector {
  const costs = scores.numbers.slice();
  if (better === 'higher') for (let i = 0; i < costs.length; i++) costs[i] = -costs[i];
  const order = increasingOrder(costs);
  const ranks = new Float64Array(costs.length);
  for (let k = 0, ahead = 0; k < order.length; k++) {
    while (ahead < k && costs[order[k]] - costs[order[ahead]] > tolerance) ahead++;
    ranks[order[k]] = ahead + 1;
  }
  return new Vector(scores.ids, ranks);
}

/** The result of a method that scores: it refuses a score that has overflowed, and ranks when asked. */
export function ranking(
  alternatives: readonly string[],
  numbers: Float64Array,
  better: Better,
  tolerance?: number,
): Ranking {
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isFinite(numbers[i])) {
      throw new InvalidInputError(
        `the score of ${quote(alternatives[i])} overflows; rescale the values or the weights.`,
      );
    }
  }
  const scores = new Vector(alternatives, numbers);
  return withLazy({ scores }, { ranks: () => rank(scores, better, tolerance) });
}

/** (the largest rank) + 1 − rank, so that 1, 2, 2, 4 gives 4, 3, 3, 1. */
export function invertRanks({ ids, numbers }: Vector): Vector {
  const { max } = extremes(numbers);
  return new Vector(
    ids,
    numbers.map((place) => max - place + 1),
  );
}
