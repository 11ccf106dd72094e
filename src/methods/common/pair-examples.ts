import type { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { quote, refuse } from '../../model/errors.js';
import { positionsOf } from '../../model/ids.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry } from '../../model/value.js';
import { checkField, kinds } from './fields.js';
import { numbersFor, type TableProblem } from './problem.js';

export interface PairsProblem extends TableProblem {
  /** 1 where the row is preferred to the column. */
  readonly preferences?: ConstrainedMatrix<string, string>;
  /** 1 where the row is at least as good as the column. */
  readonly weakPreferences?: ConstrainedMatrix<string, string>;
  /** 1 where the row is indifferent to the column. */
  readonly indifferences?: ConstrainedMatrix<string, string>;
}

/** Two rows of the active table. In a preference the better one comes first. */
export type RowPair = readonly [number, number];

export interface PairExamples {
  /** They may contradict each other, or prefer an alternative to itself. */
  readonly preferences: readonly RowPair[];
  /** Each between two different alternatives, and listed once. */
  readonly indifferences: readonly RowPair[];
}

/** The row of an example among the `active` alternatives, or `undefined` for an inactive one. An unknown id is refused. */
export function exampleRow(
  { performanceTable: table, alternatives }: TableProblem,
  active: readonly string[],
  id: string,
  port: string,
): number | undefined {
  const row = positionsOf(active).get(id);
  if (row !== undefined || positionsOf(table.alternatives).has(id)) return row;
  if (alternatives?.some((member) => member.id === id && member.active === false)) return undefined;
  return refuse(
    port,
    `the alternative ${quote(id)} is not in the performance table.${didYouMean(id, table.alternatives)}`,
  );
}

/** The pairs of one port, without those that involve an inactive alternative. */
export function pairsOn(
  problem: PairsProblem,
  active: readonly string[],
  port: keyof PairExamples | 'weakPreferences',
): RowPair[] {
  checkField(problem[port], port, kinds.matrix);
  const pairs: RowPair[] = [];
  for (const { row, column, value } of problem[port] ?? []) {
    if (value === 0) continue;
    if (value !== 1) refuse(port, `${quote(row)} over ${quote(column)} is ${value}; expected 0 or 1.`);
    const a = exampleRow(problem, active, row, port);
    const b = exampleRow(problem, active, column, port);
    if (a !== undefined && b !== undefined) pairs.push([a, b]);
  }
  return pairs;
}

/** The examples given as pairs, without those that involve an inactive alternative. Either list may be empty. */
export function pairExamples(problem: PairsProblem, active: readonly string[]): PairExamples {
  const preferences = pairsOn(problem, active, 'preferences');
  const distinct = new Map<number, RowPair>();
  for (const [a, b] of pairsOn(problem, active, 'indifferences')) {
    const key = Math.min(a, b) * active.length + Math.max(a, b);
    if (a !== b && !distinct.has(key)) distinct.set(key, [a, b]);
  }
  return { preferences, indifferences: [...distinct.values()] };
}

/** Links each ranked alternative to the next. The inactive ones go first, so that the chain stays whole. */
export function pairsFromRanks(
  problem: TableProblem,
  ranks: ReadonlyMap<string, Entry>,
  active: readonly string[],
): PairExamples {
  const rows = [...ranks.keys()].flatMap((id) => exampleRow(problem, active, id, 'referenceRanks') ?? []);
  const places = numbersFor(
    rows.map((row) => active[row]),
    ranks,
    'referenceRanks',
    'rank',
  );
  const chain = rows.map((row, k) => ({ row, place: places[k] })).sort((a, b) => a.place - b.place || a.row - b.row);
  const [preferences, indifferences]: RowPair[][] = [[], []];
  chain
    .slice(1)
    .forEach(({ row, place }, k) => (place === chain[k].place ? indifferences : preferences).push([chain[k].row, row]));
  return { preferences, indifferences };
}
