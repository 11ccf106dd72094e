import { refuse } from '../../../model/errors.js';
import type { Monitor } from '../../../model/monitor.js';
import { refuseParameter } from '../../../model/parameter.js';
import { inconsistencyMessage, type Statement, statementsToDrop } from '../../numerics/solver/inconsistency.js';
import { Programme, type Row } from '../../numerics/solver/programme.js';
import { ifInfeasible } from '../../numerics/solver/runtime.js';
import { Solver } from '../../numerics/solver/solver.js';
import { type Shape, StepModel } from './step-model.js';

/** Whether a claim is to hold in some compatible model, or in all. */
export type Modality = 'possible' | 'necessary';

/** How a refusal calls a statement, and where it came from. */
export interface Named {
  readonly name: string;
  readonly port: string;
}

/** All that fixes a set of compatible models. The statements refer to rows and columns of the table. */
export interface Regression<S extends Named> extends Shape {
  readonly statements: readonly S[];
  readonly epsilon: number;
  /** Every step is at least ε. */
  readonly strict: boolean;
}

/** The value functions that meet some statements. The first unknowns of its programmes are the steps of `model`. */
export class CompatibleModels {
  readonly model: StepModel;
  readonly epsilon: number;
  readonly leastStep: number;
  /** With all the statements. */
  readonly programme = new Programme();
  /** Without those that need binaries, and without repeated ones. */
  readonly polytope = new Programme();
  readonly statements: (Named & Statement)[] = [];
  /** The statements that need binaries, each with its test of a point of the polytope. */
  readonly counting: (Named & { readonly admits: (point: Float64Array) => boolean })[] = [];
  private readonly contents = new Set<string>();

  constructor(regression: Regression<Named>) {
    this.model = new StepModel(regression);
    this.epsilon = regression.epsilon;
    this.leastStep = regression.strict ? regression.epsilon : 0;
    for (const programme of [this.programme, this.polytope]) {
      // A bound that follows anyway helps to prove infeasibility, but would move the analytic centre.
      const upper = programme === this.polytope ? Infinity : 1;
      for (let k = 0; k < this.model.size; k++) programme.variable({ lower: this.leastStep, upper });
      for (const row of this.model.shape()) programme.constraint(...row);
    }
  }

  /** The number of alternatives. */
  get count(): number {
    return this.model.table.alternatives.length;
  }

  /** Lends a solver on a copy of the programme, or on a programme that extends it. */
  withSolver<T>(
    { signal }: Monitor,
    work: (solver: Solver) => Promise<T>,
    programme = this.programme.copy(),
  ): Promise<T> {
    return Solver.with(programme, { signal }, work);
  }

  isConsistent(monitor: Monitor): Promise<boolean> {
    return this.withSolver(monitor, async (solver) => (await solver.solveIfFeasible()) !== undefined);
  }

  /** Refuses statements that no model meets, with a smallest set to drop. */
  async requireConsistent({ signal }: Monitor): Promise<this> {
    const repair = await statementsToDrop(this.programme, this.statements, { signal }).catch(ifInfeasible);
    if (repair?.drop.length === 0) return this;
    if (repair) refuse(repair.drop[0].port, inconsistencyMessage(repair));
    const { size } = this.model;
    const cause =
      this.leastStep * size > 1
        ? `strict value functions have ${size} steps of at least epsilon, which must sum to 1`
        : 'no model leaves gaps so wide';
    return refuseParameter(
      'epsilon',
      `there is no model even without statements: epsilon is ${this.epsilon}, and ${cause}.`,
    );
  }

  protected stateLinear({ name, port, ...content }: Named, rows: readonly Row[]): void {
    this.statements.push({ name, port, rows: rows.map((row) => this.programme.constraint(...row)) });
    const key = JSON.stringify(content);
    if (!this.contents.has(key)) for (const row of rows) this.polytope.constraint(...row);
    this.contents.add(key);
  }

  protected stateCounting({ name, port }: Named, rows: readonly Row[], admits: (point: Float64Array) => boolean): void {
    this.statements.push({ name, port, rows: rows.map((row) => this.programme.constraint(...row)) });
    this.counting.push({ name, port, admits });
  }
}

const MOST_PAIRED = 5000;

/** The number of ordered pairs, for a table with an entry for each. */
export function pairCount(alternatives: number): number {
  if (alternatives <= MOST_PAIRED) return alternatives ** 2;
  return refuse(
    'performanceTable',
    `these results compare all pairs of ${alternatives} alternatives; expected ${MOST_PAIRED} at most.`,
  );
}
