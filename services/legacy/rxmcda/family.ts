import { kendallTauB } from '../../../src/methods/numerics/kendall.js';
import { refuse } from '../../../src/model/errors.js';
import type { Contents, Tag } from '../../../src/model/fragment.js';
import { type Output, output } from '../../../src/engine/declare.js';
import { pairedValues, type ValuesProblem } from '../values.js';

export const IN_BOTH = 'An alternative takes part if it is active in `alternatives` and occurs in the data.';

export const flats = ['harbour', 'centre', 'park', 'suburb'];

export function conceptOutput<G extends Tag>(tag: G, concept: string, description: string): Output<Contents[G], G> {
  return output(tag, description).with({ naming: { concept } });
}

/** Kendall's tau-b between the lists on two ports, and the alternatives that they cover. */
export function tauBetween<P extends string>(
  problem: ValuesProblem<NoInfer<P>>,
  first: P,
  second: P,
): { members: readonly string[]; value: number } {
  const [x, y] = pairedValues(problem, first, second);
  const value =
    kendallTauB(x.numbers, y.numbers) ??
    refuse(new Set(x.numbers).size > 1 ? second : first, "no two values differ, so Kendall's tau divides by zero.");
  return { members: x.ids, value };
}
