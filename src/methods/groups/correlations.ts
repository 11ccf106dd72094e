import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { kendallTauB } from '../numerics/kendall.js';

/** Kendall's tau-b between each two columns. It has no diagonal, and no entry for a column that ties everything. */
export function correlationsOf(rankings: PerformanceTable): ConstrainedMatrix<string, string> {
  const { criteria: names } = rankings;
  const m = names.length;
  const taus = new Float64Array(m * m).fill(NaN);
  for (let a = 0; a < m; a++) {
    for (let b = 0; b < a; b++)
      taus[a * m + b] = taus[b * m + a] = kendallTauB(rankings.column(a), rankings.column(b)) ?? NaN;
  }
  return ConstrainedMatrix.dense('ALL', names, names, taus);
}
