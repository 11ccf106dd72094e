import type { PerformanceTable } from '../../model/performance-table.js';
import { countBelow } from '../numerics/arithmetic.js';
import type { DirectedTable } from '../common/problem.js';

/** Fills each cell from how many alternatives are strictly better and strictly worse there. It sorts, and visits no pair. */
export function mapStandings(
  { table, directions }: DirectedTable,
  valueOf: (better: number, worse: number) => number,
): PerformanceTable {
  const n = table.alternatives.length;
  const [sorted, values] = [new Float64Array(n), new Float64Array(n)];
  return table.mapColumns((target, x, j) => {
    sorted.set(x);
    sorted.sort();
    for (let first = 0, next = 0; first < n; first = next) {
      while (next < n && sorted[next] === sorted[first]) next++;
      values[first] = directions[j] === 'max' ? valueOf(n - next, first) : valueOf(first, n - next);
    }
    for (let i = 0; i < n; i++) target[i] = values[countBelow(sorted, x[i])];
  });
}
