import { type NoOptions, settle } from '../../model/parameter.js';
import { exactRowSums } from '../aggregation.js';
import { tableOf, type TableProblem } from '../problem.js';
import { type Ranking, ranking } from '../ranking.js';

/** Laplace's rule: the mean gain of each action, higher is better. */
export function laplace(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  const table = tableOf(problem);
  return ranking(table.alternatives, exactRowSums(table, undefined, table.criteria.length), 'higher');
}
