// The two kinds of profiles that FlowSort takes.
import { CatsAndProfs } from '../../model/cats-and-profs.js';
import { quote, refuse } from '../../model/errors.js';
import { refuseParameter } from '../../model/parameter.js';
import { didYouMean } from '../../model/suggest.js';
import { positions } from '../numerics/order.js';
import type { PrometheeProblem } from '../outranking/promethee/model.js';
import type { CentralProfiles } from './central-profiles.js';
import { midpoints } from './flow-rules.js';
import { checkRanks, crossingOf, type Sorting, sortingAgainst, sortingOf, type SortingProblem } from './problem.js';

export interface FlowSortProblem
  extends PrometheeProblem, CentralProfiles, Omit<SortingProblem, 'categoriesProfiles'> {}

export interface FlowSortProfiles extends Sorting {
  /** From worst to best. */
  readonly categories: readonly string[];
  /** From a value of each profile, the limits to climb. */
  readonly limitsOf: (values: Float64Array) => Float64Array;
  /** The position of the category that lies above so many limits. */
  readonly categoryAt: (passed: number) => number;
}

type OuterProfiles = Readonly<Record<'worstProfile' | 'bestProfile', string | undefined>>;

export function limitingProfiles(problem: FlowSortProblem, outer: OuterProfiles): FlowSortProfiles {
  const chain = problem.categoriesProfiles;
  if (!(chain instanceof CatsAndProfs)) {
    const otherwise = 'If each profile stands for a category, set the parameter profiles to central.';
    refuse('categoriesProfiles', `expected the two categories that each profile separates. ${otherwise}`);
  }
  const rows = problem.profilesPerformanceTable.alternatives;
  const taken = new Set(chain.getProfiles());
  const [below, above] = (['worstProfile', 'bestProfile'] as const).map((name) => {
    const id = outer[name];
    if (id === undefined) return [];
    const reject = (fault: string): never => refuseParameter(name, `${name} is ${quote(id)}, which ${fault}`);
    if (!rows.includes(id)) reject(`is not a row of profilesPerformanceTable.${didYouMean(id, rows)}`);
    if (taken.has(id)) reject('is in use already; expected a further row of profilesPerformanceTable.');
    taken.add(id);
    return [id];
  });
  return {
    ...sortingOf({ ...problem, categoriesProfiles: chain }, (limits) => [...below, ...limits, ...above]),
    categories: chain.getCategories(),
    limitsOf: (values) => values.subarray(below.length, values.length - above.length),
    categoryAt: (passed) => passed,
  };
}

/** From worst to best, each dominating the one before. */
function byDominance(problem: FlowSortProblem, given: readonly string[]): Sorting {
  const { alternatives, criteria } = sortingAgainst(problem, given);
  const n = alternatives.length;
  const compare = (h: number, l: number): number =>
    criteria.reduce((order, { gains }) => order || gains[n + h] - gains[n + l], 0);
  const order = positions(given.length).sort(compare);
  const sorting = sortingAgainst(
    problem,
    order.map((h) => given[h]),
  );
  const { profiles } = sorting;
  const twin = order.findIndex((h, k) => k > 0 && compare(order[k - 1], h) === 0);
  const fault =
    twin < 0
      ? crossingOf(sorting.criteria, profiles)
      : `the profiles ${quote(profiles[twin - 1])} and ${quote(profiles[twin])} are equal on every criterion.`;
  return fault === undefined ? sorting : refuse('profilesPerformanceTable', fault);
}

/** Without `named`, each row is a profile and bears the name of its category. */
export function centralProfiles(problem: FlowSortProblem, named?: ReadonlyMap<string, string>): FlowSortProfiles {
  if (problem.categoriesProfiles instanceof CatsAndProfs)
    refuse('categoriesProfiles', 'its profiles are limits between categories, but the parameter profiles is central.');
  const categoryOf = named ?? new Map(problem.profilesPerformanceTable.alternatives.map((id) => [id, id]));
  const port = !named
    ? 'profilesPerformanceTable'
    : problem.profilesAssignments
      ? 'profilesAssignments'
      : 'categoriesProfiles';
  if (new Set(categoryOf.values()).size < 2) refuse(port, 'expected central profiles of two categories or more.');
  const sorting = byDominance(problem, [...categoryOf.keys()]);
  const own = sorting.profiles.map((id) => categoryOf.get(id) ?? id);
  const categories = own.filter((category, h) => category !== own[h - 1]);
  const split = categories.findIndex((category, h) => categories.indexOf(category) < h);
  if (split >= 0)
    refuse(port, `a profile of ${quote(categories[split - 1])} lies between two of ${quote(categories[split])}.`);
  if (problem.categoriesRanks) checkRanks({ getCategories: () => categories }, problem.categoriesRanks);
  return { ...sorting, categories, limitsOf: midpoints, categoryAt: (passed) => categories.indexOf(own[passed]) };
}
