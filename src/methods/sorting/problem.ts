import type { CatsAndProfs } from '../../model/cats-and-profs.js';
import { quote, refuse } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import { positionsOf } from '../../model/ids.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry } from '../../model/value.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import { directionsOf, numbersFor, numericTable, tableOf, type WeightedProblem, weightsOf } from '../common/problem.js';
import { criteriaOf, type Criterion, type WeightedEvaluations } from '../outranking/blocks/criteria.js';

export interface SortingProblem extends WeightedProblem {
  readonly categoriesProfiles: CatsAndProfs;
  readonly profilesPerformanceTable: PerformanceTable;
  /** 1 is the best category. It only serves as a check on `categoriesProfiles`. */
  readonly categoriesRanks?: ReadonlyMap<string, Entry>;
}

/** The criteria have a row for each alternative, and then one for each profile. */
export interface Sorting extends WeightedEvaluations {
  /** From worst to best. */
  readonly profiles: readonly string[];
}

/** Refuses ranks that put the categories in another order than their profiles do. */
export function checkRanks(chain: Pick<CatsAndProfs, 'getCategories'>, ranks: ReadonlyMap<string, Entry>): void {
  const categories = chain.getCategories();
  for (const id of ranks.keys()) {
    if (!positionsOf(categories).has(id)) {
      refuse('categoriesRanks', `no profile limits the category ${quote(id)}.${didYouMean(id, categories)}`);
    }
  }
  const ranked = categories.filter((id) => ranks.has(id));
  const numbers = numbersFor(ranked, ranks, 'categoriesRanks', 'rank');
  for (let k = 1; k < ranked.length; k++) {
    if (numbers[k] < numbers[k - 1]) continue;
    refuse(
      'categoriesRanks',
      `the profiles put ${quote(ranked[k])} above ${quote(ranked[k - 1])}, but their ranks are ${numbers[k]} and ` +
        `${numbers[k - 1]}; expected the better category to have the lower rank.`,
    );
  }
}

/** Says where a profile is worse than the one below it, if one is. The profiles are the criteria's last rows. */
export function crossingOf(criteria: readonly Criterion[], profiles: readonly string[]): string | undefined {
  for (const { id, sign, gains } of criteria) {
    const limits = gains.subarray(-profiles.length);
    const h = limits.findIndex((gain, k) => k > 0 && gain < limits[k - 1]);
    if (h < 0) continue;
    return (
      `the profile ${quote(profiles[h])} lies above ${quote(profiles[h - 1])}, but is worse on ${quote(id)}: ` +
      `${sign * limits[h]} against ${sign * limits[h - 1]}, where ${sign > 0 ? 'more' : 'less'} is better.`
    );
  }
  return undefined;
}

export function refuseSharedIds(table: PerformanceTable, profiles: readonly string[]): void {
  const shared = profiles.find((id) => positionsOf(table.alternatives).has(id));
  if (shared === undefined) return;
  refuse('performanceTable', `${quote(shared)} is both a profile and an alternative; expected different ids.`);
}

type ProfilesProblem = Omit<SortingProblem, 'categoriesProfiles'>;

/** A list of alternatives may name the profiles too. */
function withoutProfiles(problem: ProfilesProblem, profiles: readonly string[]): readonly Member[] | undefined {
  const rows = positionsOf(problem.performanceTable.alternatives);
  return problem.alternatives?.filter(
    ({ id, type }) => !positionsOf(profiles).has(id) || (rows.has(id) && type !== 'fictive'),
  );
}

export function checkSortingFields(problem: ProfilesProblem): void {
  requireProblem(problem);
  requireField(problem.performanceTable, 'performanceTable', kinds.table);
  checkField(problem.alternatives, 'alternatives', kinds.members);
  requireField(problem.profilesPerformanceTable, 'profilesPerformanceTable', kinds.table);
  checkField(problem.categoriesRanks, 'categoriesRanks', kinds.values);
}

/** The alternatives and these profiles, whose order is not checked. It follows `checkSortingFields`. */
export function sortingAgainst(problem: ProfilesProblem, profiles: readonly string[]): Sorting {
  const { criteriaScales } = problem;
  const table = tableOf({ ...problem, alternatives: withoutProfiles(problem, profiles) });
  refuseSharedIds(table, profiles);
  const limits = problem.profilesPerformanceTable.select(profiles, table.criteria);
  const criteria = criteriaOf(
    table,
    directionsOf(criteriaScales, table.criteria),
    numericTable(limits, criteriaScales, 'profilesPerformanceTable'),
  );
  return { alternatives: table.alternatives, profiles, criteria, weights: weightsOf(problem, table.criteria) };
}

/** With limiting profiles. `extend` may add others below and above them. */
export function sortingOf(problem: SortingProblem, extend = (limits: readonly string[]) => limits): Sorting {
  checkSortingFields(problem);
  requireField(problem.categoriesProfiles, 'categoriesProfiles', kinds.chain);
  const chain = problem.categoriesProfiles;
  if (chain.getProfiles().length === 0 || !chain.isComplete()) {
    refuse('categoriesProfiles', 'expected two or more categories, and a profile between each two neighbours.');
  }
  if (problem.categoriesRanks) checkRanks(chain, problem.categoriesRanks);
  const sorting = sortingAgainst(problem, extend(chain.getProfiles()));
  const crossing = crossingOf(sorting.criteria, sorting.profiles);
  return crossing === undefined ? sorting : refuse('profilesPerformanceTable', crossing);
}
