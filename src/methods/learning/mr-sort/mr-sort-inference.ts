import { CatsAndProfs } from '../../../model/cats-and-profs.js';
import { refuse } from '../../../model/errors.js';
import { positionsOf } from '../../../model/ids.js';
import { type Message, warning } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type Options, parameter, refuseParameter, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import type { VersatileOrderedAssignments } from '../../../model/versatile-ordered-assignments.js';
import { checkField, kinds, requireProblem } from '../../common/fields.js';
import { directionsOf, type DirectedProblem, weightsOf } from '../../common/problem.js';
import { countBelow } from '../../numerics/arithmetic.js';
import { seed, seededRandom } from '../../numerics/random.js';
import { shares, sum } from '../../numerics/statistics.js';
import { criteriaOf, type Criterion } from '../../outranking/blocks/criteria.js';
import { mrSort } from '../../sorting/mr-sort.js';
import { sortingOf, type SortingProblem } from '../../sorting/problem.js';
import {
  assignedExamples,
  type AssignmentsProblem,
  requireTwoCategories,
  type SortingExamples,
} from '../sorting-examples.js';
import { bestRule, GAP } from './exact.js';
import { type Examples, examplesOf, type Given, type Rule, supportOf } from './examples.js';
import { searchRules } from './heuristic.js';

const MOST_EXACT_EXAMPLES = 50;

/** Of the heuristic, to give the exact search its start. */
const FIRST_GENERATIONS = 20;

export const mrSortInferenceParameters = {
  method: parameter
    .choice(`How to search; auto is exact up to ${MOST_EXACT_EXAMPLES} examples.`, ['auto', 'exact', 'heuristic'])
    .default('auto'),
  lambda: parameter.real('The majority threshold, if weights are given.', { above: 0, maximum: 1 }).optional(),
  timeLimit: parameter.real('How many seconds the search may take.', { above: 0 }).default(10),
  seed,
  maxGenerations: parameter.integer('Stops the heuristic at the same point on any machine.', { minimum: 1 }).optional(),
};

type Part = 'weights' | 'categoriesProfiles' | 'profilesPerformanceTable' | 'categoriesRanks';

export interface MrSortInferenceProblem
  extends
    DirectedProblem,
    Pick<AssignmentsProblem, 'assignments' | 'categories'>,
    Partial<Pick<SortingProblem, Part>> {}

/** Its first three fields complete the problem of `mrSort`, and `parameters` are the options. */
export interface MrSortInferenceResult {
  readonly weights: Vector;
  readonly categoriesProfiles: CatsAndProfs;
  readonly profilesPerformanceTable: PerformanceTable;
  readonly parameters: { readonly lambda: number };
  readonly modelAssignments: VersatileOrderedAssignments;
  readonly restoredAlternatives: readonly string[];
  readonly summary: { readonly restored: number; readonly accuracy: number; readonly optimal: boolean };
  readonly messages: readonly Message[];
}

type Profiles = Pick<MrSortInferenceResult, 'categoriesProfiles' | 'profilesPerformanceTable'>;

/** Refuses half of a part of the model, and both parts. */
function checkParts(
  { weights, categoriesProfiles: chain, profilesPerformanceTable: limits }: MrSortInferenceProblem,
  lambda?: number,
): void {
  checkField(weights, 'weights', kinds.values);
  checkField(chain, 'categoriesProfiles', kinds.chain);
  checkField(limits, 'profilesPerformanceTable', kinds.table);
  if (weights && lambda === undefined) refuseParameter('lambda', 'weights are given, so lambda must be too.');
  if (!weights && lambda !== undefined) refuse('weights', 'lambda is given, so weights must be too.');
  if (chain && !limits)
    refuse('profilesPerformanceTable', 'categoriesProfiles is given, so profilesPerformanceTable must be too.');
  if (limits && !chain)
    refuse('categoriesProfiles', 'profilesPerformanceTable is given, so categoriesProfiles must be too.');
  if (weights && chain)
    refuse('weights', 'both weights and profiles are given, which leaves nothing to infer; use mrSort.');
}

/** The examples, whose categories a given chain of profiles orders in place of their ranks. */
function sortingExamplesOf(problem: MrSortInferenceProblem): SortingExamples {
  const { categoriesProfiles: chain, categoriesRanks, alternatives } = problem;
  const sorting = assignedExamples(
    chain
      ? {
          ...problem,
          alternatives: alternatives?.filter(({ id }) => !chain.getProfiles().includes(id)),
          categories: undefined,
          categoriesRanks: new Map(chain.getCategories().map((id, h) => [id, -h])),
        }
      : {
          ...problem,
          categoriesRanks:
            categoriesRanks ??
            refuse(
              'categoriesRanks',
              'the categories have no order; expected categoriesRanks, or categoriesProfiles with their performances.',
            ),
        },
  );
  requireTwoCategories(sorting.categories);
  if (sorting.examples.length === 0) refuse('assignments', 'no example takes part; expected one at least.');
  return sorting;
}

/** Checked as `mrSort` checks them. Each criterion has a gain for each profile. */
function givenProfiles(problem: MrSortInferenceProblem, table: PerformanceTable): readonly Criterion[] | undefined {
  const { categoriesProfiles, profilesPerformanceTable, criteriaScales } = problem;
  if (!categoriesProfiles || !profilesPerformanceTable) return undefined;
  const weights = new Map(table.criteria.map((id) => [id, 1]));
  const { criteria } = sortingOf({
    performanceTable: table,
    criteriaScales,
    weights,
    categoriesProfiles,
    profilesPerformanceTable,
  });
  return criteria.map((criterion) => ({ ...criterion, gains: criterion.gains.slice(table.alternatives.length) }));
}

/** A profile takes the worst level that reaches it, or else lies beyond the best by a hundredth of the range. */
function inferredProfiles(
  { table, categories }: SortingExamples,
  criteria: readonly Criterion[],
  { gains }: Examples,
  rule: Rule,
): Profiles {
  const ids = rule.profiles.map((_, h) => {
    let id = `b${h + 1}`;
    while (positionsOf(table.alternatives).has(id)) id += '_';
    return id;
  });
  const chain = new CatsAndProfs();
  for (const id of categories.toReversed()) chain.addCategory(id);
  for (const id of ids) chain.addProfile(id);
  const beyond = ({ 0: worst, length }: Float64Array, best: number): number =>
    Math.min(Number.MAX_VALUE, best + Math.max(length > 1 ? best / 100 - worst / 100 : 1, Math.abs(best) * 1e-12));
  const valueAt = (h: number, j: number): number =>
    criteria[j].sign * (gains[j][rule.profiles[h][j]] ?? beyond(gains[j], gains[j][gains[j].length - 1])) + 0;
  return { categoriesProfiles: chain, profilesPerformanceTable: PerformanceTable.of(ids, table.criteria, valueAt) };
}

/** With weights that sum to 1, and for λ the least support that reaches it, so that no rounding decides an example. */
function normalized(examples: Examples, { profiles, weights: raw, lambda }: Rule): Rule {
  const [weights, share] = [shares(raw), lambda / sum(raw)];
  let least = Infinity;
  examples.categories.forEach((_, a) =>
    profiles.forEach((_, h) => {
      const support = supportOf(examples, { profiles, weights }, a, h);
      if (support >= share - GAP / 2 && support < least) least = support;
    }),
  );
  return { profiles, weights, lambda: Math.min(1, Math.max(0.5, least === Infinity ? share : least)) };
}

/**
 * A majority rule (MR-Sort) without vetoes that sorts as many examples as it can as they are given. It is rarely the
 * only one. Either the weights with λ, or the profiles, may be given.
 */
export async function mrSortInference(
  problem: MrSortInferenceProblem,
  options?: Options<typeof mrSortInferenceParameters>,
  monitor: Monitor = {},
): Promise<MrSortInferenceResult> {
  const started = performance.now();
  const { method, lambda, timeLimit, seed, maxGenerations = Infinity } = settle(mrSortInferenceParameters, options);
  const seconds = (): number => (performance.now() - started) / 1000;
  requireProblem(problem);
  checkParts(problem, lambda);
  const sorting = sortingExamplesOf(problem);
  const { table, categories } = sorting;
  const { criteriaScales, categoriesProfiles: chain } = problem;
  const criteria = criteriaOf(table, directionsOf(criteriaScales, table.criteria));
  const rows = sorting.examples.map(({ row }) => row);
  const profileCount = categories.length - 1;
  const examples = examplesOf(
    criteria,
    rows,
    Int32Array.from(sorting.examples, ({ level }) => profileCount - level),
    profileCount,
  );
  const limits = givenProfiles(problem, table);
  const given: Given = {
    lambda,
    weights: problem.weights && shares(weightsOf({ ...problem, weights: problem.weights }, table.criteria)),
    profiles:
      limits &&
      categories
        .slice(1)
        .map((_, h) => Int32Array.from(limits, ({ gains }, j) => countBelow(examples.gains[j], gains[h]))),
  };

  const cleaned = (found: Rule): Rule =>
    lambda === undefined ? normalized(examples, found) : { profiles: found.profiles, weights: found.weights, lambda };

  /** The rule as `mrSort` takes it, and what `mrSort` makes of it. */
  const applied = (found: Rule): Omit<MrSortInferenceResult, 'summary' | 'messages'> => {
    const rule = cleaned(found);
    const profiles: Profiles =
      chain && limits
        ? {
            categoriesProfiles: chain,
            profilesPerformanceTable: PerformanceTable.of(
              chain.getProfiles(),
              table.criteria,
              (h, j) => limits[j].sign * limits[j].gains[h],
            ),
          }
        : inferredProfiles(sorting, criteria, examples, rule);
    const [weights, parameters] = [new Vector(table.criteria, rule.weights), { lambda: rule.lambda }];
    const { assignments } = mrSort({ performanceTable: table, criteriaScales, weights, ...profiles }, parameters);
    const restoredAlternatives = sorting.examples.flatMap(({ row, level }) =>
      assignments.getCategory(table.alternatives[row]) === categories[level] ? table.alternatives[row] : [],
    );
    return { weights, ...profiles, parameters, modelAssignments: assignments, restoredAlternatives };
  };

  const isExact = method === 'exact' || (method === 'auto' && rows.length <= MOST_EXACT_EXAMPLES);
  const lastGeneration = Math.min(maxGenerations, isExact ? FIRST_GENERATIONS : Infinity);
  const pause = checkpoints(monitor);
  const search = searchRules(examples, given, seededRandom(seed));
  let [found, generations] = search.next().value;
  while (found.restored < rows.length && generations < lastGeneration && seconds() < timeLimit) {
    const paused = pause(isExact ? 0 : Math.max(seconds() / timeLimit, generations / maxGenerations));
    if (paused) await paused;
    [found, generations] = search.next().value;
  }

  let best = applied(found);
  let bound = rows.length;
  if (isExact && best.restoredAlternatives.length < bound && seconds() < timeLimit) {
    const { signal, onProgress } = monitor;
    const optimum = await bestRule(examples, given, cleaned(found), {
      signal,
      onProgress,
      timeLimit: timeLimit - seconds(),
    });
    const better = optimum && applied(optimum.rule);
    if (better && better.restoredAlternatives.length > best.restoredAlternatives.length) best = better;
    bound = optimum?.bound ?? bound;
  }

  const restored = best.restoredAlternatives.length;
  const optimal = restored >= bound;
  const unproved = warning(`the exact search has not ended within ${timeLimit} s, so a better model may exist.`);
  return {
    ...best,
    summary: { restored, accuracy: restored / rows.length, optimal },
    messages: isExact && !optimal ? [unproved] : [],
  };
}
