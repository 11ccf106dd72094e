import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { type Matrix, pairTable } from '../common/relations.js';
import { orientedRows } from '../common/rows.js';

export interface CopelandResult extends Ranking {
  readonly margins: Matrix;
  readonly wins: Vector;
  readonly losses: Vector;
}

/** Copeland's rule on columns that are rankings, a lower value being a better place: wins less losses, higher is better. */
export function copeland(problem: TableProblem, options?: NoOptions): CopelandResult {
  settle({}, options);
  const table = tableOf(problem);
  const { alternatives, criteria } = table;
  const n = alternatives.length;
  const m = criteria.length;
  const rows = orientedRows({ table, directions: criteria.map(() => 'min') });
  const margin = (i: number, k: number): number => {
    let lead = 0;
    for (let j = 0; j < m; j++) lead += +(rows[i * m + j] > rows[k * m + j]) - +(rows[i * m + j] < rows[k * m + j]);
    return lead;
  };

  const [wins, losses] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    for (let k = i + 1; k < n; k++) {
      const lead = margin(i, k);
      if (lead === 0) continue;
      wins[lead > 0 ? i : k]++;
      losses[lead > 0 ? k : i]++;
    }
  }
  const scores = wins.map((won, i) => won - losses[i]);
  return withLazy(ranking(alternatives, scores, 'higher'), {
    margins: () => pairTable(alternatives, margin),
    wins: () => new Vector(alternatives, wins),
    losses: () => new Vector(alternatives, losses),
  });
}
