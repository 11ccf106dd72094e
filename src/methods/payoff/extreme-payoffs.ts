// The rules that look only at the lowest or the highest value of each action (a row) over the states (the columns).
import { type NoOptions, settle } from '../../model/parameter.js';
import { rowExtremes } from '../common/aggregation.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { type Better, type Ranking, ranking } from '../common/ranking.js';

function rankByExtreme(problem: TableProblem, end: 'min' | 'max', better: Better): Ranking {
  const table = tableOf(problem);
  return ranking(table.alternatives, rowExtremes(table)[end], better);
}

/** The lowest gain of each action, higher is better. */
export function maximin(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  return rankByExtreme(problem, 'min', 'higher');
}

/** The highest gain of each action, higher is better. */
export function maximax(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  return rankByExtreme(problem, 'max', 'higher');
}

/** The highest cost of each action, lower is better. */
export function minimax(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  return rankByExtreme(problem, 'max', 'lower');
}

/** The lowest cost of each action, lower is better. */
export function minimin(problem: TableProblem, options?: NoOptions): Ranking {
  settle({}, options);
  return rankByExtreme(problem, 'min', 'lower');
}
