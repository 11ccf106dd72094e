// What the methods share that give each criterion an importance q, and the weights q / Σq.
import { quote, quoteAll, refuse } from '../../model/errors.js';
import { type Message, warning } from '../../model/message.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { perCriterion } from '../common/aggregation.js';
import type { DirectedTable } from '../common/problem.js';
import { isConstant, shares, standardDeviation, sum } from '../numerics/statistics.js';

export interface Weighting {
  /** They sum to 1. */
  readonly weights: Vector;
}

export interface ImportanceWeighting extends Weighting {
  readonly importances: Vector;
  readonly messages: readonly Message[];
}

/** The criteria that are not constant, of which there must be one. */
export function varyingPart({ table, directions }: DirectedTable): DirectedTable {
  const varies = table.criteria.map((_, j) => !isConstant(table.column(j)));
  if (!varies.includes(true)) {
    refuse(
      'performanceTable',
      `all criteria are constant (${quoteAll(table.criteria)}); the method needs alternatives that differ.`,
    );
  }
  const criteria = table.criteria.filter((_, j) => varies[j]);
  return { table: table.select(table.alternatives, criteria), directions: directions.filter((_, j) => varies[j]) };
}

export function standardDeviationsOf(table: PerformanceTable): Vector {
  return perCriterion(table, (column, j) => {
    const deviation = standardDeviation(column);
    return deviation < Infinity
      ? deviation
      : refuse('performanceTable', `the standard deviation of ${quote(table.criteria[j])} overflows; rescale it.`);
  });
}

/** The weights of all criteria, from the importances of those that vary. */
export function weighByImportance(criteria: readonly string[], varying: Vector): ImportanceWeighting {
  const constant = criteria.filter((id) => !varying.has(id));
  const messages = constant.length > 0 ? [warning(`a constant criterion gets weight 0: ${quoteAll(constant)}.`)] : [];
  const importances = Float64Array.from(criteria, (id) => varying.get(id) ?? 0);
  const undecided = sum(importances) < 1e-12;
  if (undecided) {
    messages.push(
      warning('the method finds no importance in any criterion; those that vary share the weight equally.'),
    );
  }
  const weights = shares(undecided ? Float64Array.from(criteria, (id) => Number(varying.has(id))) : importances);
  return { weights: new Vector(criteria, weights), importances: new Vector(criteria, importances), messages };
}
