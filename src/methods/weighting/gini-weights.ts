import { type NoOptions, settle } from '../../model/parameter.js';
import { perCriterion } from '../common/aggregation.js';
import { requireValues } from '../common/domain.js';
import { tableOf, type TableProblem, undirected } from '../common/problem.js';
import { dividedBy, magnitudeOf } from '../numerics/arithmetic.js';
import { sum } from '../numerics/statistics.js';
import { type ImportanceWeighting, varyingPart, weighByImportance } from './importance.js';

/** In a sorted column, the step from the k-th value to the next lies between k (n − k) pairs. */
function giniCoefficient(column: Float64Array): number {
  const x = dividedBy(column, magnitudeOf(column)).sort();
  const n = x.length;
  let differences = 0;
  for (let k = 1; k < n; k++) differences += k * (n - k) * (x[k] - x[k - 1]);
  return differences / (n * sum(x));
}

/** Weights in proportion to the Gini coefficients of the columns. A constant criterion gets 0. */
export function giniWeights(problem: TableProblem, options?: NoOptions): ImportanceWeighting {
  settle({}, options);
  const table = tableOf(problem);
  table.criteria.forEach((_, j) => requireValues(table, j, (x) => x >= 0, '0 or more, since the method takes shares'));
  return weighByImportance(table.criteria, perCriterion(varyingPart(undirected(table)).table, giniCoefficient));
}
