import type { PreferenceDirection } from '../../../model/ordered-interval.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import type { PairExamples, RowPair } from '../../common/pair-examples.js';
import { extremes } from '../../numerics/statistics.js';

/** The values worth trying for a profile on one criterion, called levels and numbered from the worst. */
export interface Ladder {
  /** The performance at each level. No example reaches the last one. */
  readonly values: readonly number[];
  readonly levelOf: Int32Array;
  /** The examples, worst first. Those from `starts[level]` on reach that level. */
  readonly ascending: Int32Array;
  readonly starts: Int32Array;
}

/** The problem in whole numbers. An example is an alternative that occurs in some pair. */
export interface SearchSpace {
  readonly examples: number;
  readonly ladders: readonly Ladder[];
  /** The two examples of each pair. The preferences come first. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly preferences: number;
  /** The pairs of example a are those of `pairsOf` from `pairStarts[a]` up to `pairStarts[a + 1]`. */
  readonly pairsOf: Int32Array;
  readonly pairStarts: Int32Array;
  /** Weights are whole numbers up to this, so that supports are either equal or further apart than rounding noise. */
  readonly heaviest: number;
}

/** An SRMP model in the terms of a search space. */
export interface Model {
  readonly weights: Int32Array;
  /** The level of profile h on criterion j is at h · m + j, and never falls as h grows. */
  readonly levels: Int32Array;
  /** The profile of each turn. */
  readonly order: Int32Array;
}

export function copyOf({ weights, levels, order }: Model): Model {
  return { weights: weights.slice(), levels: levels.slice(), order: order.slice() };
}

/** A counting sort of the positions of `keys`, and where each key starts in it. */
function groupByKey(keys: Int32Array, count: number): [sorted: Int32Array, starts: Int32Array] {
  const starts = new Int32Array(count + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const [sorted, next] = [new Int32Array(keys.length), starts.slice()];
  for (let k = 0; k < keys.length; k++) sorted[next[keys[k]]++] = k;
  return [sorted, starts];
}

function ladderOf(column: Float64Array, direction: PreferenceDirection, rows: readonly number[]): Ladder {
  const performances = new Float64Array(rows.length).map((_, a) => column[rows[a]]);
  const sorted = direction === 'max' ? performances.toSorted() : performances.toSorted().reverse();
  const levels = new Map<number, number>();
  for (const value of sorted) if (!levels.has(value)) levels.set(value, levels.size);
  const levelOf = new Int32Array(rows.length).map((_, a) => levels.get(performances[a]) as number);
  const [ascending, starts] = groupByKey(levelOf, levels.size);

  const { min, max } = extremes(column);
  const step = Math.max(1, 1e-9 * Math.max(-min, max));
  const beyond = direction === 'max' ? max + step : min - step;
  return { values: [...levels.keys(), beyond].filter(Number.isFinite), levelOf, ascending, starts };
}

/** The part of a search space that holds these pairs of examples. */
export function indexPairs(
  { preferences, indifferences }: PairExamples,
  examples: number,
): Omit<SearchSpace, 'ladders' | 'heaviest'> {
  const pairs = [...preferences, ...indifferences];
  const ends = new Int32Array(2 * pairs.length).map((_, place) => pairs[place >> 1][place & 1]);
  const [places, pairStarts] = groupByKey(ends, examples);
  const [first, second] = [0, 1].map((side) => new Int32Array(pairs.length).map((_, p) => pairs[p][side]));
  const pairsOf = places.map((place) => place >> 1);
  return { examples, first, second, preferences: preferences.length, pairsOf, pairStarts };
}

export function searchSpace(
  table: PerformanceTable,
  directions: readonly PreferenceDirection[],
  given: PairExamples,
): SearchSpace {
  const rows: number[] = [];
  const numbers = new Int32Array(table.alternatives.length).fill(-1);
  const exampleOf = (row: number): number => (numbers[row] < 0 ? (numbers[row] = rows.push(row) - 1) : numbers[row]);
  const [preferences, indifferences] = [given.preferences, given.indifferences].map((pairs) =>
    pairs.map(([a, b]): RowPair => [exampleOf(a), exampleOf(b)]),
  );
  return {
    ...indexPairs({ preferences, indifferences }, rows.length),
    ladders: directions.map((direction, j) => ladderOf(table.column(j), direction, rows)),
    heaviest: Math.min(10_000, Math.ceil(1e8 / directions.length)),
  };
}
