import type { PreferenceDirection } from '../../../model/ordered-interval.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { type DirectedProblem, directedTableOf, type WeightedProblem, weightsOf } from '../../common/problem.js';

export interface Criterion {
  readonly id: string;
  /** 1 if it is maximised, −1 if it is minimised. */
  readonly sign: number;
  /** Each row's performance times the sign, so that more is better and a lead is a plain difference. */
  readonly gains: Float64Array;
}

/** The columns of a table of numbers. The rows of `profiles`, which has the same columns, follow the table's. */
export function criteriaOf(
  table: PerformanceTable,
  directions: readonly PreferenceDirection[],
  profiles?: PerformanceTable,
): Criterion[] {
  const n = table.alternatives.length;
  const rows = n + (profiles?.alternatives.length ?? 0);
  const numbers = new Float64Array(rows * directions.length);
  return table.criteria.map((id, j) => {
    const sign = directions[j] === 'max' ? 1 : -1;
    const gains = numbers.subarray(j * rows, (j + 1) * rows);
    gains.set(table.column(j));
    if (profiles) gains.set(profiles.column(j), n);
    if (sign < 0) for (let i = 0; i < rows; i++) gains[i] = -gains[i];
    return { id, sign, gains };
  });
}

/** The alternatives that take part, and their performances. */
export interface Evaluations {
  readonly alternatives: readonly string[];
  readonly criteria: readonly Criterion[];
}

export interface WeightedEvaluations extends Evaluations {
  /** As given. A criterion of weight 0 stays, for its veto. */
  readonly weights: Float64Array;
}

export function evaluationsOf(problem: DirectedProblem): Evaluations {
  const { table, directions } = directedTableOf(problem);
  return { alternatives: table.alternatives, criteria: criteriaOf(table, directions) };
}

export function weightedEvaluationsOf(problem: WeightedProblem): WeightedEvaluations {
  const { alternatives, criteria } = evaluationsOf(problem);
  const ids = criteria.map(({ id }) => id);
  return { alternatives, criteria, weights: weightsOf(problem, ids) };
}
