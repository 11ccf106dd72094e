import type { CatsAndProfs } from '../../model/cats-and-profs.js';
import { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import type { Holds } from '../common/relations.js';

/**
 * Gives the position of the category of alternative a, 0 being the worst. `outranks` is on rows: the n alternatives,
 * then the k profiles from worst to best.
 */
export type AssignmentRule = (outranks: Holds, a: number, n: number, k: number) => number;

/** Just above the best profile that the alternative outranks. */
export const pessimistic: AssignmentRule = (outranks, a, n, k) => {
  let h = k;
  while (h > 0 && !outranks(a, n + h - 1)) h--;
  return h;
};

/** Just below the worst profile that is strictly preferred to the alternative. */
export const optimistic: AssignmentRule = (outranks, a, n, k) => {
  let h = 0;
  while (h < k && !(outranks(n + h, a) && !outranks(a, n + h))) h++;
  return h;
};

/** Puts each alternative in the category that each of the rules gives it. */
export function assign(
  alternatives: readonly string[],
  chain: CatsAndProfs,
  outranks: Holds,
  ...rules: readonly AssignmentRule[]
): VersatileOrderedAssignments {
  const categories = chain.getCategories();
  const assignments = new VersatileOrderedAssignments();
  assignments.setCategories(categories);
  alternatives.forEach((id, a) => {
    const found = rules.map((rule) => categories[rule(outranks, a, alternatives.length, categories.length - 1)]);
    if (found.length === 1) assignments.setCategory(id, found[0]);
    else assignments.setCategoriesOf(id, found);
  });
  return assignments;
}

/** The positions of the worst and the best category that an alternative may be in. */
export type Span = readonly [worst: number, best: number];

export function spanOf(...positions: readonly number[]): Span {
  return [Math.min(...positions), Math.max(...positions)];
}

/** Puts each alternative in all the categories of its span. They run from worst to best. */
export function assignSpans(
  alternatives: readonly string[],
  categories: readonly string[],
  spans: readonly Span[],
): VersatileOrderedAssignments {
  const assignments = new VersatileOrderedAssignments();
  assignments.setCategories(categories);
  spans.forEach(([worst, best], a) => assignments.setCategoriesOf(alternatives[a], categories.slice(worst, best + 1)));
  return assignments;
}
