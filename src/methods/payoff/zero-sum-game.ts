import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import type { Monitor } from '../../model/monitor.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { perCriterion, rowExtremes, rowSums } from '../common/aggregation.js';
import { tableOf, type TableProblem } from '../common/problem.js';
import { exactly, free, Programme, type Term } from '../numerics/solver/programme.js';
import { unlessCrashed } from '../numerics/solver/runtime.js';
import { minimize } from '../numerics/solver/solver.js';
import { dot, extremes, shares } from '../numerics/statistics.js';

export interface GameResult {
  readonly rowStrategy: Vector;
  readonly columnStrategy: Vector;
  readonly summary: { readonly value: number };
  readonly rowMinima: Vector;
  readonly columnMaxima: Vector;
  /** What each row wins against the column strategy. */
  readonly rowPayoffs: Vector;
  /** What each column pays against the row strategy. */
  readonly columnPayoffs: Vector;
}

interface Equilibrium {
  readonly p: Float64Array;
  readonly q: Float64Array;
  readonly value: number;
}

/**
 * Ways to put a game to the solver: the powers of their sizes by which rows and columns are divided, and a cap on the
 * entries. Huge payoffs are mostly never played, and else lie in a few lines. Each answer is checked on the true game.
 */
const ATTEMPTS = [
  { ofRows: 0, ofColumns: 0, cap: 1e5 },
  { ofRows: 0, ofColumns: 0, cap: 1e14 },
  { ofRows: 0, ofColumns: 1, cap: 1 },
  { ofRows: 1, ofColumns: 0, cap: 1 },
  { ofRows: 0.5, ofColumns: 0.5, cap: 1 },
];

function rowOf(table: PerformanceTable, i: number): Float64Array {
  return Float64Array.from(table.criteria, (_, j) => table.at(i, j));
}

/** Whether neither player gains by a change, to within the rounding of the payoffs that are in play. */
function isEquilibrium(payoffs: PerformanceTable, { p, q, value }: Equilibrium): boolean {
  const secures = (strategy: Float64Array, line: Float64Array, sign: number): boolean => {
    const gains = line.map((x) => sign * (x - value));
    return dot(strategy, gains) >= -1e-9 * dot(strategy, gains.map(Math.abs)) - 1e-13;
  };
  return q.every((_, j) => secures(p, payoffs.column(j), 1)) && p.every((_, i) => secures(q, rowOf(payoffs, i), -1));
}

/** The row player's programme, whose prices are the column strategy. Each line is measured in its given unit. */
async function solveScaled(
  payoffs: PerformanceTable,
  [rowUnits, columnUnits]: readonly Float64Array[],
  cap: number,
  { signal }: Monitor,
): Promise<Equilibrium | undefined> {
  const programme = new Programme();
  columnUnits.forEach(() => programme.constraint({ lower: 0 }));
  const total = programme.constraint(exactly(1));
  rowUnits.forEach((unit, i) => {
    const entry = (j: number): number => Math.max(-cap, Math.min(cap, payoffs.at(i, j) / unit / columnUnits[j]));
    programme.variable({}, [...payoffs.criteria.map((_, j): Term => [j, entry(j)]), [total, 1 / unit]]);
  });
  programme.variable(
    { ...free, cost: -1 },
    Array.from(columnUnits, (unit, j): Term => [j, -1 / unit]),
  );
  const solution = await minimize(programme, { signal }).catch(unlessCrashed);
  if (!solution) return undefined;
  const p = shares(rowUnits.map((unit, i) => Math.max(0, solution.values[i]) / unit));
  const q = shares(columnUnits.map((unit, j) => Math.max(0, solution.prices[j]) / unit));
  const equilibrium = { p, q, value: dot(p, rowSums(payoffs, q)) };
  return isEquilibrium(payoffs, equilibrium) ? equilibrium : undefined;
}

/** For a game whose value lies between `low` and `high`, which become 0 and 1 so that units make no difference. */
async function mixedEquilibrium(
  table: PerformanceTable,
  low: number,
  high: number,
  monitor: Monitor,
): Promise<Equilibrium> {
  const { min, max } = extremes(table.numbers);
  const shrink = max - min < Infinity ? 1 : 0.5;
  const width = high * shrink - low * shrink;
  const payoffs = table.mapColumns((target, column) =>
    target.set(column.map((x) => (x * shrink - low * shrink) / width)),
  );

  const size = (line: Float64Array): number => Math.max(1, extremes(line.map(Math.abs)).max);
  const rowSizes = Float64Array.from(table.alternatives, (_, i) => size(rowOf(payoffs, i)));
  const columnSizes = perCriterion(payoffs, size).numbers;
  const largest = extremes(columnSizes).max;
  for (const { ofRows, ofColumns, cap } of largest < Infinity ? ATTEMPTS : []) {
    const units = [rowSizes.map((x) => x ** ofRows), columnSizes.map((x) => x ** ofColumns)];
    const found = await solveScaled(payoffs, units, cap, monitor);
    if (found) return { ...found, value: Math.max(low, Math.min(high, (low * shrink + found.value * width) / shrink)) };
  }
  const culprit = table.criteria[columnSizes.indexOf(largest)];
  return refuse(
    'performanceTable',
    `the payoffs of ${quote(culprit)} are too large beside the others for reliable strategies.`,
  );
}

/** The optimal strategies of a two-player zero-sum game, in which the column player pays the row player. */
export async function zeroSumGame(
  problem: TableProblem,
  options?: NoOptions,
  monitor: Monitor = {},
): Promise<GameResult> {
  settle({}, options);
  const table = tableOf(problem);
  const { alternatives, criteria } = table;
  const minima = rowExtremes(table).min;
  const maxima = perCriterion(table, (column) => extremes(column).max).numbers;
  const [low, high] = [extremes(minima).max, extremes(maxima).min];
  const pure = (levels: Float64Array, at = levels.indexOf(low)): Float64Array => levels.map((_, k) => Number(k === at));
  const { p, q, value } =
    low === high ? { p: pure(minima), q: pure(maxima), value: low } : await mixedEquilibrium(table, low, high, monitor);
  return withLazy(
    {
      rowStrategy: new Vector(alternatives, p),
      columnStrategy: new Vector(criteria, q),
      summary: { value },
      rowMinima: new Vector(alternatives, minima),
      columnMaxima: new Vector(criteria, maxima),
    },
    {
      rowPayoffs: () => new Vector(alternatives, rowSums(table, q)),
      columnPayoffs: () => perCriterion(table, (column) => dot(column, p)),
    },
  );
}
