import type { DirectedTable } from './problem.js';
import { orientedRows } from './rows.js';

/** Whether row i is nowhere worse than row k, and somewhere better. */
export type Dominates = (i: number, k: number) => boolean;

/** Pareto dominance among the rows, and an order in which each comes after all that dominate it. */
export function dominanceIn(directed: DirectedTable): { readonly dominates: Dominates; readonly order: number[] } {
  const m = directed.table.criteria.length;
  const rows = orientedRows(directed);
  const dominates: Dominates = (i, k) => {
    let better = false;
    for (let j = 0; j < m; j++) {
      if (rows[i * m + j] < rows[k * m + j]) return false;
      better ||= rows[i * m + j] > rows[k * m + j];
    }
    return better;
  };
  const lexicographically = (i: number, k: number): number => {
    for (let j = 0; j < m; j++) if (rows[i * m + j] !== rows[k * m + j]) return rows[k * m + j] - rows[i * m + j];
    return 0;
  };
  return { dominates, order: directed.table.alternatives.map((_, i) => i).sort(lexicographically) };
}
