import type { Index } from '../../common/relations.js';
import { shares, sum } from '../../numerics/statistics.js';
import type { Criterion } from './criteria.js';
import { type Conjunction, interactingMean, type Interaction, product } from './interactions.js';
import { grade, type Ramp } from './pseudo-criteria.js';

// The sums are divided at the end, so that unanimity is exactly 1 and whole weights give exact fractions.
function summable(given: Float64Array): { readonly weights: Float64Array; readonly total: number } {
  const weights = sum(given) < Infinity ? given : shares(given);
  return { weights, total: sum(weights) };
}

/** The share of the weight on whose criteria a is at least as good as b. */
export function plainConcordance(criteria: readonly Criterion[], given: Float64Array): Index {
  const { weights, total } = summable(given);
  const columns = criteria.map(({ gains }) => gains);
  return (a, b) => {
    let support = 0;
    for (let j = 0; j < columns.length; j++) if (columns[j][a] >= columns[j][b]) support += weights[j];
    return support / total;
  };
}

/** The weighted mean of the partial concordances, which fall from 1 to 0 as the lead of b climbs each ramp. */
export function gradedConcordance(criteria: readonly { readonly preference: Ramp }[], given: Float64Array): Index {
  const { weights, total } = summable(given);
  const ramps = criteria.map(({ preference }) => preference);
  return (a, b) => {
    let support = 0;
    for (let j = 0; j < ramps.length; j++) support += weights[j] * (1 - grade(ramps[j], a, b));
    return support / total;
  };
}

/** What makes a weight depend on the pair that is compared. */
export interface Effects {
  /** By criterion: its weight is multiplied by `factor` where the lead of a is `beyond` a step. */
  readonly reinforcements?: readonly ({ readonly factor: number; readonly beyond: Ramp } | undefined)[];
  readonly interactions?: readonly Interaction[];
  readonly both?: Conjunction;
  /** A criterion opposes as far as it supports the reverse outranking, and not only where it strictly prefers b. */
  readonly opposesWhenIndifferent?: boolean;
}

/** The same with reinforced preference (Roy and Słowiński 2008) and interactions, whose net balances are positive. */
export function concordanceWith(
  criteria: readonly { readonly preference: Ramp }[],
  weights: Float64Array,
  { reinforcements = [], interactions = [], both = product, opposesWhenIndifferent }: Effects,
): Index {
  if (interactions.length === 0 && !reinforcements.some(Boolean)) return gradedConcordance(criteria, weights);
  const partials = criteria.map(
    ({ preference }): Index =>
      (a, b) =>
        1 - grade(preference, a, b),
  );
  return interactingMean(partials, weights, interactions, both, {
    factors: reinforcements.map((one) => one && ((a, b) => (grade(one.beyond, b, a) === 1 ? one.factor : 1))),
    opposition: opposesWhenIndifferent ? undefined : (j, a, b) => Number(partials[j](a, b) === 0),
  });
}
