import type { CatsAndProfs } from '../../model/cats-and-profs.js';
import { withLazy } from '../../model/lazy.js';
import type { Message } from '../../model/message.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { fuzzyMatrix, type Holds, type Index, type Matrix } from '../common/relations.js';
import { reaches } from '../numerics/tolerance.js';
import {
  type EffectsProblem,
  interactionFunction,
  type OutrankingIndices,
  outrankingIndices,
} from '../outranking/blocks/effects.js';
import { assign, optimistic, pessimistic } from './assignment.js';
import { type Sorting, sortingOf, type SortingProblem } from './problem.js';

export const lambda = parameter
  .real('The least credibility at which an outranking holds.', { minimum: 0.5, maximum: 1 })
  .default(0.75);

export const electreTriParameters = { lambda, interactionFunction };

export interface ElectreTriProblem extends SortingProblem, EffectsProblem {}

export interface ProfileIndices {
  /** Of each alternative over each profile. */
  readonly concordance: Matrix;
  readonly credibility: Matrix;
  /** Of each profile over each alternative. */
  readonly profilesConcordance: Matrix;
  readonly profilesCredibility: Matrix;
}

export interface ElectreTriResult extends ProfileIndices {
  readonly pessimisticAssignments: VersatileOrderedAssignments;
  readonly optimisticAssignments: VersatileOrderedAssignments;
  readonly messages: readonly Message[];
}

type Rows = Pick<Sorting, 'alternatives' | 'profiles'>;

const MOST_REMEMBERED = 2 ** 20;

/** Several outputs ask for the index of an alternative and a profile, so it is kept, unless that takes much memory. */
function remembered(index: Index, n: number, k: number): Index {
  if (n * k > MOST_REMEMBERED) return index;
  const known = new Float64Array(2 * n * k).fill(NaN);
  return (x, y) => {
    const at = x < n ? x * k + (y - n) : (n + y) * k + (x - n);
    if (Number.isNaN(known[at])) known[at] = index(x, y);
    return known[at];
  };
}

export function profileIndices(
  { alternatives, profiles }: Rows,
  { concordance, credibility }: Omit<OutrankingIndices, 'messages'>,
): ProfileIndices {
  const n = alternatives.length;
  const overProfiles = (index: Index): Matrix => fuzzyMatrix(alternatives, profiles, (a, h) => index(a, n + h));
  const ofProfiles = (index: Index): Matrix => fuzzyMatrix(profiles, alternatives, (h, a) => index(n + h, a));
  return withLazy(
    {},
    {
      concordance: () => overProfiles(concordance),
      credibility: () => overProfiles(credibility),
      profilesConcordance: () => ofProfiles(concordance),
      profilesCredibility: () => ofProfiles(credibility),
    },
  );
}

/** The two rules, on the credibilities cut at `level`. */
export function sortBy(rows: Rows, chain: CatsAndProfs, indices: OutrankingIndices, level: number): ElectreTriResult {
  const { alternatives, profiles } = rows;
  const credibility = remembered(indices.credibility, alternatives.length, profiles.length);
  const outranks: Holds = (x, y) => reaches(credibility(x, y), level);
  return withLazy(profileIndices(rows, { concordance: indices.concordance, credibility }), {
    pessimisticAssignments: () => assign(alternatives, chain, outranks, pessimistic),
    optimisticAssignments: () => assign(alternatives, chain, outranks, optimistic),
    messages: () => indices.messages,
  });
}

/**
 * ELECTRE TRI (Yu 1992), with profiles as the limits of the categories. Thresholds are taken at the profile's performance.
 * An alternative equal to a profile goes above it, and a criterion of weight 0 keeps its veto.
 */
export function electreTri(
  problem: ElectreTriProblem,
  options?: Options<typeof electreTriParameters>,
): ElectreTriResult {
  const settings = settle(electreTriParameters, options);
  const sorting = sortingOf(problem);
  const [n, k] = [sorting.alternatives.length, sorting.profiles.length];
  const indices = outrankingIndices(problem, sorting, settings.interactionFunction, n, (index) =>
    remembered(index, n, k),
  );
  return sortBy(sorting, problem.categoriesProfiles, indices, settings.lambda);
}
