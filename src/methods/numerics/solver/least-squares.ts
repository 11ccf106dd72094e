// Least squares under linear constraints, by the dual active-set method of Goldfarb and Idnani (1983). It is for the dense
// and degenerate programmes of a few hundred unknowns, whose squares are not those of single unknowns.
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { addMultiple } from '../arithmetic.js';
import { dot } from '../statistics.js';
import { type Term, valueOf } from './programme.js';
import { SolverError } from './runtime.js';

/** A sum of terms, and the number that it should be near, or at least. */
export interface Goal {
  readonly terms: readonly Term[];
  readonly value: number;
}

/** How far an answer may break an inequality, on data of the order of 1. */
export const FEASIBILITY = 1e-9;

/** Turns two vectors in their plane so that (a, b) would become (its length, 0). */
function rotate(one: Float64Array, other: Float64Array, a: number, b: number, from = 0): void {
  if (b === 0) return;
  const length = Math.hypot(a, b);
  const [cos, sin] = [a / length, b / length];
  for (let i = from; i < one.length; i++) {
    const x = one[i];
    one[i] = cos * x + sin * other[i];
    other[i] = cos * other[i] - sin * x;
  }
}

/** A strictly convex objective |Rx − d|², kept as the rows of the triangle R, each followed by its d. */
export class SumOfSquares {
  private constructor(readonly rows: readonly Float64Array[]) {}

  /** x′Gx for a positive definite G, by Cholesky's method. */
  static async of(size: number, gram: (i: number, j: number) => number, monitor?: Monitor): Promise<SumOfSquares> {
    const pause = checkpoints({ signal: monitor?.signal });
    const rows: Float64Array[] = [];
    for (let i = 0; i < size; i++) {
      await pause(0);
      const row = new Float64Array(size + 1);
      for (let j = i; j < size; j++) row[j] = gram(i, j);
      for (const above of rows) if (above[i] !== 0) addMultiple(row.subarray(i), -above[i], above.subarray(i));
      const pivot = Math.sqrt(row[i]);
      rows.push(row.map((x) => x / pivot));
    }
    return new SumOfSquares(rows);
  }

  /** This, and `weight` times the square of each goal's miss. */
  async plus(goals: readonly Goal[], weight: number, monitor?: Monitor): Promise<SumOfSquares> {
    const pause = checkpoints({ signal: monitor?.signal });
    const rows = this.rows.map((row) => row.slice());
    const root = Math.sqrt(weight);
    for (const { terms, value } of goals) {
      await pause(0);
      const added = new Float64Array(rows.length + 1);
      for (const [j, coefficient] of terms) added[j] += root * coefficient;
      added[rows.length] = root * value;
      rows.forEach((row, i) => rotate(row, added, row[i], added[i], i));
    }
    return new SumOfSquares(rows);
  }
}

/** The optimum under the inequalities that are held as equations, and what it takes to add or drop one. */
class ActiveSet {
  readonly x: Float64Array;
  /** The columns of R⁻¹, turned so that all but the first few keep the active inequalities as they are. */
  private readonly axes: Float64Array[] = [];
  /** For each active inequality: its multiplier, and its normal on the axes, which is 0 beyond its own position. */
  private readonly active: { multiplier: number; readonly normal: Float64Array }[] = [];

  constructor({ rows }: SumOfSquares) {
    const size = rows.length;
    this.x = new Float64Array(size);
    for (let j = 0; j < size; j++) {
      const axis = new Float64Array(size);
      axis[j] = 1;
      for (let i = 0; i < j; i++) if (rows[i][j] !== 0) addMultiple(axis, -rows[i][j], this.axes[i]);
      this.axes.push(axis.map((x) => x / rows[j][j]));
      addMultiple(this.x, rows[j][size], this.axes[j]);
    }
  }

  /** Moves to the optimum that also meets a broken inequality. False if there is none. */
  enforce({ terms, value }: Goal): boolean {
    const { x, axes, active } = this;
    const coefficients = new Float64Array(x.length);
    for (const [j, coefficient] of terms) coefficients[j] += coefficient;
    const normal = x.map((_, j) => dot(coefficients, axes[j]));
    for (let multiplier = 0; ;) {
      const count = active.length;
      const free = normal.subarray(count);
      const isDependent = dot(free, free) <= 1e-24 * dot(normal, normal);
      const full = isDependent ? Infinity : (value - dot(coefficients, x)) / dot(free, free);

      const rates = this.ratesOf(normal);
      let [step, leaving] = [full, -1];
      active.forEach((one, k) => {
        if (rates[k] > 1e-12 && one.multiplier / rates[k] < step) [step, leaving] = [one.multiplier / rates[k], k];
      });
      if (step === Infinity) return false;

      if (!isDependent) free.forEach((along, k) => addMultiple(x, step * along, axes[count + k]));
      active.forEach((one, k) => (one.multiplier = Math.max(0, one.multiplier - step * rates[k])));
      multiplier += step;
      if (leaving < 0) return this.add(normal, multiplier);
      this.drop(leaving, normal);
    }
  }

  /** How fast each multiplier falls as that of the new inequality grows. */
  private ratesOf(added: Float64Array): Float64Array {
    const rates = added.slice(0, this.active.length);
    for (let k = rates.length - 1; k >= 0; k--) {
      const { normal } = this.active[k];
      rates[k] /= normal[k];
      for (let i = 0; i < k; i++) rates[i] -= rates[k] * normal[i];
    }
    return rates;
  }

  private add(normal: Float64Array, multiplier: number): true {
    for (let j = normal.length - 1; j > this.active.length; j--) this.turn(j - 1, normal[j - 1], normal[j], [normal]);
    this.active.push({ multiplier, normal });
    return true;
  }

  private drop(position: number, added: Float64Array): void {
    this.active.splice(position, 1);
    const later = this.active.slice(position).map(({ normal }) => normal);
    later.forEach((normal, k) =>
      this.turn(position + k, normal[position + k], normal[position + k + 1], [...later.slice(k), added]),
    );
  }

  /** Rotates the axes j and j + 1, and these normals with them. */
  private turn(j: number, a: number, b: number, normals: readonly Float64Array[]): void {
    rotate(this.axes[j], this.axes[j + 1], a, b);
    if (b === 0) return;
    const length = Math.hypot(a, b);
    for (const normal of normals) {
      const x = normal[j];
      normal[j] = (a * x + b * normal[j + 1]) / length;
      normal[j + 1] = (a * normal[j + 1] - b * x) / length;
    }
  }
}

/** The point of the least sum of squares that meets the inequalities, or `undefined` if none does. */
export async function leastSquares(
  objective: SumOfSquares,
  inequalities: readonly Goal[],
  monitor?: Monitor,
): Promise<Float64Array | undefined> {
  const pause = checkpoints({ signal: monitor?.signal });
  const set = new ActiveSet(objective);
  // Far more steps than it needs, unless rounding sends it round in circles.
  for (let left = 1000 + 200 * set.x.length; left > 0 && set.x.every(Number.isFinite); left--) {
    await pause(0);
    let worst: Goal | undefined;
    let most = FEASIBILITY;
    for (const inequality of inequalities) {
      const shortfall = inequality.value - valueOf(inequality.terms, set.x);
      if (shortfall > most) [worst, most] = [inequality, shortfall];
    }
    if (!worst) return set.x;
    if (!set.enforce(worst)) return undefined;
  }
  throw new SolverError('inaccurate');
}
