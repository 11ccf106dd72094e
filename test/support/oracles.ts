// Plain, slow mathematics against which the solver's answers are held.
import loadHighs from 'highs';

export const total = (numbers) => numbers.reduce((sum, x) => sum + x, 0);
export const inner = (a, b) => total(a.map((x, k) => x * b[k]));
export const range = (n) => Array.from({ length: n }, (_, k) => k);
export const transpose = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

/** A request for rows a1, a2 … and columns c1, c2 …, which are max unless `directions` says otherwise. */
export function requestOf(rows, directions = []) {
  const columns = rows[0].map((_, j) => `c${j + 1}`);
  return {
    performanceTable: { columns, rows: Object.fromEntries(rows.map((row, i) => [`a${i + 1}`, row])) },
    criteriaScales: Object.fromEntries(columns.map((id, j) => [id, directions[j] ?? 'max'])),
  };
}

export function* subsets(items, size) {
  if (size === 0) return void (yield []);
  for (const [k, item] of items.entries())
    for (const rest of subsets(items.slice(k + 1), size - 1)) yield [item, ...rest];
}

/** Solves equations whose last entry is the right-hand side; `undefined` if they are singular. */
export function solveEquations(equations) {
  const rows = equations.map((row) => [...row]);
  for (const k of rows.keys()) {
    const best = rows.reduce((b, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[b][k]) ? i : b), k);
    [rows[k], rows[best]] = [rows[best], rows[k]];
    if (Math.abs(rows[k][k]) < 1e-12) return undefined;
    const unit = rows[k].map((x) => x / rows[k][k]);
    rows.forEach((row, i) => (rows[i] = i === k ? unit : row.map((x, j) => x - row[k] * unit[j])));
  }
  return rows.map((row) => row.at(-1));
}

/** The least of cost · x over a · x ≥ b, each given as [...a, b], by trying every vertex. */
export function bestVertex(cost, inequalities) {
  let least = Infinity;
  for (const tight of subsets(inequalities, cost.length)) {
    const x = solveEquations(tight);
    if (x && inequalities.every((row) => inner(x, row) >= row.at(-1) - 1e-9)) least = Math.min(least, inner(x, cost));
  }
  return least;
}

let highs;

/** The optimum of a programme in the LP text format, which bypasses our model builder. */
export async function optimumOf(objective, constraints) {
  highs ??= await loadHighs();
  const result = highs.solve(`Minimize\n${objective}\nSubject To\n${constraints.join('\n')}\nEnd`);
  if (result.Status !== 'Optimal') throw new Error(result.Status);
  return result.ObjectiveValue;
}
