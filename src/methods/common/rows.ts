import type { DirectedTable } from './problem.js';

/** The performances row by row, negated on min criteria so that higher is better: the layout for comparing pairs. */
export function orientedRows({ table, directions }: DirectedTable): Float64Array {
  const n = table.alternatives.length;
  const m = directions.length;
  const rows = new Float64Array(n * m);
  for (let j = 0; j < m; j++) {
    const sign = directions[j] === 'max' ? 1 : -1;
    for (let i = 0; i < n; i++) rows[i * m + j] = sign * table.numbers[j * n + i];
  }
  return rows;
}
