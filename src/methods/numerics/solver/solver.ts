import type { Highs, Model } from 'highs';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type Found, type Relaxation, searchIntegers } from './integers.js';
import { modelData, OPTIONS } from './model-data.js';
import { type Bounds, merged, negated, type Programme, type Row, type Solution, type Term } from './programme.js';
import { type Failure, ifInfeasible, Runtime, SolverError } from './runtime.js';

/** `onProgress` hears how far a search for integers has closed its gap. Work of many solves reports its own instead. */
export interface SolverSettings extends Monitor {
  /** How closely an answer must meet the conditions of optimality, on data of the order of 1. */
  readonly tolerance?: number;
  /** In seconds, for all the solves together. */
  readonly timeLimit?: number;
}

/** HiGHS's `simplex_strategy`. */
const [DUAL, PRIMAL] = [1, 4];

/** Simplex iterations between two looks at the signal. A count, unlike a time, keeps the answer reproducible. */
const FIRST_STINT = 2000;

/** A programme held in HiGHS. Changes reach both, and the next linear solve starts from the last basis. */
export class Solver {
  /** After a verdict of `infeasible`: constraints that cannot hold together, where the solver has a proof. */
  conflict: readonly number[] | undefined;

  private readonly pause;
  private readonly tolerance;
  private readonly deadline;
  /** The last basis is still feasible, and only the objective is new: the primal simplex goes on from there. */
  private basis: 'optimal' | 'feasible' | 'other' = 'other';
  private stint = '';
  private done = 0;

  private constructor(
    readonly programme: Programme,
    private readonly runtime: Runtime,
    private readonly model: Model,
    private readonly settings: SolverSettings,
  ) {
    this.pause = checkpoints({ signal: settings.signal });
    this.tolerance = settings.tolerance ?? 1e-8;
    this.deadline = performance.now() + 1000 * (settings.timeLimit ?? Infinity);
  }

  /** Lends a solver to `work`, and frees its memory however that ends. */
  static async with<T>(
    programme: Programme,
    settings: SolverSettings,
    work: (solver: Solver) => Promise<T>,
  ): Promise<T> {
    const runtime = await Runtime.get();
    const model = runtime.call((highs) => highs.createModel());
    try {
      runtime.call(() => {
        model.options.set(OPTIONS);
        model.passModel(modelData(programme));
      });
      return await work(new Solver(programme, runtime, model, settings));
    } finally {
      runtime.release(model);
    }
  }

  /** Adds an unknown of 0 or more that costs nothing. Gives its index. */
  addVariable(terms: readonly Term[]): number {
    const index = this.programme.variable({}, terms);
    const { rows: indices, coefficients: values } = this.programme.variables[index];
    this.change(() => this.model.addCol(0, 0, Infinity, { indices, values }));
    return index;
  }

  /** Gives the constraint's index. */
  addConstraint(bounds: Partial<Bounds>, terms: readonly Term[]): number {
    const entries = merged(terms);
    const index = this.programme.constraint(bounds, entries);
    const { lower, upper } = this.programme.constraints[index];
    const row = { indices: entries.map(([j]) => j), values: entries.map(([, coefficient]) => coefficient) };
    this.change(() => this.model.addRow(lower, upper, row));
    return index;
  }

  /** Adds constraints for the time of `work`. */
  async assuming<T>(rows: readonly Row[], work: () => Promise<T>): Promise<T> {
    const from = this.programme.constraints.length;
    for (const row of rows) this.addConstraint(...row);
    const result = await work();
    const to = this.programme.constraints.length - 1;
    this.programme.truncate(from);
    if (to >= from) this.change(() => this.model.deleteRows({ kind: 'range', from, to }));
    return result;
  }

  setCoefficient(constraint: number, variable: number, coefficient: number): void {
    const { rows, coefficients } = this.programme.variables[variable];
    if (!rows.includes(constraint)) rows.push(constraint);
    coefficients[rows.indexOf(constraint)] = coefficient;
    this.change(() => this.model.changeCoefficient(constraint, variable, coefficient));
  }

  setBounds(constraint: number, { lower = -Infinity, upper = Infinity }: Partial<Bounds>): void {
    this.programme.constraints[constraint] = { lower, upper };
    this.change(() => this.model.changeRowBounds(constraint, lower, upper));
  }

  /** A bound that is not given stays as it is. */
  setVariableBounds(variable: number, bounds: Partial<Bounds>): void {
    const { variables } = this.programme;
    const { lower = variables[variable].lower, upper = variables[variable].upper } = bounds;
    variables[variable] = { ...variables[variable], lower, upper };
    this.change(() => this.model.changeColBounds(variable, lower, upper));
  }

  /** Replaces all the costs. */
  setObjective(terms: readonly Term[]): void {
    const { variables } = this.programme;
    const costs = new Float64Array(variables.length);
    for (const [j, coefficient] of terms) costs[j] += coefficient;
    costs.forEach((cost, j) => {
      if (variables[j].cost !== cost) variables[j] = { ...variables[j], cost };
    });
    this.runtime.call(() => this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs));
    if (this.basis === 'optimal') this.basis = 'feasible';
  }

  /** Makes a sum the objective, and solves. */
  least(terms: readonly Term[]): Promise<Solution> {
    this.setObjective(terms);
    return this.solve();
  }

  /** As `least`, for the greatest value of the sum, which is the answer's `objective`. */
  async greatest(terms: readonly Term[]): Promise<Solution> {
    const { objective, values, prices } = await this.least(negated(terms));
    return { objective: 0 - objective, values, prices: prices.map((price) => 0 - price) };
  }

  /** An optimum that has been checked against the programme. Anything less is a `SolverError`. */
  async solve(): Promise<Solution> {
    if (!this.programme.variables.some(({ integer }) => integer)) return this.simplex();
    const { optimal, ...solution } = await this.search();
    if (!optimal) throw new SolverError('timeout');
    return solution;
  }

  /** As `solve`, but `undefined` where the constraints cannot be met. */
  solveIfFeasible(): Promise<Solution | undefined> {
    return this.solve().catch(ifInfeasible);
  }

  /** For a programme with integers: the best checked solution that the time limit allows, from a feasible `start`. */
  async search(start?: Float64Array): Promise<Found> {
    const { programme, runtime, deadline, tolerance } = this;
    const { signal, onProgress } = this.settings;
    const report = (done: number): void => {
      if (done > this.done) onProgress?.((this.done = done));
    };
    const relaxation: Relaxation = {
      programme,
      setVariableBounds: (variable, bounds) => this.setVariableBounds(variable, bounds),
      solve: () => this.relaxed(Infinity),
    };
    const outcome = await searchIntegers(relaxation, runtime, {
      signal,
      onProgress: report,
      deadline,
      tolerance,
      start,
    });
    this.conflict = undefined;
    if (typeof outcome === 'string') throw new SolverError(outcome);
    return outcome;
  }

  private change(work: () => unknown): void {
    this.runtime.call(work);
    this.basis = 'other';
  }

  private async simplex(): Promise<Solution> {
    const outcome = await this.relaxed(this.deadline);
    if (typeof outcome === 'string') throw new SolverError(outcome);
    return outcome;
  }

  /** On a degenerate programme HiGHS may end with no verdict. The least sum of violations then tells if it is infeasible. */
  private async relaxed(deadline: number): Promise<Solution | Failure> {
    const outcome = await this.bothStrategies(deadline);
    if (outcome !== 'inaccurate') return outcome;
    const settings = { signal: this.settings.signal, tolerance: this.tolerance };
    const least = await Solver.with(this.programme.elastic(), settings, (solver) => solver.bothStrategies(deadline));
    if (typeof least === 'string' || least.objective <= 10 * this.tolerance) return outcome;
    this.conflict = [...least.prices.keys()].filter((i) => Math.abs(least.prices[i]) > 1e-12);
    return 'infeasible';
  }

  /** One simplex method, and unless its answer can be proved, the other from scratch as a second opinion. */
  private async bothStrategies(deadline: number): Promise<Solution | Failure> {
    let failure: Failure | undefined;
    this.conflict = undefined;
    for (const strategy of this.basis === 'feasible' ? [PRIMAL, DUAL] : [DUAL, PRIMAL]) {
      const outcome = await this.run(strategy, deadline);
      this.basis = typeof outcome === 'object' ? 'optimal' : 'other';
      if (typeof outcome === 'object' || outcome === 'timeout') return outcome;
      if (outcome === 'infeasible' && (this.conflict = this.provenConflict())) return outcome;
      // The dual simplex may end an unbounded programme with no verdict, where the primal one finds its ray.
      if (!failure || (failure === 'inaccurate' && outcome === 'unbounded')) failure = outcome;
      this.runtime.call(() => this.model.clearSolver());
    }
    return failure ?? 'inaccurate';
  }

  private provenConflict(): number[] | undefined {
    const ray = this.runtime.call(() => this.model.raw.getDualRay());
    if (!('value' in ray) || !ray.value) return undefined;
    const largest = ray.value.values.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
    const multipliers = ray.value.values.map((y) => (Math.abs(y) > 1e-13 * largest ? y : 0));
    if (!this.programme.isRefutedBy(multipliers, this.tolerance)) return undefined;
    return [...multipliers.keys()].filter((i) => multipliers[i] !== 0);
  }

  private async run(strategy: number, deadline: number): Promise<Solution | Failure> {
    const { variables, constraints } = this.programme;
    // Far more than either method needs, unless it goes round in circles.
    const most = 10 * FIRST_STINT + 20 * (variables.length + constraints.length);
    for (let stint = FIRST_STINT, spent = 0; spent < most; spent += stint, stint += FIRST_STINT / 10) {
      await this.pause(0);
      if (performance.now() >= deadline) return 'timeout';
      const outcome = this.runtime.call((highs) => {
        this.setStint(strategy, stint);
        return this.runOnce(highs);
      });
      if (outcome) return outcome;
      // The quadratic solver would start afresh.
      if (variables.some(({ curvature }) => curvature !== 0)) break;
    }
    return 'inaccurate';
  }

  /** Setting options takes as long as a small solve, so it is done only when they change. */
  private setStint(strategy: number, iterations: number): void {
    const stint = `${strategy} ${iterations}`;
    if (stint === this.stint) return;
    this.stint = stint;
    this.model.options.set({
      simplex_strategy: strategy,
      simplex_iteration_limit: iterations,
      qp_iteration_limit: iterations,
    });
  }

  /** Gives `undefined` when the stint is used up. */
  private runOnce({ constants: { modelStatus } }: Highs): Solution | Failure | undefined {
    this.model.raw.run();
    const status = this.model.getModelStatus();
    if (status === modelStatus.iterationLimit) return undefined;
    if (status === modelStatus.infeasible) return 'infeasible';
    if (status === modelStatus.unbounded) return 'unbounded';
    if (status !== modelStatus.optimal) return 'inaccurate';
    const { colValue: values, rowDual: prices } = this.model.getSolution();
    const solution = { objective: this.model.getObjectiveValue(), values, prices };
    return this.programme.isOptimal(solution, this.tolerance) ? solution : 'inaccurate';
  }
}

/** Solves a programme once. */
export function minimize(programme: Programme, settings: SolverSettings = {}): Promise<Solution> {
  return Solver.with(programme, settings, (solver) => solver.solve());
}
