// The inputs from which a method learns, as sentences such as "a is better than b".
import { contentIn, type Field } from './fields.js';
import { type Grid, isFilled } from './grid.js';
import { layoutOf } from './layouts.js';
import { type Problem, withContent } from './problem.js';

interface Relation {
  readonly verb: string;
  /** What follows the verb. */
  readonly object: 'alternative' | 'category' | 'rank';
}

/** By the key of the input. A port of one of these names means the same in every service. */
export const RELATIONS = new Map<string, Relation>([
  ['alternativesMatrix preferences', { verb: 'is better than', object: 'alternative' }],
  ['alternativesMatrix weakPreferences', { verb: 'is at least as good as', object: 'alternative' }],
  ['alternativesMatrix indifferences', { verb: 'is just as good as', object: 'alternative' }],
  ['alternativesAssignments assignments', { verb: 'belongs to', object: 'category' }],
  ['alternativesValues referenceRanks', { verb: 'has the rank', object: 'rank' }],
]);

export const CATEGORIES_KEY = 'categoriesValues categoriesRanks';

export interface Statement {
  readonly field: Field;
  readonly subject: string;
  /** One, or the two ends of a range of categories. */
  readonly objects: readonly string[];
}

const isMatrix = ({ tag }: Field): boolean => tag === 'alternativesMatrix';

function soleGrid(problem: Problem, field: Field): Grid | undefined {
  const content = contentIn(problem, field);
  return typeof content !== 'string' && content.length === 1 ? content[0] : undefined;
}

/** Nothing, if the input holds more than sentences can show. */
export function statementsIn(problem: Problem, field: Field): Statement[] | undefined {
  const grid = soleGrid(problem, field);
  if (!grid) return undefined;
  const { rows, columns } = grid;
  if (!isMatrix(field))
    return rows.flatMap(({ id, cells }) => (cells.some(isFilled) ? { field, subject: id, objects: cells } : []));
  if (rows.some(({ cells }) => cells.some((cell) => !/^\s*[01]?\s*$/.test(cell)))) return undefined;
  return rows.flatMap(({ id, cells }) =>
    cells.flatMap((cell, j) => (cell.includes('1') ? { field, subject: id, objects: [columns[j]] } : [])),
  );
}

export const sentenceOf = ({ field, subject, objects }: Statement): string =>
  `${subject} ${RELATIONS.get(field.key)?.verb} ${objects.filter(isFilled).join(' up to ')}`;

function gridOf(field: Field, statements: readonly Statement[]): Grid {
  const subjects = [...new Set(statements.map(({ subject }) => subject))];
  const about = (id: string): Statement[] => statements.filter(({ subject }) => subject === id);
  if (isMatrix(field)) {
    const columns = [...new Set(statements.map(({ objects }) => objects[0]))];
    const cellsOf = (own: readonly Statement[]): string[] =>
      columns.map((id) => (own.some(({ objects }) => objects[0] === id) ? '1' : ''));
    return { columns, rows: subjects.map((id) => ({ id, cells: cellsOf(about(id)) })) };
  }
  // An alternative has one category or rank, so the last word counts.
  const columns = [...(layoutOf(field.tag)?.columns ?? [])];
  return {
    columns,
    rows: subjects.map((id) => ({ id, cells: columns.map((_, j) => about(id).at(-1)?.objects[j] ?? '') })),
  };
}

/** The problem in which `field` holds those of the statements that are its own. */
export function withStatements(problem: Problem, field: Field, statements: readonly Statement[]): Problem {
  const own = statements.filter((one) => one.field.key === field.key);
  return withContent(problem, field.key, own.length > 0 ? [gridOf(field, own)] : undefined);
}

/** Best first. Nothing, unless each has a rank of its own. */
export function categoriesIn(problem: Problem, field: Field): string[] | undefined {
  const rows = soleGrid(problem, field)?.rows;
  if (!rows) return undefined;
  if (!problem.others.has(field.key)) return rows.map(({ id }) => id);
  const ranks = rows.map(({ cells }) => Number(cells[0]));
  if (!ranks.every((rank) => rank > 0) || new Set(ranks).size < ranks.length) return undefined;
  return rows.toSorted((a, b) => Number(a.cells[0]) - Number(b.cells[0])).map(({ id }) => id);
}

export function withCategories(problem: Problem, ids: readonly string[]): Problem {
  const rows = ids.map((id, k) => ({ id, cells: [String(k + 1)] }));
  return withContent(problem, CATEGORIES_KEY, [{ columns: ['value'], rows }]);
}
