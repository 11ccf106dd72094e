import { type NoOptions, settle } from '../../model/parameter.js';
import { exactRowSums } from '../aggregation.js';
import { tableOf, type TableProblem } from '../problem.js';
import { type Ranking, ranking } from '../ranking.js';

/** Borda's count on columns that are rankings: the sum of the places as given, lower is better. */
export function borda(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  const table = tableOf(problem);
  return ranking(table.alternatives, exactRowSums(table), 'lower');
}
