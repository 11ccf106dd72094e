import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { addMultiple } from '../arithmetic.js';
import { normal, type Random } from '../random.js';
import type { Programme } from '../solver/programme.js';
import { dot } from '../statistics.js';
import { centredInterior, type Interior } from './interior.js';

const MOST_ROUNDINGS = 5;

/**
 * Hit-and-run that rebounds from the faces, known as the billiard walk (Gryazina and Polyak, 2014). Where the axes make
 * the polytope round, one run does the work of some d² plain moves in d dimensions.
 */
class Walk {
  /** On the axes, from the interior point. */
  position: Float64Array;
  private readonly slackAxes: Float64Array[];
  /** By face, once it has been hit: its normal on the axes, and that normal's effect on each slack. */
  private readonly rebounds: { readonly normal: Float64Array; readonly rates: Float64Array }[] = [];
  /** The unknowns, then the slacks. */
  private here: Float64Array;

  constructor(
    private readonly interior: Interior,
    private readonly random: Random,
  ) {
    this.position = new Float64Array(interior.axes.length);
    this.slackAxes = interior.axes.map((axis) => axis.subarray(interior.unknowns));
    this.here = interior.point;
  }

  get unknowns(): Float64Array {
    return this.here.slice(0, this.interior.unknowns);
  }

  run(): void {
    const velocity = this.position.map(() => normal(this.random));
    const rates = this.ratesOf(velocity);
    const position = this.position.slice();
    const slacks = this.here.slice(this.interior.unknowns);
    let time = 2 + 4 * this.random();
    // A run that is caught in a corner is given up, which keeps the walk reversible.
    for (let hits = 0; hits < 200 + 50 * slacks.length; hits++) {
      let [free, face] = [time, -1];
      for (let i = 0; i < slacks.length; i++) {
        if (slacks[i] + free * rates[i] < 0 && rates[i] < 0) {
          free = Math.max(0, -slacks[i] / rates[i]);
          face = i;
        }
      }
      addMultiple(position, free, velocity);
      if (face < 0) return this.moveTo(position);
      addMultiple(slacks, free, rates);
      time -= free;
      const rebound = this.reboundOf(face);
      const push = (-2 * rates[face]) / rebound.rates[face];
      addMultiple(velocity, push, rebound.normal);
      addMultiple(rates, push, rebound.rates);
    }
  }

  /** The same walk on axes along which the given positions have unit covariance, by Cholesky's factor. */
  rounded(positions: readonly Float64Array[]): { walk: Walk; stretch: number } {
    const columns = Array.from(this.position, (_, k) => {
      const column = Float64Array.from(positions, (position) => position[k]);
      const mean = column.reduce((sum, x) => sum + x) / column.length;
      return column.map((x) => (x - mean) / Math.sqrt(column.length));
    });
    let stretch = 0;
    const axes = columns.map((column, k) => {
      const deviation = Math.sqrt(dot(column, column)) || 1;
      stretch = Math.max(stretch, deviation);
      const axis = this.interior.axes[k].map((x) => x * deviation);
      for (let l = k + 1; l < columns.length; l++) {
        const factor = dot(column, columns[l]) / deviation;
        addMultiple(columns[l], -factor / deviation, column);
        addMultiple(axis, factor, this.interior.axes[l]);
      }
      return axis;
    });
    return { walk: new Walk({ ...this.interior, point: this.here, axes }, this.random), stretch };
  }

  /** Works the point out afresh, so that rounding errors do not build up. */
  private moveTo(position: Float64Array): void {
    const here = this.interior.point.slice();
    this.interior.axes.forEach((axis, k) => addMultiple(here, position[k], axis));
    [this.position, this.here] = [position, here];
  }

  private ratesOf(velocity: Float64Array): Float64Array {
    const rates = new Float64Array(this.here.length - this.interior.unknowns);
    this.slackAxes.forEach((axis, k) => addMultiple(rates, velocity[k], axis));
    return rates;
  }

  private reboundOf(face: number): Walk['rebounds'][number] {
    if (this.rebounds[face]) return this.rebounds[face];
    const normal = Float64Array.from(this.slackAxes, (axis) => axis[face]);
    return (this.rebounds[face] = { normal, rates: this.ratesOf(normal) });
  }
}

/**
 * Gives a function that draws points, by variable, uniformly from a bounded polytope: the constraints and bounds of a
 * programme, within the subspace that its equalities leave, stated or hidden. Successive draws are nearly independent.
 * An empty or unbounded polytope is a `SolverError`.
 */
export async function polytopeSampler(
  polytope: Programme,
  random: Random,
  { signal }: Monitor = {},
): Promise<() => Float64Array> {
  const pause = checkpoints({ signal });
  let walk = new Walk(await centredInterior(polytope, { signal }), random);
  // Many faces on one side skew the analytic centre and its ellipsoid, so trial runs measure the true shape.
  for (let rounding = 0, stretch = Infinity; rounding < MOST_ROUNDINGS && stretch > 2; rounding++) {
    const positions: Float64Array[] = [];
    while (positions.length < 100 + 10 * walk.position.length) {
      await pause(0);
      walk.run();
      positions.push(walk.position);
    }
    ({ walk, stretch } = walk.rounded(positions));
  }
  return () => {
    walk.run();
    return walk.unknowns;
  };
}
