import { type NoOptions, settle } from '../../model/parameter.js';
import { exactRowSums } from '../common/aggregation.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';

/** Laplace's rule: the mean gain of each action, higher is better. */
export function laplace(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  const table = tableOf(problem);
  return ranking(table.alternatives, exactRowSums(table, undefined, table.criteria.length), 'higher');
}
