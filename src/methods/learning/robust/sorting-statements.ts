// Reads the statements of `robustSorting`.
import type { ConstrainedMatrix } from '../../../model/constrained-matrix.js';
import { quote, refuse } from '../../../model/errors.js';
import type { Assignment } from '../../../model/fragment.js';
import { didYouMean } from '../../../model/suggest.js';
import { type Entry, numberOf } from '../../../model/value.js';
import { VersatileAssignments } from '../../../model/versatile-assignments.js';
import { checkField, kinds } from '../../common/fields.js';
import { exampleRow } from '../../common/pair-examples.js';
import type { TableProblem } from '../../common/problem.js';
import type { AssignmentsProblem } from '../sorting-examples.js';
import { spelt, wholeRange } from './ranking-statements.js';
import type { SortingStatement } from './sorting-models.js';

/** For each alternative a category, an interval of them, or a set without a hole. */
export type Assignments = VersatileAssignments | ReadonlyMap<string, Assignment>;

export interface SortingStatements extends TableProblem, Pick<AssignmentsProblem, 'categoriesRanks' | 'categories'> {
  readonly assignments?: Assignments;
  /** k says that the row is at least k categories above the column. An entry 0 is a statement too. */
  readonly leastLeads?: ConstrainedMatrix<string, string>;
  /** k says that the row is at most k categories above the column. */
  readonly mostLeads?: ConstrainedMatrix<string, string>;
  /** The least and the most alternatives in a category. */
  readonly categoriesSizes?: ReadonlyMap<string, Entry>;
}

/** The rank of a category, or `undefined` for one that is inactive and has none. */
function rankOf(problem: SortingStatements, port: string, category: string): number | undefined {
  const rank = numberOf(problem.categoriesRanks.get(category) ?? null);
  if (rank !== undefined || problem.categories?.some(({ id }) => id === category)) return rank;
  const hint = didYouMean(category, [...problem.categoriesRanks.keys()]);
  return refuse(port, `the category ${quote(category)} has no rank in categoriesRanks.${hint}`);
}

/** The active levels that each active alternative is assigned to, worst first. `categories` run from the worst. */
export function assignedLevels(
  problem: SortingStatements,
  given: Assignments = new Map(),
  port: string,
  { ids, categories }: { readonly ids: readonly string[]; readonly categories: readonly string[] },
): Map<string, number[]> {
  if (!(given instanceof VersatileAssignments)) checkField(given, port, kinds.values);
  const entries =
    given instanceof VersatileAssignments
      ? [...given.getAlternatives()].map((id) => [id, [...(given.getCategoriesOf(id) ?? [])]] as const)
      : [...given];
  const rank = (category: string): number => rankOf(problem, port, category) ?? NaN;
  const levels = new Map<string, number[]>();
  for (const [id, target] of entries) {
    if (exampleRow(problem, ids, id, port) === undefined) continue;
    const isInterval = typeof target === 'object' && 'lower' in target;
    const named = isInterval ? [target.lower, target.upper] : [target].flat();
    const ranks = named.map(rank);
    if (isInterval && !(ranks[0] >= ranks[1])) {
      refuse(
        port,
        `the interval of ${quote(id)} runs from ${quote(named[0])} to ${quote(named[1])}; expected two ranked categories, the worse first.`,
      );
    }
    const within = (one: string): boolean =>
      isInterval ? rank(one) <= ranks[0] && rank(one) >= ranks[1] : named.includes(one);
    const found = [...categories.keys()].filter((h) => within(categories[h]));
    if (named.length === 0 || found.some((h, k) => h !== found[0] + k)) {
      refuse(port, `${quote(id)} is assigned to ${spelt(named)}; expected one category, or neighbouring ones.`);
    }
    levels.set(id, found);
  }
  return levels;
}

function leadStatements(
  problem: SortingStatements,
  ids: readonly string[],
  port: 'leastLeads' | 'mostLeads',
): SortingStatement[] {
  checkField(problem[port], port, kinds.matrix);
  return [...(problem[port] ?? [])].flatMap(({ row: a, column: b, value }): SortingStatement | [] => {
    if (!Number.isInteger(value)) refuse(port, `${quote(a)} over ${quote(b)} is ${value}; expected a whole number.`);
    const [row, over] = [a, b].map((id) => exampleRow(problem, ids, id, port));
    if (row === undefined || over === undefined) return [];
    const [least, most] = port === 'leastLeads' ? [value, Infinity] : [-Infinity, value];
    const name = `${a} over ${b} (at ${port === 'leastLeads' ? 'least' : 'most'} ${value})`;
    return { name, port, kind: 'lead', row, over, least, most };
  });
}

function sizeStatements(problem: SortingStatements, count: number, categories: readonly string[]): SortingStatement[] {
  const port = 'categoriesSizes';
  checkField(problem.categoriesSizes, port, kinds.values);
  return [...(problem.categoriesSizes ?? [])].flatMap(([id, entry]): SortingStatement | [] => {
    rankOf(problem, port, id);
    const [least, most] =
      wholeRange(entry, 0, Number.MAX_SAFE_INTEGER) ??
      refuse(
        port,
        `the size of ${quote(id)} is ${spelt(entry)}; expected the least and the most, whole numbers of 0 or more.`,
      );
    const level = categories.indexOf(id);
    if (level < 0) return [];
    return {
      name: `size of ${id}`,
      port,
      kind: 'size',
      level,
      least: Math.min(least, count + 1),
      most: Math.min(most, count + 1),
    };
  });
}

/** Those on the alternatives and categories that take part. */
export function sortingStatements(
  problem: SortingStatements,
  assigned: ReadonlyMap<string, readonly number[]>,
  ids: readonly string[],
  categories: readonly string[],
): SortingStatement[] {
  const examples = ids.flatMap((id, row): SortingStatement | [] => {
    const levels = assigned.get(id);
    if (!levels) return [];
    const [least, most] = [levels[0], levels[levels.length - 1]];
    return { name: `assignment of ${id}`, port: 'assignments', kind: 'assignment', row, least, most };
  });
  return [
    ...examples,
    ...leadStatements(problem, ids, 'leastLeads'),
    ...leadStatements(problem, ids, 'mostLeads'),
    ...sizeStatements(problem, ids.length, categories),
  ];
}
