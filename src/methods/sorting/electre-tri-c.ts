import { quote, quoteAll, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import type { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { kinds, requireField } from '../common/fields.js';
import type { Index } from '../common/relations.js';
import { exceeds, reaches } from '../numerics/tolerance.js';
import { type EffectsProblem, outrankingIndices } from '../outranking/blocks/effects.js';
import { assignSpans, type Span, spanOf } from './assignment.js';
import { categoriesByProfile, type CentralProfiles, profilesByRank } from './central-profiles.js';
import { electreTriParameters, profileIndices, type ProfileIndices } from './electre-tri.js';
import { checkSortingFields, crossingOf, type Sorting, sortingAgainst, type SortingProblem } from './problem.js';

export interface ElectreTriCProblem
  extends EffectsProblem, CentralProfiles, Omit<SortingProblem, 'categoriesProfiles'> {
  /** The lowest rank is the best category. */
  readonly categoriesRanks: ReadonlyMap<string, Entry>;
}

export interface ElectreTriCResult extends ProfileIndices {
  /** All the categories from the worse of the two rules' to the better. */
  readonly assignments: VersatileOrderedAssignments;
  readonly descendingAssignments: VersatileOrderedAssignments;
  readonly ascendingAssignments: VersatileOrderedAssignments;
  readonly messages: readonly Message[];
}

/** For each category from the worst, the positions of its profiles. */
type Groups = readonly (readonly number[])[];

function checkDominance({ alternatives, profiles, criteria }: Sorting, groups: Groups): void {
  const n = alternatives.length;
  const pairs = groups.slice(1).flatMap((upper, h) => groups[h].flatMap((low) => upper.map((high) => [low, high])));
  for (const pair of pairs) {
    const [low, high] = pair.map((b) => profiles[b]);
    const columns = criteria.map((one) => ({ ...one, gains: Float64Array.from(pair, (b) => one.gains[n + b]) }));
    const fault = columns.every(({ gains }) => gains[0] === gains[1])
      ? `the profiles ${quote(low)} and ${quote(high)} are equal on every criterion, but stand for different categories.`
      : crossingOf(columns, [low, high]);
    if (fault !== undefined) refuse('profilesPerformanceTable', fault);
  }
}

/** The positions of the categories that the descending and the ascending rule give row a. Profiles start at row n. */
function bothRules(credibility: Index, a: number, n: number, groups: Groups, lambda: number): [number, number] {
  const largest = (index: (b: number) => number): number[] =>
    groups.map((own) => own.reduce((most, b) => Math.max(most, index(n + b)), 0));
  const [over, under] = [largest((b) => credibility(a, b)), largest((b) => credibility(b, a))];
  const likeness = over.map((one, h) => Math.min(one, under[h]));
  const closer = (h: number, next: number): number => (exceeds(likeness[h], likeness[next]) ? h : next);
  const best = groups.length - 1;
  const t = over.findLastIndex((one) => reaches(one, lambda));
  const k = under.findIndex((one) => reaches(one, lambda));
  return [t < 0 ? 0 : t === best ? best : closer(t, t + 1), k < 0 ? best : k === 0 ? 0 : closer(k, k - 1)];
}

/**
 * ELECTRE TRI-C and TRI-nC (Almeida-Dias, Figueira and Roy 2010, 2012), with one or more typical profiles a category.
 * The indices are those of `electreTri`. Either rule may give the better category.
 */
export function electreTriC(
  problem: ElectreTriCProblem,
  options?: Options<typeof electreTriParameters>,
): ElectreTriCResult {
  const { lambda, interactionFunction } = settle(electreTriParameters, options);
  checkSortingFields(problem);
  requireField(problem.categoriesRanks, 'categoriesRanks', kinds.values);
  const categoryOf =
    categoriesByProfile(problem) ??
    refuse(
      problem.categoriesProfiles ? 'categoriesProfiles' : 'profilesAssignments',
      'expected the one category that each profile is typical of. For profiles between two categories, use electreTri.',
    );
  const port = problem.profilesAssignments ? 'profilesAssignments' : 'categoriesProfiles';
  const byCategory = profilesByRank(categoryOf, problem.categoriesRanks, port);
  const [categories, profiles] = [[...byCategory.keys()], [...byCategory.values()].flat()];
  const groups = Array.from(byCategory.values(), (own) => own.map((id) => profiles.indexOf(id)));
  const sorting = sortingAgainst(problem, profiles);
  checkDominance(sorting, groups);

  const { alternatives, weights } = sorting;
  const [n, k] = [alternatives.length, profiles.length];
  const indices = outrankingIndices(problem, sorting, interactionFunction, n);
  const found = alternatives.map((_, a) => bothRules(indices.credibility, a, n, groups, lambda));
  const assignedBy = (span: (both: readonly number[]) => Span): VersatileOrderedAssignments =>
    assignSpans(alternatives, categories, found.map(span));

  // The profiles stand twice: as alternatives, and as themselves.
  const criteria = sorting.criteria.map((one) => ({
    ...one,
    gains: Float64Array.from({ length: 2 * k }, (_, b) => one.gains[n + (b % k)]),
  }));
  const among = outrankingIndices(problem, { criteria, weights }, interactionFunction, k).credibility;
  const astray = profiles.filter((_, b) => bothRules(among, b, k, groups, lambda).some((h) => !groups[h].includes(b)));
  const tooClose =
    `The categories are too close for lambda = ${lambda}: sorted like an alternative, ` +
    `${astray.length > 1 ? 'each of the profiles' : 'the profile'} ${quoteAll(astray, Infinity)} does not get its own category alone.`;

  return withLazy(profileIndices(sorting, indices), {
    assignments: () => assignedBy((both) => spanOf(...both)),
    descendingAssignments: () => assignedBy(([descending]) => spanOf(descending)),
    ascendingAssignments: () => assignedBy(([, ascending]) => spanOf(ascending)),
    messages: () => (astray.length > 0 ? [...indices.messages, warning(tooClose)] : indices.messages),
  });
}
