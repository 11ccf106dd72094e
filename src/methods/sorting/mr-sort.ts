import { quote, refuse } from '../../model/errors.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import type { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { checkField, kinds } from '../common/fields.js';
import { numericTable, refuseUnknownCriteria } from '../common/problem.js';
import type { Holds } from '../common/relations.js';
import { reaches } from '../numerics/tolerance.js';
import { plainConcordance } from '../outranking/blocks/concordance.js';
import { assign, type AssignmentRule } from './assignment.js';
import { type Sorting, sortingOf, type SortingProblem } from './problem.js';

export const mrSortParameters = {
  lambda: parameter
    .real('The share of the total weight that it takes to pass a profile.', { above: 0, maximum: 1 })
    .default(0.75),
};

export interface MrSortProblem extends SortingProblem {
  /** Its rows are profiles. An empty cell is no veto. */
  readonly vetoProfiles?: PerformanceTable;
}

export interface MrSortResult {
  readonly assignments: VersatileOrderedAssignments;
}

/** A gain at or below `limit` bars an alternative from passing. */
interface Veto {
  readonly gains: Float64Array;
  readonly limit: number;
}

/** The vetoes of each profile. */
function vetoesOf(problem: MrSortProblem, { alternatives, profiles, criteria }: Sorting): Veto[][] {
  checkField(problem.vetoProfiles, 'vetoProfiles', kinds.table);
  const table = problem.vetoProfiles;
  if (!table) return profiles.map(() => []);
  const stray = table.alternatives.find((id) => !profiles.includes(id));
  if (stray !== undefined) refuse('vetoProfiles', `${quote(stray)} is not a profile.${didYouMean(stray, profiles)}`);
  refuseUnknownCriteria(problem, new Map(table.criteria.map((id) => [id, id])), 'vetoProfiles');
  return profiles.map((profile, h) =>
    criteria.flatMap(({ id, sign, gains }) => {
      const entry = table.getEntry(profile, id) ?? null;
      if (entry === null) return [];
      const cell = PerformanceTable.of([profile], [id], () => entry);
      const value = numericTable(cell, problem.criteriaScales, 'vetoProfiles').at(0, 0);
      const own = gains[alternatives.length + h];
      if (sign * value < own) return { gains, limit: sign * value };
      return refuse(
        'vetoProfiles',
        `the veto of ${quote(profile)} on ${quote(id)} is ${value}; ` +
          `expected a value ${sign > 0 ? 'below' : 'above'} the profile's, ${sign * own}.`,
      );
    }),
  );
}

/** Unlike the pessimistic rule, a veto at a low profile also holds back one who would pass a higher profile. */
const climbing: AssignmentRule = (passes, a, n, k) => {
  let h = 0;
  while (h < k && passes(a, n + h)) h++;
  return h;
};

/** MR-Sort (Leroy, Mousseau and Pirlot 2011): a weighted majority and no veto pass a profile; equality counts for passing. */
export function mrSort(problem: MrSortProblem, options?: Options<typeof mrSortParameters>): MrSortResult {
  const { lambda } = settle(mrSortParameters, options);
  const sorting = sortingOf(problem);
  const { alternatives, criteria, weights } = sorting;
  const vetoes = vetoesOf(problem, sorting);
  const support = plainConcordance(criteria, weights);
  const passes: Holds = (a, b) =>
    reaches(support(a, b), lambda) && vetoes[b - alternatives.length].every(({ gains, limit }) => gains[a] > limit);
  return { assignments: assign(alternatives, problem.categoriesProfiles, passes, climbing) };
}
