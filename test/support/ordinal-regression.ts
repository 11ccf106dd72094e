import { randomIndex, seededRandom } from '../../src/methods/numerics/random.js';
import { range, total } from './oracles.js';

/** A relation in JSON, from its pairs `[row, column, value = 1]`. */
export function relationOf(pairs) {
  const columns = [...new Set(pairs.map(([, b]) => b))];
  const entry = (a, b) => pairs.filter(([c, d]) => c === a && d === b).map(([, , value = 1]) => value)[0] ?? null;
  return { columns, rows: Object.fromEntries(pairs.map(([a]) => [a, columns.map((b) => entry(a, b))])) };
}

export const cell = ({ columns, rows }, row, column) => rows[row][columns.indexOf(column)];

export const orderedPairs = (ids) => ids.flatMap((a) => ids.filter((b) => b !== a).map((b) => [a, b]));

/** Whole performances with ties, on criteria of both directions. `ids` run from the best by a hidden model. */
export function randomTable(seed, n = 7, m = 3) {
  const random = seededRandom(seed);
  const columns = range(m).map((j) => `g${j}`);
  const weights = columns.map((_, j) => (j % 2 ? -1 : 1) * (1 + random()));
  const value = (row) => total(row.map((x, j) => x * weights[j]));
  const distinct = new Set();
  while (distinct.size < n) distinct.add(columns.map(() => randomIndex(random, 6)).join());
  const lines = [...distinct].map((line) => line.split(',').map(Number)).sort((a, b) => value(b) - value(a));
  const ids = lines.map((_, i) => `a${i}`);
  const performanceTable = { columns, rows: Object.fromEntries(ids.map((id, i) => [id, lines[i]])) };
  const criteriaScales = Object.fromEntries(columns.map((id, j) => [id, j % 2 ? 'min' : 'max']));
  return { ids, table: { performanceTable, criteriaScales } };
}

/** With straight functions and the weight w on x, the values are 1 − w, 0.6, 0.5 − 0.3w and w. */
export const segment = {
  performanceTable: { columns: ['x', 'y'], rows: { tall: [0, 10], square: [6, 6], small: [2, 5], wide: [10, 0] } },
  criteriaScales: { x: 'max', y: 'max' },
};
