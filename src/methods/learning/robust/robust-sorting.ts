import { quote, quoteAll, refuse } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import { type Monitor, partOf } from '../../../model/monitor.js';
import { type Options, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import { VersatileOrderedAssignments } from '../../../model/versatile-ordered-assignments.js';
import { activeTable, numericTable } from '../../common/problem.js';
import { binaryRelation, fuzzyRelation, type Holds, type Matrix } from '../../common/relations.js';
import {
  resultsParameter,
  runStages,
  selectedOutputs,
  type Selection,
  type Stage,
} from '../../common/result-groups.js';
import { VALUE_NOISE } from '../fit.js';
import { orderedCategories, requireTwoCategories } from '../sorting-examples.js';
import type { AdditiveProblem, LearntModel } from '../value-functions.js';
import { categoryShares } from './acceptabilities.js';
import { levelShortfall, PossibleCategories } from './possible-categories.js';
import { centreOf, mostDiscriminating, type Separation } from './representative.js';
import { functionsAndScores, regressionOf, robustParameters, shortfallTable, warnOfConstants } from './settings.js';
import { SortingModels } from './sorting-models.js';
import { assignedLevels, type Assignments, type SortingStatements, sortingStatements } from './sorting-statements.js';

const groups = {
  assignments: ['possibleAssignments', 'necessaryAssignments'],
  relations: ['necessary'],
  sizes: ['smallestSizes', 'largestSizes'],
  representative: ['valueFunctions', 'scores', 'categoriesLowerBounds', 'modelAssignments', 'summary'],
  acceptabilities: ['acceptabilities', 'pairwiseShares', 'sizeShares'],
} as const;

export const robustSortingParameters = { results: resultsParameter(groups), ...robustParameters };

export interface RobustSortingProblem extends AdditiveProblem, Omit<SortingStatements, 'criteriaScales'> {
  /** The category, not the worst, whose shortfall is wanted. */
  readonly targetAssignments?: Assignments;
}

/** It holds the groups that were asked for. What is listed by category starts with the best. */
export interface RobustSortingResult extends Partial<Pick<LearntModel, 'valueFunctions' | 'scores'>> {
  /** Every category that some compatible model gives. */
  readonly possibleAssignments?: VersatileOrderedAssignments;
  /** The alternatives that have one possible category only. */
  readonly necessaryAssignments?: VersatileOrderedAssignments;
  /** 1 where the row's category is at least as good as the column's in every compatible model. */
  readonly necessary?: Matrix;
  readonly smallestSizes?: Vector;
  readonly largestSizes?: Vector;
  readonly categoriesLowerBounds?: Vector;
  readonly modelAssignments?: VersatileOrderedAssignments;
  readonly summary?: Separation;
  readonly acceptabilities?: PerformanceTable;
  readonly pairwiseShares?: Matrix;
  /** The shares of the sizes 0 … n. */
  readonly sizeShares?: ReadonlyMap<string, readonly number[]>;
  readonly shortfalls?: PerformanceTable;
  readonly messages: readonly Message[];
}

/** Leaves out a row without a level. */
function assignmentsOf(
  { regression: { table, categories } }: SortingModels,
  levels: readonly number[][],
): VersatileOrderedAssignments {
  const assignments = new VersatileOrderedAssignments();
  assignments.setCategories(categories);
  levels.forEach((set, a) => {
    if (set.length > 0)
      assignments.setCategoriesOf(
        table.alternatives[a],
        set.map((h) => categories[h]),
      );
  });
  return assignments;
}

function warnOfHoles({ regression: { table, categories } }: SortingModels, levels: readonly number[][]): Message[] {
  return levels.flatMap((set, a) => {
    const holes = categories.filter((_, h) => h > set[0] && h < set[set.length - 1] && !set.includes(h));
    if (holes.length === 0) return [];
    return warning(
      `no model puts ${quote(table.alternatives[a])} in ${quoteAll(holes)}, within its possible interval.`,
    );
  });
}

function targetsOf(
  problem: RobustSortingProblem,
  ids: readonly string[],
  categories: readonly string[],
): { row: number; level: number }[] {
  const port = 'targetAssignments';
  return [...assignedLevels(problem, problem.targetAssignments, port, { ids, categories })].map(([id, levels]) => {
    if (levels.length === 1 && levels[0] > 0) return { row: ids.indexOf(id), level: levels[0] };
    const found = quoteAll(levels.map((h) => categories[h])) || 'an inactive category';
    return refuse(port, `the target of ${quote(id)} is ${found}; expected one category, and not the worst.`);
  });
}

/** As in `utadis`, an alternative that is assigned to an inactive category takes no part. */
function modelsOf(problem: RobustSortingProblem, settings: Parameters<typeof regressionOf>[3]): SortingModels {
  const active = activeTable(problem);
  const categories = orderedCategories(problem).toReversed();
  requireTwoCategories(categories);
  const assigned = assignedLevels(problem, problem.assignments, 'assignments', {
    ids: active.alternatives,
    categories,
  });
  const ids = active.alternatives.filter((id) => assigned.get(id)?.length !== 0);
  if (ids.length === 0) refuse('assignments', 'every alternative is assigned to an inactive category.');
  const table = numericTable(active.select(ids, active.criteria), problem.criteriaScales);
  const statements = sortingStatements(problem, assigned, ids, categories);
  return new SortingModels({ ...regressionOf(problem, table, statements, settings), categories });
}

/**
 * UTADIS-GMS (Greco, Mousseau and Słowiński 2010), with leads and sizes (Kadziński, Ciomek and Słowiński 2015): the
 * categories that all, or some, of the additive value functions and thresholds that meet the statements give.
 */
export async function robustSorting(
  problem: RobustSortingProblem,
  options?: Options<typeof robustSortingParameters>,
  selection: Selection = {},
): Promise<RobustSortingResult> {
  const settings = settle(robustSortingParameters, options);
  const selected = selectedOutputs(groups, settings.results, selection, ['shortfalls']);
  const models = modelsOf(problem, settings);
  const {
    categories,
    table: { alternatives: ids },
  } = models.regression;
  const targets = targetsOf(problem, ids, categories);
  await models.requireConsistent(selection);

  const messages = warnOfConstants(models.model);
  const bestFirst = categories.toReversed();
  const byCategory = (numbers: number[]): Vector =>
    new Vector(bestFirst.slice(0, numbers.length), Float64Array.from(numbers).reverse());
  let [ends, relation]: [Promise<PossibleCategories>?, Holds?] = [];
  const possible = (monitor: Monitor): Promise<PossibleCategories> =>
    (ends ??= PossibleCategories.of(models, partOf(monitor, 0, 2)));
  const necessary = async (monitor: Monitor): Promise<Holds> =>
    (relation ??= await (await possible(monitor)).necessary(partOf(monitor, 1, 2)));

  const assignments = async (monitor: Monitor): Promise<Partial<RobustSortingResult>> => {
    const levels = await (await possible(monitor)).levels(partOf(monitor, 1, 2));
    messages.push(...warnOfHoles(models, levels));
    const sure = levels.map((set) => (set.length === 1 ? set : []));
    return { possibleAssignments: assignmentsOf(models, levels), necessaryAssignments: assignmentsOf(models, sure) };
  };
  const sizes: typeof assignments = async (monitor) => {
    const ranges = await (await possible(monitor)).sizes(partOf(monitor, 1, 2));
    const [smallestSizes, largestSizes] = [0, 1].map((end) => byCategory(ranges.map((range) => range[end])));
    return { smallestSizes, largestSizes };
  };
  const representative: typeof assignments = async (monitor) => {
    const rule = settings.representative;
    const { point, summary } = await (rule === 'centre'
      ? centreOf(models, monitor)
      : mostDiscriminating(models, await necessary(monitor), rule, monitor));
    return {
      ...functionsAndScores(models.model, point),
      categoriesLowerBounds: byCategory(categories.slice(1).map((_, h) => point[models.threshold(h + 1)])),
      modelAssignments: assignmentsOf(
        models,
        Array.from(models.levelsIn(point, VALUE_NOISE), (h) => [h]),
      ),
      summary,
    };
  };
  const acceptabilities: typeof assignments = async (monitor) => {
    const withPairs = selected.has('pairwiseShares');
    const shares = await categoryShares(models, settings, monitor, withPairs);
    const best = categories.length - 1;
    return {
      acceptabilities: PerformanceTable.of(ids, bestFirst, (a, k) => shares.categories(a, best - k)),
      pairwiseShares: withPairs ? fuzzyRelation(ids, shares.pairs) : undefined,
      sizeShares: new Map(bestFirst.map((id, k) => [id, shares.sizes[best - k]])),
    };
  };
  const shortfalls: typeof assignments = async (monitor) => ({
    shortfalls: await shortfallTable(
      ids,
      targets,
      monitor,
      async (target, modality) => (await levelShortfall(models, target, modality, monitor)).objective,
    ),
  });

  const stages: Stage<RobustSortingResult>[] = [
    [groups.assignments, assignments],
    [groups.relations, async (monitor) => ({ necessary: binaryRelation(ids, await necessary(monitor)) })],
    [groups.sizes, sizes],
    [groups.representative, representative],
    [groups.acceptabilities, acceptabilities],
    [targets.length > 0 ? ['shortfalls'] : [], shortfalls],
  ];
  return { ...(await runStages(stages, selected, selection)), messages };
}
