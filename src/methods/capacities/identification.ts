// Finds the capacity that meets some statements (Grabisch, Kojadinovic and Meyer 2008).
import { InvalidInputError, type Place, refuse } from '../../model/errors.js';
import type { Monitor } from '../../model/monitor.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { inconsistencyMessage, statementsToDrop } from '../numerics/solver/inconsistency.js';
import { FEASIBILITY, type Goal, leastSquares, SumOfSquares } from '../numerics/solver/least-squares.js';
import { exactly, free, negated, Programme, type Row, type Term, valueOf } from '../numerics/solver/programme.js';
import { SolverError } from '../numerics/solver/runtime.js';
import { extremes } from '../numerics/statistics.js';
import { Capacity, type Coalition, coalitionsUpTo, leastOn, shareIn } from './capacity.js';
import { monotonicity } from './monotonicity.js';
import type { IndexStatement, ScoreStatement } from './statements.js';

export const objectives = ['minimumVariance', 'maximumMargin', 'leastSquares'] as const;

export interface Identification {
  readonly table: PerformanceTable;
  readonly additivity: number;
  readonly objective: (typeof objectives)[number];
  readonly onScores: readonly ScoreStatement[];
  readonly onIndices: readonly IndexStatement[];
  /** For least squares, by row. Without them, the statements on scores bind free values that the scores are to be near. */
  readonly targets?: ReadonlyMap<number, number>;
  /** What the caller's refusals call the additivity and the least lead, and where the additivity came. */
  readonly words: { readonly additivity: string; readonly lead: string; readonly place: Place };
}

/** Beyond this many criteria, only pairs may interact. */
const MOST_WITH_TRIPLES = 10;

/** The matrices are dense, which limits the criteria that may interact in pairs, and the unknowns in all. */
const MOST_WITH_PAIRS = 40;
const MOST_UNKNOWNS = 2000;

/** How much more the objective counts than the variance, which so only decides among its optima. */
const PRIORITY = 1e10;

function checkSize({ table: { criteria }, additivity: k, words }: Identification): void {
  const n = criteria.length;
  if (n < 2) refuse('criteria', 'only one of the criteria takes part; expected two or more.');
  const most = n <= MOST_WITH_TRIPLES ? n : n <= MOST_WITH_PAIRS ? 2 : 1;
  if (k > most)
    throw new InvalidInputError(
      `${words.additivity} is ${k}; with ${n} criteria it can be at most ${most}.`,
      words.place,
    );
}

interface StatedRow {
  readonly name: string;
  readonly port: string;
  readonly row: Row;
}

/** The unknowns are the terms, the negative parts of pairs, and then the margin or the residuals. Scores are brought to a range of 1. */
class Model {
  readonly sets: readonly Coalition[];
  readonly stated: readonly StatedRow[];
  /** What holds whatever is stated. */
  readonly rows: readonly Row[];
  /** The first step brings these as near as it can. */
  readonly goals: readonly Goal[];
  readonly size: number;
  /** The unit of the scores, and that of the margin. */
  readonly span: number;
  readonly marginUnit: number;
  private readonly origin: number;
  private readonly parts: number;

  constructor(private readonly problem: Identification) {
    const { table, additivity, objective, onScores, onIndices, targets } = problem;
    this.sets = coalitionsUpTo(additivity, table.criteria.length);
    const compared = [...new Set(onScores.flatMap(({ plus, minus }) => [plus, minus]))];
    const used = [...compared, ...(targets?.keys() ?? [])];
    const { min, max } = extremes(used.flatMap((row) => table.criteria.map((_, j) => table.at(row, j))));
    [this.origin, this.span] = [min, max > min ? max - min : 1];
    if (this.span === Infinity) refuse('performanceTable', 'the range of the values overflows; rescale them.');
    this.marginUnit = onIndices.some(({ widens }) => widens) ? Math.min(1, this.span) : this.span;

    const monotone = monotonicity(this.sets, table.criteria.length);
    this.parts = monotone.parts;
    const next = this.sets.length + this.parts;
    const hasMargin = objective === 'maximumMargin';
    const residuals = new Map(
      objective === 'leastSquares' && !targets ? compared.map((row, k) => [row, next + k]) : [],
    );
    this.size = next + Number(hasMargin) + residuals.size;
    const score = (row: number): Term[] => {
      const residual = residuals.get(row);
      return residual === undefined ? this.integral(row) : [...this.integral(row), [residual, 1]];
    };
    const index = (members: Coalition | undefined): Term[] =>
      members ? this.termsOf((set) => shareIn(set, members)) : [];
    const stated = (
      statement: ScoreStatement | IndexStatement,
      plus: Term[],
      minus: Term[],
      unit: number,
    ): StatedRow => {
      const { name, port, lower = -Infinity, upper = Infinity, widens } = statement;
      const margin: Term[] = hasMargin && widens ? [[next, -this.marginUnit / unit]] : [];
      return {
        name,
        port,
        row: [{ lower: lower / unit, upper: upper / unit }, [...plus, ...negated(minus), ...margin]],
      };
    };
    this.stated = [
      ...onScores.map((one) => stated(one, score(one.plus), score(one.minus), this.span)),
      ...onIndices.map((one) => stated(one, index(one.plus), index(one.minus), 1)),
    ];
    this.rows = [
      [exactly(1), this.termsOf(() => 1)],
      ...monotone.rows,
      ...(hasMargin ? [[{ lower: 0 }, [[next, 1]]] as const] : []),
    ];

    // The greatest margin is the one nearest to a value that none can reach.
    const lowest = this.stated.reduce(
      (least, { row: [{ lower = 0 }] }) => (lower > -Infinity ? Math.min(least, lower) : least),
      0,
    );
    this.goals = hasMargin
      ? [{ terms: [[next, 1]], value: 3 - lowest }]
      : [
          ...Array.from(targets ?? [], ([row, y]): Goal => ({
            terms: this.integral(row),
            value: (y - min) / this.span,
          })),
          ...Array.from(residuals.values(), (j): Goal => ({ terms: [[j, 1]], value: 0 })),
        ];
  }

  capacityAt(x: Float64Array): Capacity {
    return new Capacity(this.problem.table.criteria, this.sets, x.subarray(0, this.sets.length));
  }

  /**
   * The matrix of the variance, but for a constant and a factor, where s ≤ t. Each pair adds 2/3 of the product of its positive
   * and negative parts, which is 0 at the optimum but makes the matrix definite. Any other unknown counts by its square.
   */
  gram(s: number, t: number): number {
    const [one, other] = [this.sets[s], this.sets[t]];
    if (t >= this.sets.length + this.parts) return Number(s === t);
    if (!other) return s === t ? 2 / 3 : one && s === t - this.parts ? 1 / 3 : 0;
    const shared = one.reduce((count, j) => count + Number(other.includes(j)), 0);
    return shared / (one.length + other.length - shared);
  }

  private integral(row: number): Term[] {
    return this.termsOf((set) => (leastOn(set, this.problem.table, row) - this.origin) / this.span);
  }

  private termsOf(coefficient: (set: Coalition) => number): Term[] {
    return this.sets.map((set, s): Term => [s, coefficient(set)]).filter(([, x]) => x !== 0);
  }
}

function inequalitiesOf([{ lower = -Infinity, upper = Infinity }, terms]: Row): Goal[] {
  return [
    { terms, value: lower },
    { terms: negated(terms), value: -upper },
  ].filter(({ value }) => value > -Infinity);
}

/** A lead that is lost in rounding would let contradictory preferences pass. */
function checkPrecision({ onScores, words }: Identification, { span, size }: Model): void {
  const tiny = onScores.find(({ lower = 0 }) => lower > 0 && lower < 100 * FEASIBILITY * span);
  if (tiny)
    refuse(
      tiny.port,
      `a lead of ${tiny.lower} is lost in rounding where the values span ${span}; raise ${words.lead}.`,
    );
  if (size > MOST_UNKNOWNS) {
    refuse(
      'performanceTable',
      `the problem has ${size} unknowns; expected at most ${MOST_UNKNOWNS}. Use fewer criteria or examples.`,
    );
  }
}

async function refuseInconsistent(
  model: Model,
  { additivity, words }: Identification,
  { signal }: Monitor,
): Promise<never> {
  const programme = new Programme();
  for (let j = 0; j < model.size; j++) programme.variable(free);
  for (const row of model.rows) programme.constraint(...row);
  const statements = model.stated.map(({ name, port, row }) => ({ name, port, rows: [programme.constraint(...row)] }));
  const repair = await statementsToDrop(programme, statements, { signal });
  if (repair.drop.length === 0) throw new SolverError('inaccurate');
  const advice = `A larger ${words.additivity} or a smaller ${words.lead} may help.`;
  return refuse(
    repair.drop[0].port,
    `no capacity fits with ${words.additivity} ${additivity}: ${inconsistencyMessage(repair)} ${advice}`,
  );
}

/** The capacity of least variance among those that reach the optimum, which makes it unique. */
export async function identify(
  problem: Identification,
  monitor: Monitor = {},
): Promise<{ capacity: Capacity; optimum: number }> {
  checkSize(problem);
  const model = new Model(problem);
  checkPrecision(problem, model);
  const { goals, stated } = model;
  const inequalities = [...model.rows, ...stated.map(({ row }) => row)].flatMap(inequalitiesOf);
  const variance = await SumOfSquares.of(model.size, (s, t) => model.gram(s, t), monitor);
  const solve = async (aims: readonly Goal[], weight: number, done: number): Promise<Float64Array | undefined> => {
    const x = await leastSquares(await variance.plus(aims, weight, monitor), inequalities, monitor);
    monitor.onProgress?.(done);
    return x;
  };

  let x = await solve([], 0, goals.length > 0 ? 1 / 3 : 1);
  if (!x) return refuseInconsistent(model, problem, monitor);
  if (goals.length > 0) {
    // Goals that are far out of reach leave rounding noise in the terms. The second step, with goals that are reached, does not.
    const start = x;
    const miss = goals.reduce((most, { terms, value }) => Math.max(most, Math.abs(value - valueOf(terms, start))), 1);
    const best = await solve(goals, PRIORITY / miss, 2 / 3);
    x =
      best &&
      (await solve(
        goals.map(({ terms }) => ({ terms, value: valueOf(terms, best) })),
        PRIORITY,
        1,
      ));
    if (!x) throw new SolverError('inaccurate');
  }

  const point = x.map((value) => (Math.abs(value) < FEASIBILITY ? 0 : value));
  const capacity = model.capacityAt(point).normalized();
  const optima = {
    minimumVariance: () => capacity.variance(),
    maximumMargin: () => point[model.size - 1] * model.marginUnit,
    leastSquares: () =>
      goals.reduce((total, { terms, value }) => total + ((value - valueOf(terms, point)) * model.span) ** 2, 0),
  };
  const optimum = optima[problem.objective]();
  return Number.isFinite(optimum)
    ? { capacity, optimum }
    : refuse('performanceTable', 'the sum of squares overflows; rescale the values.');
}
