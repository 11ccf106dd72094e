import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { addMultiple } from '../arithmetic.js';
import { exactly, free, Programme, type Term } from '../solver/programme.js';
import { SolverError } from '../solver/runtime.js';
import { Solver } from '../solver/solver.js';
import { dot } from '../statistics.js';

/** normal · x ≥ offset, with a normal of length 1, or 0. */
interface Face {
  readonly normal: Float64Array;
  readonly offset: number;
}

/**
 * A polytope seen from a point inside it. The point and each axis list the unknowns first, and then the slacks of
 * the inequalities. The axes span the affine hull.
 */
export interface Interior {
  readonly unknowns: number;
  readonly point: Float64Array;
  readonly axes: readonly Float64Array[];
}

/** A polytope no thicker than this, across some faces, is flat there. */
const FLAT = 1e-9;
const MOST_NEWTON_STEPS = 200;
const STEPS_ON_OLD_AXES = 10;

function facesOf({ variables, constraints }: Programme): { inequalities: Face[]; equalities: Face[] } {
  const normals: Float64Array[] = constraints.map(() => new Float64Array(variables.length));
  variables.forEach(({ rows, coefficients }, j) => rows.forEach((row, k) => (normals[row][j] = coefficients[k])));
  variables.forEach((_, j) => normals.push(unitVector(variables.length, j)));
  const [inequalities, equalities]: Face[][] = [[], []];
  [...constraints, ...variables].forEach(({ lower, upper }, i) => {
    const length = Math.sqrt(dot(normals[i], normals[i])) || 1;
    const face = (sign: number, bound: number): Face => ({
      normal: normals[i].map((x) => (sign * x) / length),
      offset: (sign * bound) / length,
    });
    if (lower === upper) return void equalities.push(face(1, lower));
    if (lower > -Infinity) inequalities.push(face(1, lower));
    if (upper < Infinity) inequalities.push(face(-1, upper));
  });
  return { inequalities, equalities };
}

function unitVector(length: number, j: number): Float64Array {
  const vector = new Float64Array(length);
  vector[j] = 1;
  return vector;
}

/** An orthonormal basis of the directions that keep the equalities. */
function nullSpace(equalities: readonly Face[], dimension: number): Float64Array[] {
  const basis: Float64Array[] = [];
  const extend = (vector: Float64Array, least: number): void => {
    for (let pass = 0; pass < 2; pass++) for (const other of basis) addMultiple(vector, -dot(vector, other), other);
    const length = Math.sqrt(dot(vector, vector));
    if (length > least) basis.push(vector.map((x) => x / length));
  };
  for (const { normal } of equalities) extend(normal.slice(), 1e-10);
  const rank = basis.length;
  for (let j = 0; j < dimension && basis.length < dimension; j++) extend(unitVector(dimension, j), 0.1 / dimension);
  return basis.slice(rank);
}

/** Maximises the least slack. While that is 0, the faces with a price are hidden equalities, such as a ≥ b with b ≥ a. */
async function relativeInterior(polytope: Programme, { signal }: Monitor): Promise<Interior> {
  const { inequalities, equalities } = facesOf(polytope);
  const unknowns = polytope.variables.length;
  const programme = new Programme();
  for (let j = 0; j < unknowns; j++) programme.variable(free);
  const slack = programme.variable({ upper: 1, cost: -1 });
  const termsOf = ({ normal }: Face): Term[] => [...normal.entries()];
  for (const face of inequalities) programme.constraint({ lower: face.offset }, [...termsOf(face), [slack, -1]]);
  for (const face of equalities) programme.constraint(exactly(face.offset), termsOf(face));

  const hidden = new Set<Face>();
  const x = await Solver.with(programme, { signal }, async (solver) => {
    for (;;) {
      const { values, prices } = await solver.solve();
      if (values[slack] > FLAT) return values.subarray(0, unknowns);
      const before = hidden.size;
      inequalities.forEach((face, i) => {
        if (hidden.has(face) || prices[i] < 1e-7) return;
        hidden.add(face);
        solver.setCoefficient(i, slack, 0);
      });
      if (hidden.size === before) throw new SolverError('inaccurate');
    }
  });
  const faces = inequalities.filter((face) => !hidden.has(face));
  return {
    unknowns,
    point: Float64Array.of(...x, ...faces.map(({ normal, offset }) => dot(normal, x) - offset)),
    axes: nullSpace([...equalities, ...hidden], unknowns).map((axis) =>
      Float64Array.of(...axis, ...faces.map(({ normal }) => dot(normal, axis))),
    ),
  };
}

/** Makes the axes orthonormal for the Hessian of the barrier at the point. */
function normalizeAxes({ unknowns, point, axes }: Interior): void {
  // What each axis does to the logarithms of the slacks.
  const rates: Float64Array[] = [];
  for (const axis of axes) {
    const rate = axis.slice(unknowns).map((x, i) => x / point[unknowns + i]);
    const before = Math.sqrt(dot(rate, rate));
    rates.forEach((other, k) => {
      const overlap = dot(rate, other);
      addMultiple(rate, -overlap, other);
      addMultiple(axis, -overlap, axes[k]);
    });
    const length = Math.sqrt(dot(rate, rate));
    if (!(length > 1e-13 * before && length > 1e-30)) throw new SolverError('unbounded');
    axis.forEach((x, i) => (axis[i] = x / length));
    rates.push(rate.map((x) => x / length));
  }
}

/** The t that maximises the sum of log(1 + t · rate). */
function lineSearch(rates: Float64Array): number {
  const steepest = rates.reduce((least, rate) => Math.min(least, rate), 0);
  if (steepest === 0) throw new SolverError('unbounded');
  let [low, high] = [0, -1 / steepest];
  for (let halving = 0; halving < 50; halving++) {
    const t = (low + high) / 2;
    if (rates.reduce((slope, rate) => slope + rate / (1 + t * rate), 0) > 0) low = t;
    else high = t;
  }
  return low;
}

/** A step along the gradient of the sum of log(slack), which on fresh axes is Newton's. Gives the gradient's length. */
function climb({ unknowns, point, axes }: Interior): number {
  const inverses = point.map((x, i) => (i < unknowns ? 0 : 1 / x));
  const gradient = axes.map((axis) => dot(axis, inverses));
  const step = new Float64Array(point.length);
  axes.forEach((axis, k) => addMultiple(step, gradient[k], axis));
  const length = Math.hypot(...gradient);
  const rates = step.slice(unknowns).map((x, i) => x * inverses[unknowns + i]);
  // So near the centre, rounding would blur a search.
  addMultiple(point, length < 1e-6 ? 1 : lineSearch(rates), step);
  return length;
}

/** The polytope from its analytic centre, found by Newton's method, with the axes of the Dikin ellipsoid there. */
export async function centredInterior(polytope: Programme, { signal }: Monitor = {}): Promise<Interior> {
  const interior = await relativeInterior(polytope, { signal });
  const pause = checkpoints({ signal });
  for (let iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
    await pause(0);
    normalizeAxes(interior);
    if (climb(interior) < 1e-6) return interior;
    // New axes cost d times as much as a step, so each set serves for a few more.
    for (let k = 0; k < STEPS_ON_OLD_AXES; k++) climb(interior);
  }
  throw new SolverError('unbounded');
}

/**
 * The point of a bounded polytope that maximises the sum of log(slack). Each finite bound of an unknown or a constraint
 * has a term, unless its slack is 0 all over the polytope. Costs, and the demand for integers, are not read.
 */
export async function analyticCentre(polytope: Programme, monitor: Monitor = {}): Promise<Float64Array> {
  const { point, unknowns } = await centredInterior(polytope, monitor);
  return point.slice(0, unknowns);
}
