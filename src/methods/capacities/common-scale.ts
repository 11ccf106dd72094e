import { directionOf } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { parameter } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { normalize } from '../common/normalization.js';
import { refuseUnknownCriteria, tableOf, type TableProblem } from '../common/problem.js';

export const normalization = parameter
  .choice('With none, all criteria must already share one scale on which more is better.', ['none', 'minMax'])
  .default('none');

/** The table of a method that compares values across criteria. A criterion without a direction is maximised. */
export function onCommonScale(problem: TableProblem, scaling: 'none' | 'minMax'): PerformanceTable {
  const table = tableOf(problem);
  const directions = table.criteria.map((id) => directionOf(problem.criteriaScales?.get(id)) ?? 'max');
  // Otherwise a misspelt id would turn a cost into a benefit.
  const costs = [...(problem.criteriaScales ?? [])].filter(([, scale]) => directionOf(scale) === 'min');
  refuseUnknownCriteria(problem, new Map(costs), 'criteriaScales');
  if (scaling === 'minMax') return normalize({ table, directions }, 'minMax');
  const cost = table.criteria[directions.indexOf('min')];
  if (cost === undefined) return table;
  return refuse(
    'criteriaScales',
    `${quote(cost)} is to be minimised, but values are compared across criteria. Set normalization to minMax.`,
  );
}
