// The examples as a majority rule sees them: only the order of the performances matters.
import { countBelow } from '../../numerics/arithmetic.js';
import type { Criterion } from '../../outranking/blocks/criteria.js';

export interface Examples {
  /** By example; 0 is the worst. */
  readonly categories: Int32Array;
  readonly profileCount: number;
  /** By criterion: the distinct gains of the examples, worst first. */
  readonly gains: readonly Float64Array[];
  /** By criterion and example: the position of its gain among those. */
  readonly levels: readonly Int32Array[];
}

/** A majority rule. Profile h lies between the categories h and h + 1. */
export interface Rule {
  /** By profile and criterion: the worst level that reaches it, or the number of levels if none does. */
  readonly profiles: readonly Int32Array[];
  readonly weights: Float64Array;
  /** On the scale of the weights. */
  readonly lambda: number;
}

/** What the user has fixed: the profiles, or weights that sum to 1 with their λ. */
export type Given = Partial<Rule>;

export function examplesOf(
  criteria: readonly Criterion[],
  rows: readonly number[],
  categories: Int32Array,
  profileCount: number,
): Examples {
  const gains = criteria.map((criterion) => Float64Array.from(new Set(rows.map((row) => criterion.gains[row]))).sort());
  const levels = criteria.map((criterion, j) =>
    Int32Array.from(rows, (row) => countBelow(gains[j], criterion.gains[row])),
  );
  return { categories, profileCount, gains, levels };
}

/** The weight of the criteria on which example a reaches a profile. */
export function supportOf(
  { levels }: Examples,
  { profiles, weights }: Omit<Rule, 'lambda'>,
  a: number,
  h: number,
): number {
  let support = 0;
  for (let j = 0; j < levels.length; j++) if (levels[j][a] >= profiles[h][j]) support += weights[j];
  return support;
}
