// Categories and assignments, as the sortings and their plots take them.
import { numbersFor } from '../../../../src/methods/common/problem.js';
import type { Span } from '../../../../src/methods/sorting/assignment.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { Contents, Member } from '../../../../src/model/fragment.js';
import { didYouMean } from '../../../../src/model/suggest.js';
import type { Entry } from '../../../../src/model/value.js';
import { input } from '../../../../src/engine/declare.js';
import { activeAmong } from '../../ports.js';

export const categoryInputs = {
  categories: input('categories', 'The categories.'),
  categories_values: input('categoriesValues', 'The number of each category, from 1 for the worst to the best.'),
};

/** The ids in the order of their numbers, which are 1, 2, 3 … once each. */
export function inOrderOf(ids: readonly string[], values: ReadonlyMap<string, Entry>, port: string): string[] {
  const ordered = new Array<string>(ids.length);
  numbersFor(ids, values, port, 'number').forEach((number, k) => {
    const fault = `; expected each whole number from 1 to ${ids.length} once.`;
    if (!Number.isInteger(number) || number < 1 || number > ids.length)
      refuse(port, `${quote(ids[k])} has ${number}${fault}`);
    if (number - 1 in ordered)
      refuse(port, `${quote(ordered[number - 1])} and ${quote(ids[k])} both have ${number}${fault}`);
    ordered[number - 1] = ids[k];
  });
  return ordered;
}

export interface CategoriesProblem {
  /** Without it, the categories are those that have a number. */
  readonly categories?: readonly Member[];
  readonly categories_values: ReadonlyMap<string, Entry>;
}

/** From worst to best. */
export function categoriesOf({ categories, categories_values: values }: CategoriesProblem): string[] {
  const ids = categories ? activeAmong(categories) : [...values.keys()];
  if (ids.length < 2) refuse(categories ? 'categories' : 'categories_values', 'expected two categories or more.');
  return inOrderOf(ids, values, 'categories_values');
}

/** Each alternative has one category, or an interval from the worse to the better. */
export function spansIn(
  assignments: Contents['alternativesAssignments'],
  alternatives: readonly string[],
  categories: readonly string[],
  port: string,
): Span[] {
  return alternatives.map((id) => {
    const reject = (fault: string): never => refuse(port, `${quote(id)} ${fault}`);
    const target = assignments.get(id) ?? reject('has no assignment.');
    const ends = typeof target === 'string' ? [target] : 'lower' in target ? [target.lower, target.upper] : undefined;
    const [worst, best = worst] = (ends ?? reject('is assigned to a set; expected a category or an interval.')).map(
      (category) =>
        categories.includes(category)
          ? categories.indexOf(category)
          : reject(`is assigned to ${quote(category)}, which is no category.${didYouMean(category, categories)}`),
    );
    if (worst > best) reject(`has the lower bound ${quote(categories[worst])}, which is better than its upper bound.`);
    return [worst, best];
  });
}
