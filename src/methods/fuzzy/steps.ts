// The steps that the fuzzy rankings share.
import { quote, refuse } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import { parameter } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { FuzzyNumber } from '../../model/value.js';
import type { Ranking } from '../common/ranking.js';
import type { Lazy } from '../scoring/steps.js';
import { type Corners, describeCorners, dividedBy, fuzzyValues, opposite, spanOf, times } from './corners.js';
import { type Columns, type FuzzyMatrix, fuzzyTable } from './problem.js';

export type FuzzyValues = ReadonlyMap<string, FuzzyNumber>;

export interface FuzzyRanking extends Ranking {
  /** The table and the weights, with fuzzy numbers in place of words. */
  readonly fuzzyPerformances: PerformanceTable;
  readonly fuzzyWeights: FuzzyValues;
  readonly messages: readonly Message[];
}

export interface WeightedFuzzyRanking extends FuzzyRanking {
  readonly normalized: PerformanceTable;
  readonly weighted: PerformanceTable;
}

export const normalization = parameter
  .choice('How the columns are brought to a common scale.', ['linear', 'minMax'])
  .default('linear');

function linear({ alternatives, criteria, directions, columns }: FuzzyMatrix, j: number): Corners[] {
  const column = columns[j];
  const { lo, hi } = spanOf(column);
  if (directions[j] === 'max' && lo >= 0 && hi > 0) return column.map((x) => dividedBy(x, hi));
  if (directions[j] === 'min' && lo > 0) return column.map((x) => opposite(x).map((corner) => lo / corner));
  const i = column.findIndex((x) => x[0] === lo);
  const expected = directions[j] === 'max' ? 'corners of 0 or more, and not only 0 in the column' : 'corners above 0';
  return refuse(
    'performanceTable',
    `${quote(alternatives[i])} has ${describeCorners(column[i])} on ${quote(criteria[j])}; expected ${expected}, since the normalization linear takes ratios. The normalization minMax takes any values.`,
  );
}

function minMax({ directions, columns }: FuzzyMatrix, j: number): Corners[] {
  const { lo, hi } = spanOf(columns[j]);
  if (lo === hi) return columns[j].map((x) => x.map(() => 1));
  return columns[j].map((x) =>
    dividedBy(
      directions[j] === 'max' ? x.map((corner) => corner - lo) : opposite(x).map((corner) => hi - corner),
      hi - lo,
    ),
  );
}

/** Each column on a scale from 0 to 1, on which higher is better. */
export function normalize(matrix: FuzzyMatrix, method: 'linear' | 'minMax'): Columns {
  return matrix.criteria.map((_, j) => (method === 'linear' ? linear : minMax)(matrix, j));
}

export function weigh(columns: Columns, weights: readonly Corners[]): Columns {
  return columns.map((column, j) => column.map((x) => times(weights[j], x)));
}

/** For `withLazy`. */
export function readingSteps(matrix: FuzzyMatrix): Lazy<Omit<FuzzyRanking, keyof Ranking>> {
  return {
    fuzzyPerformances: () => fuzzyTable(matrix, matrix.columns),
    fuzzyWeights: () => fuzzyValues(matrix.criteria, matrix.weights),
    messages: () => matrix.messages,
  };
}

export function weightedSteps(
  matrix: FuzzyMatrix,
  normalized: Columns,
  weighted: Columns,
): Lazy<Omit<WeightedFuzzyRanking, keyof Ranking>> {
  return {
    ...readingSteps(matrix),
    normalized: () => fuzzyTable(matrix, normalized),
    weighted: () => fuzzyTable(matrix, weighted),
  };
}
