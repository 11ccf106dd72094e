import { type NoOptions, settle } from '../../model/parameter.js';
import { exactRowSums } from '../common/aggregation.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';

/** Borda's count on columns that are rankings: the sum of the places as given, lower is better. */
export function borda(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  const table = tableOf(problem);
  return ranking(table.alternatives, exactRowSums(table), 'lower');
}
