export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** An unknown x, which adds cost · x + curvature · x² / 2 to the objective. */
export interface Variable extends Bounds {
  readonly cost: number;
  readonly curvature: number;
  readonly integer: boolean;
  /** The constraints in which it appears, and its coefficient in each. */
  readonly rows: number[];
  readonly coefficients: number[];
}

export type VariableSettings = Partial<Omit<Variable, 'rows' | 'coefficients'>>;

/** A coefficient, after the index of its variable or constraint. Those of a repeated index add up. */
export type Term = readonly [index: number, coefficient: number];

/** A constraint that is not yet in a programme. */
export type Row = readonly [bounds: Partial<Bounds>, terms: readonly Term[]];

export interface Solution {
  readonly objective: number;
  /** By variable. */
  readonly values: Float64Array;
  /** By constraint: how fast the objective grows with its binding bound, the integers being held fixed. */
  readonly prices: Float64Array;
}

/** A sparse linear, mixed-integer or separable quadratic programme, to be minimised. It is built by rows or columns. */
export class Programme {
  readonly variables: Variable[] = [];
  readonly constraints: Bounds[] = [];

  /** Adds an unknown, by default 0 or more, to the given constraints. Gives its index. */
  variable(
    { lower = 0, upper = Infinity, cost = 0, curvature = 0, integer = false }: VariableSettings = {},
    terms: Iterable<Term> = [],
  ): number {
    const variable = { lower, upper, cost, curvature, integer, rows: [], coefficients: [] };
    for (const [row, coefficient] of merged(terms)) addTerm(variable, row, coefficient);
    return this.variables.push(variable) - 1;
  }

  /** Bounds a sum over the given variables. Gives the constraint's index. */
  constraint({ lower = -Infinity, upper = Infinity }: Partial<Bounds>, terms: Iterable<Term> = []): number {
    const row = this.constraints.push({ lower, upper }) - 1;
    for (const [column, coefficient] of merged(terms)) addTerm(this.variables[column], row, coefficient);
    return row;
  }

  /** Takes back the constraints from this index on. */
  truncate(first: number): void {
    this.constraints.length = first;
    for (const { rows, coefficients } of this.variables) {
      for (let k = rows.length - 1; k >= 0; k--) {
        if (rows[k] < first) continue;
        rows.splice(k, 1);
        coefficients.splice(k, 1);
      }
    }
  }

  /** A programme that can be changed, or given to a solver, while this one stays as it is. */
  copy(): Programme {
    const copy = new Programme();
    for (const variable of this.variables) {
      copy.variables.push({ ...variable, rows: [...variable.rows], coefficients: [...variable.coefficients] });
    }
    for (const bounds of this.constraints) copy.constraints.push(bounds);
    return copy;
  }

  /** The programme of the least sum of violations, which always has an optimum. Its unknowns are all reals. */
  elastic(): Programme {
    const elastic = this.copy();
    elastic.variables.forEach((one, j) => (elastic.variables[j] = { ...one, cost: 0, curvature: 0, integer: false }));
    this.constraints.forEach(({ lower, upper }, i) => {
      if (lower > -Infinity) elastic.variable({ cost: 1 }, [[i, 1]]);
      if (upper < Infinity) elastic.variable({ cost: 1 }, [[i, -1]]);
    });
    return elastic;
  }

  /**
   * Whether a solution meets the Karush–Kuhn–Tucker conditions, which prove it optimal where no unknown need be an
   * integer. The solver's own verdict is on a rescaled copy, from which it has dropped the smallest coefficients.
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

  /** Whether the constraints, so multiplied and added up, ask for more than the unknowns can give (Farkas's lemma). */
  isRefutedBy(multipliers: Float64Array, tolerance: number): boolean {
    let [shortfall, size] = [0, 0];
    const add = (term: number): void => {
      shortfall += term;
      size += Math.abs(term);
    };
    this.constraints.forEach(({ lower, upper }, i) => {
      if (multipliers[i] !== 0) add(multipliers[i] * (multipliers[i] > 0 ? lower : upper));
    });
    for (const { lower, upper, rows, coefficients } of this.variables) {
      let [slope, noise] = [0, 0];
      for (let k = 0; k < rows.length; k++) {
        slope += coefficients[k] * multipliers[rows[k]];
        noise += 1e-10 * Math.abs(coefficients[k] * multipliers[rows[k]]);
      }
      if (Math.abs(slope) > noise) add(-slope * (slope > 0 ? upper : lower));
    }
    return shortfall > tolerance * size;
  }
}

/** The same sum with each index once, and none with the coefficient 0. */
export function merged(terms: Iterable<Term>): Term[] {
  const sums = new Map<number, number>();
  for (const [index, coefficient] of terms) sums.set(index, (sums.get(index) ?? 0) + coefficient);
  return [...sums].filter(([, coefficient]) => coefficient !== 0);
}

function addTerm({ rows, coefficients }: Variable, row: number, coefficient: number): void {
  rows.push(row);
  coefficients.push(coefficient);
}

export function exactly(value: number): Bounds {
  return { lower: value, upper: value };
}

export const free: Bounds = { lower: -Infinity, upper: Infinity };

export const binary: VariableSettings = { upper: 1, integer: true };

/** Scores that come from a solver are tied when they are this close. */
export const SOLVER_TIE = 1e-6;

export function negated(terms: readonly Term[]): Term[] {
  return terms.map(([index, coefficient]) => [index, -coefficient]);
}

/** The value of a sum at a point. */
export function valueOf(terms: readonly Term[], values: Float64Array): number {
  let sum = 0;
  for (const [index, coefficient] of terms) sum += coefficient * values[index];
  return sum;
}
