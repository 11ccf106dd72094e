import { parameter } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { DirectedTable } from '../normalization.js';
import { activeTable, directionsOf, numericTable, type WeightedProblem, weightsOf } from '../problem.js';
import { shares } from '../statistics.js';

export const normalizeWeights = parameter.boolean('Divide the weights by their sum.').default(true);

/** A checked problem: numbers in every cell, and a direction and a weight above 0 for each column. */
export interface DecisionMatrix extends DirectedTable {
  readonly weights: Float64Array;
}

/** Checks a problem. A criterion of weight 0 is dropped like an inactive one, before its cells are looked at. */
export function decisionMatrix(
  problem: WeightedProblem,
  settings: { readonly normalizeWeights: boolean },
): DecisionMatrix {
  const active = activeTable(problem);
  const given = weightsOf(problem, active.criteria);
  const criteria = active.criteria.filter((_, j) => given[j] > 0);
  const weights = given.filter((weight) => weight > 0);
  return {
    table: numericTable(active.select(active.alternatives, criteria), problem.criteriaScales),
    directions: directionsOf(problem.criteriaScales, criteria),
    weights: settings.normalizeWeights ? shares(weights) : weights,
  };
}

/** Each column times its weight. */
export function weigh(table: PerformanceTable, weights: Float64Array): PerformanceTable {
  return table.mapColumns((v, r, j) => {
    for (let i = 0; i < r.length; i++) v[i] = weights[j] * r[i];
  });
}
