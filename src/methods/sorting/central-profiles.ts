// Profiles that stand for a category, where limiting ones lie between two.
import { CatsAndProfs } from '../../model/cats-and-profs.js';
import { quote, quoteAll, refuse } from '../../model/errors.js';
import type { CategoryProfile } from '../../model/fragment.js';
import type { Entry } from '../../model/value.js';
import type { VersatileAssignments } from '../../model/versatile-assignments.js';
import { checkField, type Kind, kinds } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';

/** The two ways to say which category a profile stands for. At most one is given. */
export interface CentralProfiles {
  readonly profilesAssignments?: VersatileAssignments;
  /** A chain of limiting profiles, or entries `{ profile, central }`. */
  readonly categoriesProfiles?: CatsAndProfs | readonly CategoryProfile[];
}

const chainOrEntries: Kind = {
  expected: 'a CatsAndProfs, or an array of { profile, central }',
  fits: (value) =>
    value instanceof CatsAndProfs || (Array.isArray(value) && value.every((one) => typeof one?.profile === 'string')),
};

function fromAssignments(assignments: VersatileAssignments): Map<string, string> {
  const categories = new Map<string, string>();
  for (const profile of assignments.getAlternatives()) {
    const own = [...(assignments.getCategoriesOf(profile) ?? [])];
    if (own.length !== 1)
      refuse(
        'profilesAssignments',
        `the profile ${quote(profile)} stands for ${quoteAll(own)}; expected one category.`,
      );
    categories.set(profile, own[0]);
  }
  return categories;
}

/** The category of each profile, where all are central. */
export function centralCategories(entries: readonly CategoryProfile[]): Map<string, string> {
  const categories = new Map<string, string>();
  for (const { profile, central } of entries) {
    const reject = (fault: string): never => refuse('categoriesProfiles', `the profile ${quote(profile)} ${fault}.`);
    if (categories.has(profile)) reject('is given more than once');
    categories.set(profile, central ?? reject('is not the central one of a category'));
  }
  return categories;
}

/** The category that each profile stands for, unless neither port names central profiles. */
export function categoriesByProfile(problem: CentralProfiles): Map<string, string> | undefined {
  const { profilesAssignments, categoriesProfiles } = problem;
  checkField(profilesAssignments, 'profilesAssignments', kinds.assignments);
  checkField(categoriesProfiles, 'categoriesProfiles', chainOrEntries);
  if (profilesAssignments && categoriesProfiles)
    refuse('profilesAssignments', 'give either profilesAssignments or categoriesProfiles, not both.');
  if (profilesAssignments) return fromAssignments(profilesAssignments);
  return !categoriesProfiles || categoriesProfiles instanceof CatsAndProfs
    ? undefined
    : centralCategories(categoriesProfiles);
}

/** The profiles of each category, from the worst category to the best. `port` is where the profiles got theirs. */
export function profilesByRank(
  categoryOf: ReadonlyMap<string, string>,
  ranks: ReadonlyMap<string, Entry>,
  port: string,
): Map<string, string[]> {
  const ids = [...new Set([...categoryOf.values(), ...ranks.keys()])];
  const numbers = numbersFor(ids, ranks, 'categoriesRanks', 'rank');
  if (ids.length < 2) refuse('categoriesRanks', 'expected two categories or more.');
  const order = [...ids.keys()].sort((h, k) => numbers[k] - numbers[h]);
  const profiles = new Map<string, string[]>();
  order.forEach((h, place) => {
    if (place > 0 && numbers[h] === numbers[order[place - 1]]) {
      const both = `${quote(ids[order[place - 1]])} and ${quote(ids[h])}`;
      refuse('categoriesRanks', `${both} both have the rank ${numbers[h]}; expected different ranks.`);
    }
    const own = [...categoryOf.keys()].filter((profile) => categoryOf.get(profile) === ids[h]);
    profiles.set(ids[h], own.length > 0 ? own : refuse(port, `the category ${quote(ids[h])} has no profile.`));
  });
  return profiles;
}
