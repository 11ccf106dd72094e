export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** An unknown x, which adds cost · x + curvature · x² / 2 to the objective. */
export interface Variable extends Bounds {
  readonly cost: number;
  readonly curvature: number;
  /** The constraints in which it appears, and its coefficient in each. */
  readonly rows: number[];
  readonly coefficients: number[];
}

/** A coefficient, after the index of its variable or constraint. A list holds an index once at most. */
export type Term = readonly [index: number, coefficient: number];

export interface Solution {
  readonly objective: number;
  /** By variable. */
  readonly values: Float64Array;
  /** By constraint: how fast the objective grows with its binding bound. */
  readonly prices: Float64Array;
}

/** A sparse linear or separable quadratic programme, to be minimised. It is built by rows, by columns, or both. */
export class Programme {
  readonly variables: Variable[] = [];
  readonly constraints: Bounds[] = [];

  /** Adds an unknown, by default 0 or more, to the given constraints. Gives its index. */
  variable(
    { lower = 0, upper = Infinity, cost = 0, curvature = 0 }: Partial<Omit<Variable, 'rows' | 'coefficients'>> = {},
    terms: Iterable<Term> = [],
  ): number {
    const variable = { lower, upper, cost, curvature, rows: [], coefficients: [] };
    for (const [row, coefficient] of terms) addTerm(variable, row, coefficient);
    return this.variables.push(variable) - 1;
  }

  /** Bounds a sum over the given variables. Gives the constraint's index. */
  constraint({ lower = -Infinity, upper = Infinity }: Partial<Bounds>, terms: Iterable<Term> = []): number {
    const row = this.constraints.push({ lower, upper }) - 1;
    for (const [column, coefficient] of terms) addTerm(this.variables[column], row, coefficient);
    return row;
  }

  /**
   * Whether a solution meets the Karush–Kuhn–Tucker conditions, which prove it optimal. The solver's own verdict is on
   * a rescaled copy, from which it has dropped the smallest coefficients.
   */
  isOptimal({ values, prices }: Solution, tolerance: number): boolean {
    const sums = new Float64Array(this.constraints.length);
    const sizes = new Float64Array(this.constraints.length).fill(1);
    const settled = ({ lower, upper }: Bounds, x: number, slack: number, slope: number, flat: number): boolean =>
      Number.isFinite(x + slope) &&
      x >= (slope < -flat ? upper : lower) - slack &&
      x <= (slope > flat ? lower : upper) + slack;

    const variablesSettled = this.variables.every((variable, j) => {
      const { cost, curvature, rows, coefficients } = variable;
      let slope = cost + curvature * values[j];
      let size = 1 + Math.abs(slope);
      for (let k = 0; k < rows.length; k++) {
        sums[rows[k]] += coefficients[k] * values[j];
        sizes[rows[k]] += Math.abs(coefficients[k] * values[j]);
        slope -= coefficients[k] * prices[rows[k]];
        size += Math.abs(coefficients[k] * prices[rows[k]]);
      }
      return settled(variable, values[j], tolerance, slope, tolerance * size);
    });
    return (
      variablesSettled &&
      this.constraints.every((bounds, i) => settled(bounds, sums[i], tolerance * sizes[i], prices[i], tolerance))
    );
  }
}

function addTerm({ rows, coefficients }: Variable, row: number, coefficient: number): void {
  if (coefficient === 0) return;
  rows.push(row);
  coefficients.push(coefficient);
}

export function exactly(value: number): Bounds {
  return { lower: value, upper: value };
}

export const free: Bounds = { lower: -Infinity, upper: Infinity };

/** Scores that come from a solver are tied when they are this close. */
export const SOLVER_TIE = 1e-6;

export function negated(terms: readonly Term[]): Term[] {
  return terms.map(([index, coefficient]) => [index, -coefficient]);
}
