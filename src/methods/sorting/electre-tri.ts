import type { CatsAndProfs } from '../../model/cats-and-profs.js';
import { withLazy } from '../../model/lazy.js';
import type { Message } from '../../model/message.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { fuzzyMatrix, type Holds, type Index, type Matrix } from '../common/relations.js';
import { reaches } from '../numerics/tolerance.js';
import { gradedConcordance } from '../outranking/blocks/concordance.js';
import { credibilityIndex } from '../outranking/blocks/credibility.js';
import { pseudoCriteriaOf, type PseudoCriterion } from '../outranking/blocks/pseudo-criteria.js';
import type { OutrankingProblem } from '../outranking/blocks/thresholds.js';
import { assign, optimistic, pessimistic } from './assignment.js';
import { type Sorting, sortingOf, type SortingProblem } from './problem.js';

export const electreTriParameters = {
  lambda: parameter
    .real('The least credibility at which an outranking holds.', { minimum: 0.5, maximum: 1 })
    .default(0.75),
};

export interface ElectreTriProblem extends SortingProblem, OutrankingProblem {}

export interface ElectreTriResult {
  readonly pessimisticAssignments: VersatileOrderedAssignments;
  readonly optimisticAssignments: VersatileOrderedAssignments;
  /** Of each alternative over each profile. */
  readonly concordance: Matrix;
  readonly credibility: Matrix;
  /** Of each profile over each alternative. */
  readonly profilesConcordance: Matrix;
  readonly profilesCredibility: Matrix;
  readonly messages: readonly Message[];
}

/** A checked problem, or the part of it that one evaluator judges. */
export interface TriModel extends Omit<Sorting, 'criteria'> {
  readonly chain: CatsAndProfs;
  readonly pseudoCriteria: readonly PseudoCriterion[];
  readonly lambda: number;
  readonly messages: readonly Message[];
}

export function triModelOf(
  problem: ElectreTriProblem,
  options?: Options<typeof electreTriParameters>,
): Sorting & TriModel {
  const { lambda } = settle(electreTriParameters, options);
  const sorting = sortingOf(problem);
  const thresholds = pseudoCriteriaOf(problem, sorting.criteria, sorting.alternatives.length);
  return { ...sorting, ...thresholds, chain: problem.categoriesProfiles, lambda };
}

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

export function sortBy(model: TriModel): ElectreTriResult {
  const { alternatives, profiles, chain, pseudoCriteria, weights, lambda, messages } = model;
  const n = alternatives.length;
  const concordance = remembered(gradedConcordance(pseudoCriteria, weights), n, profiles.length);
  const credibility = remembered(credibilityIndex(pseudoCriteria, concordance), n, profiles.length);
  const outranks: Holds = (x, y) => reaches(credibility(x, y), lambda);
  const overProfiles = (index: Index): Matrix => fuzzyMatrix(alternatives, profiles, (a, h) => index(a, n + h));
  const ofProfiles = (index: Index): Matrix => fuzzyMatrix(profiles, alternatives, (h, a) => index(n + h, a));
  return withLazy(
    { messages },
    {
      pessimisticAssignments: () => assign(alternatives, chain, outranks, pessimistic),
      optimisticAssignments: () => assign(alternatives, chain, outranks, optimistic),
      concordance: () => overProfiles(concordance),
      credibility: () => overProfiles(credibility),
      profilesConcordance: () => ofProfiles(concordance),
      profilesCredibility: () => ofProfiles(credibility),
    },
  );
}

/**
 * ELECTRE TRI (Yu 1992), with profiles as the limits of the categories. Thresholds are taken at the profile's performance.
 * An alternative equal to a profile goes above it, and a criterion of weight 0 keeps its veto.
 */
export function electreTri(
  problem: ElectreTriProblem,
  options?: Options<typeof electreTriParameters>,
): ElectreTriResult {
  return sortBy(triModelOf(problem, options));
}
