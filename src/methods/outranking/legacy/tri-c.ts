// ELECTRE TRI-C and TRI-rC as the PUT services state them: on an outranking that is already cut.
import type { Holds, Index } from '../../common/relations.js';
import { exceeds, reaches } from '../../numerics/tolerance.js';

/**
 * The positions of the lower and the upper bound of row a among the `profiles`, which are rows too, the worst first.
 * In rC a credibility must be greater to move a bound. In C an equal one will do where the two are incomparable.
 */
export function triCBounds(
  credibility: Index,
  outranks: Holds,
  a: number,
  profiles: readonly number[],
  variant: 'C' | 'rC',
): readonly [lower: number, upper: number] {
  const passes = (towards: number, from: number, next: number): boolean =>
    exceeds(towards, from) || (variant === 'C' && reaches(towards, from) && !outranks(a, next) && !outranks(next, a));
  const isPreferred: Holds = (x, y) => outranks(x, y) && !outranks(y, x);
  const lower = profiles.findLastIndex((next, h) => {
    const b = profiles[h - 1];
    return h === 0 || (isPreferred(a, b) && passes(credibility(a, next), credibility(b, a), next));
  });
  const upper = profiles.findIndex((next, h) => {
    const b = profiles.at(h + 1);
    return b === undefined || (isPreferred(b, a) && passes(credibility(next, a), credibility(a, b), next));
  });
  return [lower, upper];
}
