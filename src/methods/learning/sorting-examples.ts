import { quote, quoteAll, refuse } from '../../model/errors.js';
import { activeIds, type Member } from '../../model/fragment.js';
import { positionsOf } from '../../model/ids.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry } from '../../model/value.js';
import type { VersatileAssignments } from '../../model/versatile-assignments.js';
import { checkField, kinds, requireField } from '../common/fields.js';
import { exampleRow } from '../common/pair-examples.js';
import { activeTable, numbersFor, numericTable, type TableProblem } from '../common/problem.js';

export interface AssignmentsProblem extends TableProblem {
  /** One category for each example. */
  readonly assignments: VersatileAssignments;
  /** Lower is better. */
  readonly categoriesRanks: ReadonlyMap<string, Entry>;
  /** When given, only its active members take part. */
  readonly categories?: readonly Member[];
}

export interface SortingExamples {
  /** Without the alternatives that are assigned to an inactive category. */
  readonly table: PerformanceTable;
  /** The active ones, best first. */
  readonly categories: readonly string[];
  /** In the order of the table; `level` is the position in `categories`. */
  readonly examples: readonly { readonly row: number; readonly level: number }[];
}

/** The active categories, best first. */
export function orderedCategories({
  categories,
  categoriesRanks,
}: Pick<AssignmentsProblem, 'categories' | 'categoriesRanks'>): readonly string[] {
  requireField(categoriesRanks, 'categoriesRanks', kinds.values);
  checkField(categories, 'categories', kinds.members);
  const ids = [...new Set(categories ? activeIds(categories) : categoriesRanks.keys())];
  const ranks = numbersFor(ids, categoriesRanks, 'categoriesRanks', 'rank');
  const order = [...ids.keys()].sort((a, b) => ranks[a] - ranks[b]);
  order.slice(1).forEach((k, h) => {
    if (ranks[k] !== ranks[order[h]]) return;
    refuse('categoriesRanks', `${quote(ids[order[h]])} and ${quote(ids[k])} both have the rank ${ranks[k]}.`);
  });
  return Object.freeze(order.map((k) => ids[k]));
}

export function requireTwoCategories(categories: readonly string[]): void {
  if (categories.length >= 2) return;
  const found = categories.length === 0 ? 'no category takes part' : `only ${quoteAll(categories)} takes part`;
  refuse('categoriesRanks', `${found}; expected two categories or more.`);
}

/** The examples as given: there may be none. */
export function assignedExamples(problem: AssignmentsProblem): SortingExamples {
  const active = activeTable(problem);
  requireField(problem.assignments, 'assignments', kinds.assignments);
  const { assignments, categoriesRanks } = problem;
  const categories = orderedCategories(problem);
  const known = new Set([...categoriesRanks.keys(), ...(problem.categories ?? []).map(({ id }) => id)]);
  const levels = new Map<string, number | undefined>();
  for (const id of assignments.getAlternatives()) {
    if (exampleRow(problem, active.alternatives, id, 'assignments') === undefined) continue;
    const [category, ...more] = assignments.getCategoriesOf(id) ?? [];
    if (more.length > 0)
      refuse('assignments', `${quote(id)} is assigned to an interval or a set; expected one category.`);
    if (!known.has(category)) {
      const hint = didYouMean(category, categories);
      refuse(
        'assignments',
        `${quote(id)} is assigned to ${quote(category)}, which has no rank in categoriesRanks.${hint}`,
      );
    }
    levels.set(id, positionsOf(categories).get(category));
  }

  const kept = active.alternatives.filter((id) => !levels.has(id) || levels.get(id) !== undefined);
  const examples = kept.flatMap((id, row) => {
    const level = levels.get(id);
    return level === undefined ? [] : { row, level };
  });
  return { table: numericTable(active.select(kept, active.criteria), problem.criteriaScales), categories, examples };
}

/** Examples in two categories at least. */
export function sortingExamples(problem: AssignmentsProblem): SortingExamples {
  const { table, categories, examples } = assignedExamples(problem);
  const used = new Set(examples.map(({ level }) => categories[level]));
  if (used.size < 2) {
    const found = used.size === 0 ? 'no example takes part' : `all examples are in ${quoteAll(used)}`;
    refuse('assignments', `${found}; expected examples in at least two categories.`);
  }
  return { table, categories, examples };
}
