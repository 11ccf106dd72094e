import type { Highs, Model, ModelData } from 'highs';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import type { Bounds, Programme, Solution, Term } from './programme.js';
import { type Failure, Runtime, SolverError } from './runtime.js';

export interface SolverSettings {
  readonly signal?: Monitor['signal'];
  /** How closely an answer must meet the conditions of optimality, on data of the order of 1. */
  readonly tolerance?: number;
}

const OPTIONS = {
  output_flag: false,
  // A run that stops inside a presolved copy cannot be resumed.
  presolve: 'off',
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
};

/** HiGHS's `simplex_strategy`: the dual simplex, then the primal one as a second opinion. */
const STRATEGIES = [1, 4];

/** Simplex iterations between two looks at the signal. A count, unlike a time, keeps the answer reproducible. */
const FIRST_STINT = 2000;

function modelData({ variables, constraints }: Programme): ModelData {
  const [numCols, numRows] = [variables.length, constraints.length];
  const starts = new Int32Array(numCols + 1);
  variables.forEach(({ rows }, j) => (starts[j + 1] = starts[j] + rows.length));
  const indices = new Int32Array(starts[numCols]);
  const values = new Float64Array(starts[numCols]);
  variables.forEach(({ rows, coefficients }, j) => {
    indices.set(rows, starts[j]);
    values.set(coefficients, starts[j]);
  });
  return {
    numCols,
    numRows,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: constraints.map(({ lower }) => lower),
    rowUpper: constraints.map(({ upper }) => upper),
    matrix: { format: 'csc', numRows, numCols, starts, indices, values },
    hessian: variables.some(({ curvature }) => curvature !== 0)
      ? {
          format: 'triangular',
          dimension: numCols,
          starts: starts.map((_, j) => j),
          indices: variables.map((_, j) => j),
          values: variables.map(({ curvature }) => curvature),
        }
      : undefined,
  };
}

/** A programme held in HiGHS. Changes reach both, and the next solve starts from the last basis. */
export class Solver {
  private readonly pause;
  private readonly tolerance;

  private constructor(
    private readonly programme: Programme,
    private readonly runtime: Runtime,
    private readonly model: Model,
    { signal, tolerance = 1e-8 }: SolverSettings,
  ) {
    this.pause = checkpoints({ signal });
    this.tolerance = tolerance;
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
    this.runtime.call(() => this.model.addCol(0, 0, Infinity, { indices, values }));
    return index;
  }

  setCoefficient(constraint: number, variable: number, coefficient: number): void {
    const { rows, coefficients } = this.programme.variables[variable];
    if (!rows.includes(constraint)) rows.push(constraint);
    coefficients[rows.indexOf(constraint)] = coefficient;
    this.runtime.call(() => this.model.changeCoefficient(constraint, variable, coefficient));
  }

  setBounds(constraint: number, { lower = -Infinity, upper = Infinity }: Partial<Bounds>): void {
    this.programme.constraints[constraint] = { lower, upper };
    this.runtime.call(() => this.model.changeRowBounds(constraint, lower, upper));
  }

  /** An optimum that has been checked against the programme. Anything less is a `SolverError`. */
  async solve(): Promise<Solution> {
    let failure: Failure | undefined;
    for (const strategy of STRATEGIES) {
      const outcome = await this.run(strategy);
      if (typeof outcome === 'object') return outcome;
      failure ??= outcome;
      this.runtime.call(() => this.model.clearSolver());
    }
    throw new SolverError(failure ?? 'inaccurate');
  }

  private async run(strategy: number): Promise<Solution | Failure> {
    const { variables, constraints } = this.programme;
    // Far more than either method needs, unless it goes round in circles.
    const most = 10 * FIRST_STINT + 20 * (variables.length + constraints.length);
    for (let stint = FIRST_STINT, spent = 0; spent < most; spent += stint, stint += FIRST_STINT / 10) {
      await this.pause(0);
      const outcome = this.runtime.call((highs) => {
        this.model.options.set({
          simplex_strategy: strategy,
          simplex_iteration_limit: stint,
          qp_iteration_limit: stint,
        });
        return this.runOnce(highs);
      });
      if (outcome) return outcome;
      // The quadratic solver would start afresh.
      if (variables.some(({ curvature }) => curvature !== 0)) break;
    }
    return 'inaccurate';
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
