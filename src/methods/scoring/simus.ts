import { quote, quoteAll, refuse } from '../../model/errors.js';
import { compareIds } from '../../model/ids.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, numberOf } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { requirePositive } from '../common/domain.js';
import { normalize } from '../common/normalization.js';
import { optionalEntries } from '../common/optional-entries.js';
import { type DirectedProblem, type DirectedTable, directedTableOf, undirected } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { classNumbers } from '../numerics/order.js';
import { Programme, SOLVER_TIE, type Term } from '../numerics/solver/programme.js';
import { SolverError, unlessCrashed } from '../numerics/solver/runtime.js';
import { Solver } from '../numerics/solver/solver.js';
import { extremes, shares as sharesOf, sum } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';

export const simusParameters = {
  variant: parameter
    .choice('Score by shares times participation, or by the net lead in shares.', ['participation', 'dominance'])
    .default('participation'),
};

export interface SimusProblem extends DirectedProblem {
  /** The right-hand side of a criterion's constraint; by default its best value. */
  readonly limits?: ReadonlyMap<string, Entry>;
}

export interface SimusResult extends Ranking {
  readonly shares: PerformanceTable;
  readonly usedLimits: Vector;
  readonly shareSums: Vector;
  readonly participations: Vector;
  readonly messages: readonly Message[];
}

/** The distinct rows, in units of each column's largest value, and the limits in the same units. */
interface Stages extends DirectedTable {
  readonly limits: Float64Array;
  /** The criteria by id. Nothing that the solver sees depends on the layout of the table. */
  readonly order: readonly number[];
}

function limitsOf(problem: SimusProblem, { table, directions }: DirectedTable): Float64Array {
  return Float64Array.from(optionalEntries(problem, 'limits', table.criteria), (entry, j) => {
    const id = quote(table.criteria[j]);
    const range = extremes(table.column(j));
    const limit = entry === undefined ? range[directions[j]] : (numberOf(entry) ?? NaN);
    if (range.min / range.max < 1e-9) {
      refuse('performanceTable', `the values of ${id} lie too many orders of magnitude apart for a reliable optimum.`);
    }
    if (limit / range.max >= 1e-100 && limit / range.max <= 1e100) return limit;
    return refuse(
      'limits',
      `the limit of ${id} is ${describeEntry(entry ?? limit)}; expected a number above 0, in the unit of its values.`,
    );
  });
}

/** The shares of the optimum with criterion j as objective, and the rows that another optimum would give one too. */
async function solveStage(
  { table, directions, limits, order }: Stages,
  j: number,
  { signal }: Monitor,
): Promise<{ shares: Float64Array; rivals: number[] }> {
  const maximized = directions[j] === 'max';
  const others = order.filter((l) => l !== j);
  // Shares are the same for any multiple of the limits, so the one that stops the objective is made 1.
  const stopping = others.filter((l) => directions[l] === directions[j]).map((l) => limits[l]);
  if (stopping.length === 0) return { shares: new Float64Array(table.alternatives.length), rivals: [] };
  const unit = extremes(stopping)[maximized ? 'min' : 'max'];

  const programme = new Programme();
  const termsOf = (l: number): Term[] => Array.from(table.column(l), (x, i) => [i, x]);
  const objective = termsOf(j).map(([i, x]): Term => [i, maximized ? -x : x]);
  for (const [, cost] of objective) programme.variable({ cost });
  for (const l of others) {
    const bound = Math.min(1e15, limits[l] / unit);
    programme.constraint(directions[l] === 'max' ? { upper: bound } : { lower: bound }, termsOf(l));
  }
  return Solver.with(programme, { signal }, async (solver) => {
    const optimum = await solver.solve();
    const shares = sharesOf(optimum.values.map((z) => Math.max(0, z))).map((share) => (share > TOLERANCE ? share : 0));
    solver.addConstraint({ upper: optimum.objective }, objective);
    const idle = [...shares.keys()].filter((i) => shares[i] === 0);
    const other = await solver.greatest(idle.map((i) => [i, 1])).catch(unlessCrashed);
    return { shares, rivals: idle.filter((i) => other && other.values[i] > SOLVER_TIE * sum(other.values)) };
  }).catch((error: unknown) => {
    unlessCrashed(error);
    const stage = `the programme that ${maximized ? 'maximises' : 'minimises'} ${quote(table.criteria[j])}`;
    return error instanceof SolverError && error.failure === 'infeasible'
      ? refuse('limits', `${stage} has no solution: the limits of the other criteria contradict each other.`)
      : refuse('performanceTable', `${stage} has no reliable optimum; its numbers differ too much in size.`);
  });
}

function dominatedWinners({ table, directions }: DirectedTable, ranks: Vector): Message[] {
  const { alternatives } = table;
  const lead = (k: number, i: number, j: number): number =>
    (table.at(k, j) - table.at(i, j)) * (directions[j] === 'max' ? 1 : -1);
  const dominates = (k: number, i: number): boolean =>
    directions.every((_, j) => lead(k, i, j) >= 0) && directions.some((_, j) => lead(k, i, j) > 0);
  return alternatives.flatMap((id, i) => {
    const better = ranks.get(id) === 1 ? alternatives.find((_, k) => dominates(k, i)) : undefined;
    const text = `${quote(id)} comes first, although ${quote(better ?? '')} is nowhere worse and somewhere better.`;
    return better === undefined ? [] : warning(text);
  });
}

/**
 * SIMUS (Munier 2011): one linear programme for each criterion, with the others as constraints; higher is better.
 * Identical alternatives are one unknown, and split its share evenly.
 */
export async function simus(
  problem: SimusProblem,
  options?: Options<typeof simusParameters>,
  monitor: Monitor = {},
): Promise<SimusResult> {
  const { variant } = settle(simusParameters, options);
  const directed = directedTableOf(problem);
  const { table, directions } = directed;
  const { alternatives, criteria } = table;
  const [n, m] = [alternatives.length, criteria.length];
  requirePositive(table);
  if (directions.filter((direction) => direction === 'max').length < 2) {
    refuse('criteriaScales', 'the method needs two or more max criteria, so that each puts a limit on the others.');
  }
  const limits = limitsOf(problem, directed);

  const order = [...criteria.keys()].sort((a, b) => compareIds(criteria[a], criteria[b]));
  const classes = classNumbers(n, (i, k) => order.reduce((sign, j) => sign || table.at(i, j) - table.at(k, j), 0));
  const twins: string[][] = [];
  alternatives.forEach((id, i) => (twins[classes[i] - 1] ??= []).push(id));
  const distinct = table.select(
    twins.map(([id]) => id),
    criteria,
  );
  const stages: Stages = {
    table: normalize(undirected(distinct), 'linear'),
    directions,
    limits: limits.map((limit, j) => limit / extremes(table.column(j)).max),
    order,
  };

  const messages: Message[] = [];
  const columns: Float64Array[] = [];
  for (let j = 0; j < m; j++) {
    const { shares, rivals } = await solveStage(stages, j, monitor);
    columns.push(classes.map((c) => shares[c - 1] / twins[c - 1].length));
    const text = `the optimum for ${quote(criteria[j])} is not the only one: ${quoteAll(rivals.flatMap((c) => twins[c]))} could have a share too, which would change the scores.`;
    if (rivals.length > 0) messages.push(warning(text));
    monitor.onProgress?.((j + 1) / m);
  }
  const shares = PerformanceTable.of(alternatives, criteria, (i, j) => columns[j][i]);
  const totals = rowSums(shares);
  const participations = totals.map((_, i) => columns.filter((column) => column[i] > 0).length / m);
  const grandTotal = sum(totals);
  const scores = totals.map((t, i) => (variant === 'participation' ? t * participations[i] : n * t - grandTotal));

  const result = ranking(alternatives, scores, 'higher', SOLVER_TIE);
  return withLazy(result, {
    shares: () => shares,
    usedLimits: () => new Vector(criteria, limits),
    shareSums: () => new Vector(alternatives, totals),
    participations: () => new Vector(alternatives, participations),
    messages: () => [...dominatedWinners({ table: distinct, directions }, result.ranks), ...messages],
  });
}
