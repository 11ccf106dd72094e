// Interactions between criteria (Figueira, Greco and Roy 2009).
import { quote, refuse } from '../../../model/errors.js';
import type { Index } from '../../common/relations.js';
import { extremes } from '../../numerics/statistics.js';

export interface Interaction {
  /** The positions of two criteria. */
  readonly first: number;
  readonly second: number;
  /** What is added to the weights, on their scale. It is below 0 for a weakening and for an antagonism. */
  readonly effect: number;
  /** It acts where the first criterion is for a pair and the second against it, and not where both are for it. */
  readonly isAntagonism: boolean;
}

/** How far two degrees hold together. */
export type Conjunction = (x: number, y: number) => number;

export const product: Conjunction = (x, y) => x * y;

/** A criterion must weigh more than all that it can lose, or supporting a pair could count against it. */
export function checkNetBalance(
  interactions: readonly Interaction[],
  criteria: readonly string[],
  weights: Float64Array,
  port = 'interactions',
): void {
  const losses = new Float64Array(weights.length);
  for (const { first, second, effect, isAntagonism } of interactions.filter((one) => one.effect < 0)) {
    losses[first] -= effect;
    if (!isAntagonism) losses[second] -= effect;
  }
  const j = losses.findIndex((loss, k) => loss > 0 && weights[k] <= loss * (1 + 1e-12));
  if (j < 0) return;
  refuse(
    port,
    `${quote(criteria[j])} can lose ${losses[j]} by weakening and antagonism; expected less than its weight, ${weights[j]}.`,
  );
}

interface Variant {
  /** By criterion, what multiplies its weight for a pair. */
  readonly factors?: readonly (Index | undefined)[];
  /** How far criterion j is against a pair: by default, its degree for the reverse. */
  readonly opposition?: (j: number, a: number, b: number) => number;
}

/** The weighted mean of the degrees, where each interaction changes both the support and the total weight. */
export function interactingMean(
  degrees: readonly Index[],
  weights: Float64Array,
  interactions: readonly Interaction[],
  both: Conjunction,
  { factors = [], opposition = (j, a, b) => degrees[j](b, a) }: Variant = {},
): Index {
  const { max: unit } = extremes([...weights, ...interactions.map(({ effect }) => effect)]);
  return (a, b) => {
    let [support, total] = [0, 0];
    degrees.forEach((degree, j) => {
      const weight = (weights[j] / unit) * (factors[j]?.(a, b) ?? 1);
      support += weight * degree(a, b);
      total += weight;
    });
    for (const { first, second, effect, isAntagonism } of interactions) {
      const change =
        (effect / unit) * both(degrees[first](a, b), isAntagonism ? opposition(second, a, b) : degrees[second](a, b));
      support += change;
      total += change;
    }
    return Math.min(1, Math.max(0, support / total));
  };
}
