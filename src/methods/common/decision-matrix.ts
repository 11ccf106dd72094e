import { parameter } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import {
  activeTable,
  type DirectedTable,
  directionsOf,
  numericTable,
  type TableProblem,
  type WeightedProblem,
  weightsOf,
} from './problem.js';
import { shares } from '../numerics/statistics.js';

export const normalizeWeights = parameter.boolean('Divide the weights by their sum.').default(true);

/** The parameters of a method that has none of its own. */
export const weightParameters = { normalizeWeights };

export type UndirectedProblem = TableProblem & Pick<WeightedProblem, 'weights'>;

/** Numbers in every cell, and a weight above 0 for each column. */
export interface WeightedTable {
  readonly table: PerformanceTable;
  readonly weights: Float64Array;
  /** Before the division by their sum, which takes the digits off a very small one. */
  readonly givenWeights: Float64Array;
}

export interface DecisionMatrix extends WeightedTable, DirectedTable {}

/** Checks a table and its weights. A criterion of weight 0 is dropped like an inactive one, before its cells are looked at. */
export function weightedTableOf(
  problem: UndirectedProblem,
  settings: { readonly normalizeWeights: boolean },
): WeightedTable {
  let table = activeTable(problem);
  let givenWeights = weightsOf(problem, table.criteria);
  if (givenWeights.includes(0)) {
    table = table.select(
      table.alternatives,
      table.criteria.filter((_, j) => givenWeights[j] > 0),
    );
    givenWeights = givenWeights.filter((weight) => weight > 0);
  }
  const weights = settings.normalizeWeights ? shares(givenWeights) : givenWeights;
  // A share that underflows must stay above 0: 0^w is 0, but 0^0 is 1.
  for (let j = 0; j < weights.length; j++) weights[j] ||= Number.MIN_VALUE;
  return { table: numericTable(table, problem.criteriaScales), weights, givenWeights };
}

/** Checks a problem with weights and directions. */
export function decisionMatrix(
  problem: WeightedProblem,
  settings: { readonly normalizeWeights: boolean },
): DecisionMatrix {
  const { table, weights, givenWeights } = weightedTableOf(problem, settings);
  return { table, weights, givenWeights, directions: directionsOf(problem.criteriaScales, table.criteria) };
}

/** Weights in units of the heaviest, so that a score that depends on their ratios alone neither overflows nor underflows. */
export interface RelativeWeights {
  /** From 0 to 1. */
  readonly relative: Float64Array;
  /** The position of the heaviest criterion, and its weight. */
  readonly heaviest: number;
  readonly unit: number;
}

/** The criteria that do not count get 0. */
export function relativeWeights(
  { weights, givenWeights }: WeightedTable,
  counts: (j: number) => boolean = () => true,
): RelativeWeights {
  const relative = new Float64Array(weights.length);
  let heaviest = 0;
  for (let j = 0; j < relative.length; j++) {
    if (counts(j)) relative[j] = givenWeights[j];
    if (relative[j] > relative[heaviest]) heaviest = j;
  }
  const largest = relative[heaviest] || 1;
  for (let j = 0; j < relative.length; j++) relative[j] /= largest;
  return { relative, heaviest, unit: weights[heaviest] };
}

/** For a method to which a constant criterion adds nothing, however heavy it is. */
export function weightsOfVarying(matrix: WeightedTable): RelativeWeights {
  return relativeWeights(matrix, (j) => {
    const x = matrix.table.column(j);
    return x.some((value) => value !== x[0]);
  });
}

/** The weights of the criteria of one direction, and 0 for the others. */
export function weightsOn(direction: 'min' | 'max', matrix: DecisionMatrix, weights = matrix.weights): Float64Array {
  return weights.map((weight, j) => (matrix.directions[j] === direction ? weight : 0));
}

/** The weights, negated on the min criteria. */
export function signedWeights({ weights, directions }: DecisionMatrix): Float64Array {
  return weights.map((weight, j) => (directions[j] === 'max' ? weight : -weight));
}
