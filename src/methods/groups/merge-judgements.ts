// Merges what several members say of one cell.
import { type Entry, widen } from '../../model/value.js';
import { asFuzzyNumber, type Corners } from '../fuzzy/corners.js';
import { dot, extremes, shares } from '../numerics/statistics.js';

export type Mean = 'arithmetic' | 'geometric';

/** Each member's judgement of one cell, in the order of the votes; nothing from one who abstains. */
export type Judgements = readonly (Corners | undefined)[];

/** Rounding may not carry a mean past the values, so that of equal ones is exact. */
function meanOf(values: readonly number[], votes: Float64Array, mean: Mean): number {
  const { min, max } = extremes(values);
  const x =
    mean === 'arithmetic' ? dot(values, votes) : values.reduce((product, one, e) => product * one ** votes[e], 1);
  return Math.min(max, Math.max(min, x));
}

/**
 * Gives the function that merges a cell of one port. Its results have the same form throughout: plain numbers, or as
 * many corners as the widest of `all` needs. An envelope has the least first corner and the greatest last one.
 */
export function cellMerger(
  all: Iterable<Corners | undefined>,
  votes: Float64Array,
  mean: Mean,
  isEnvelope: boolean,
): (judgements: Judgements) => Entry | undefined {
  let width = isEnvelope ? 3 : 1;
  for (const x of all) width = Math.max(width, x?.length ?? 1);
  return (judgements) => {
    const given = judgements.flatMap((x) => (x ? [widen(x, width)] : []));
    if (given.length === 0) return undefined;
    const say = shares(votes.filter((_, e) => judgements[e]));
    const corners = given[0].map((_, k) => {
      const values = given.map((x) => x[k]);
      if (isEnvelope && k === 0) return extremes(values).min;
      return isEnvelope && k === width - 1 ? extremes(values).max : meanOf(values, say, mean);
    });
    return width === 1 ? corners[0] : asFuzzyNumber(corners);
  };
}
