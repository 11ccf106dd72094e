// The primal active-set method for SECA's quadratic programme. It ends only where the optimality conditions hold.
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { rowSums } from '../../common/aggregation.js';
import { addMultiple } from '../../numerics/arithmetic.js';
import { dot, extremes, sum } from '../../numerics/statistics.js';

/** Minimise |w − centre|² / 2 + pull · (the largest weighted loss of an alternative), with Σw = 1 and w ≥ least. */
export interface SecaProgramme {
  /** From 0 to 1. */
  readonly losses: PerformanceTable;
  readonly centre: Float64Array;
  readonly pull: number;
  readonly least: number;
}

/** The constraints that are held as equations. */
interface ActiveSet {
  /** The alternatives that share the largest loss; there is always one. */
  readonly tied: number[];
  /** The criteria whose weight is the least. */
  readonly floored: Set<number>;
}

const NOISE = 1e-13;

/** A large `pull` would turn rounding noise into a force. */
const denoise = (x: number): number => (Math.abs(x) < NOISE ? 0 : x);

interface Split {
  /** The multiple of each normal. */
  readonly factors: Float64Array;
  /** What is at right angles to them all. */
  readonly rest: Float64Array;
}

/** Splits vectors along independent normals, with the floored coordinates left out (Gram–Schmidt, applied twice). */
function splitter(normals: readonly Float64Array[], floored: ReadonlySet<number>): (vector: Float64Array) => Split {
  const axes: (Split & { readonly square: number })[] = [];
  const split = (vector: Float64Array): Split => {
    const rest = vector.map((x, j) => (floored.has(j) ? 0 : x));
    const factors = new Float64Array(normals.length);
    for (const axis of [...axes, ...axes]) {
      const along = dot(rest, axis.rest) / axis.square;
      addMultiple(rest, -along, axis.rest);
      addMultiple(factors, along, axis.factors);
    }
    return { factors, rest };
  };
  normals.forEach((normal, k) => {
    const { factors, rest } = split(normal);
    axes.push({ rest, factors: factors.map((x, l) => (l === k ? 1 : -x)), square: dot(rest, rest) });
  });
  return split;
}

/** The step to the optimum under the active set, and the multipliers there: of the tied, and of every weight's floor. */
function examine(
  { losses, centre, pull }: SecaProgramme,
  { tied, floored }: ActiveSet,
  w: Float64Array,
): Record<'step' | 'ofTied' | 'ofFloors', Float64Array> {
  const [first, ...others] = tied.map((i) => w.map((_, j) => losses.at(i, j)));
  const normals = [w.map(() => 1), ...others.map((row) => first.map((x, j) => x - row[j]))];
  const split = splitter(normals, floored);
  const [near, low] = [w.map((x, j) => x - centre[j]), first].map((gradient, part) => {
    const { factors, rest } = split(gradient);
    const ofFloors = gradient.slice();
    normals.forEach((normal, k) => addMultiple(ofFloors, -factors[k], normal));
    const ofTied = factors.map((x, k) => (k > 0 ? x : part - sum(factors.subarray(1))));
    return { rest, ofTied, ofFloors };
  });
  const both = (key: keyof typeof near): Float64Array => near[key].map((x, k) => x + pull * denoise(low[key][k]));
  return { step: split(both('rest').map((x) => -x)).rest, ofTied: both('ofTied'), ofFloors: both('ofFloors') };
}

/** Moves w along the step as far as it may go. Gives whether a constraint stopped it, which then becomes active. */
function advance(
  { losses, least }: SecaProgramme,
  { tied, floored }: ActiveSet,
  w: Float64Array,
  step: Float64Array,
): boolean {
  const length = Math.sqrt(dot(step, step));
  if (length < NOISE) return false;
  let share = 1;
  let activate: (() => void) | undefined;
  const limit = (room: number, speed: number, action: () => void): void => {
    const reach = (room < NOISE / 100 ? 0 : room) / speed;
    if (speed > 10 * NOISE * length && reach < share) [share, activate] = [reach, action];
  };
  const [levels, slopes] = [rowSums(losses, w), rowSums(losses, step)];
  w.forEach((weight, j) => limit(weight - least, -step[j], () => floored.add(j)));
  levels.forEach((level, i) => limit(levels[tied[0]] - level, slopes[i] - slopes[tied[0]], () => tied.push(i)));
  addMultiple(w, share, step);
  activate?.();
  return activate !== undefined;
}

/** Lets go of a constraint that holds w back, if there is one. Always the first, which rules out cycles (Bland's rule). */
function release({ tied, floored }: ActiveSet, ofTied: Float64Array, ofFloors: Float64Array): boolean {
  const j = ofFloors.findIndex((multiplier, k) => floored.has(k) && multiplier < -100 * NOISE);
  if (j >= 0) return floored.delete(j);
  const slack = tied.filter((_, k) => ofTied[k] < -100 * NOISE);
  if (slack.length > 0) tied.splice(tied.indexOf(extremes(slack).min), 1);
  return slack.length > 0;
}

/** The optimum, from any feasible start; `undefined` if rounding keeps the method from settling. */
export async function polish(
  programme: SecaProgramme,
  start: Float64Array,
  { signal }: Monitor = {},
): Promise<Float64Array | undefined> {
  const { losses, least } = programme;
  const pause = checkpoints({ signal });
  const w = start.slice();
  const levels = rowSums(losses, w);
  const active = {
    tied: [levels.indexOf(extremes(levels).max)],
    floored: new Set([...w.keys()].filter((j) => w[j] === least)),
  };
  for (let left = 2000 + 200 * w.length; left > 0; left--) {
    await pause(0);
    const { step, ofTied, ofFloors } = examine(programme, active, w);
    if (!Number.isFinite(sum(step))) break;
    if (advance(programme, active, w, step) || release(active, ofTied, ofFloors)) continue;
    return w.map((weight, j) => (active.floored.has(j) ? least : Math.max(least, weight)));
  }
  return undefined;
}
