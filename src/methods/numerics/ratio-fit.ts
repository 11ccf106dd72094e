// Positive numbers whose ratios come as close as can be to given ones. In logarithms, a bound on a ratio is a bound on
// a difference, so the bounds can all be met unless their graph has a negative cycle.

/** The wish that x[top] / x[bottom] be `target`. */
export interface Ratio {
  readonly top: number;
  readonly bottom: number;
  readonly target: number;
}

/** ln x[to] − ln x[from] ≤ length. */
interface Arc {
  readonly from: number;
  readonly to: number;
  length: number;
}

/** One side of a wish, whose arc grows with the deviation that it is allowed. */
interface Side extends Arc {
  readonly lengthAt: (deviation: number) => number;
}

const NOISE = 1e-14;

function cycleAmong(arrivals: readonly (Arc | undefined)[]): Arc[] | undefined {
  const visits = new Int32Array(arrivals.length).fill(-1);
  for (let start = 0; start < arrivals.length; start++) {
    const path: Arc[] = [];
    for (let arc = arrivals[start]; arc && visits[arc.to] < 0; arc = arrivals[arc.from]) {
      visits[arc.to] = start;
      path.push(arc);
      if (visits[arc.from] === start) return path.slice(path.findIndex(({ to }) => to === arc?.from));
    }
  }
  return undefined;
}

/** Bellman–Ford: shortens `distances` along the arcs, or gives a negative cycle. */
function relax(distances: Float64Array, arcs: readonly Arc[]): Arc[] | undefined {
  const arrivals = Array<Arc | undefined>(distances.length);
  for (let changed = true; changed;) {
    changed = false;
    for (const arc of arcs) {
      const reached = distances[arc.from] + arc.length;
      if (!(reached < distances[arc.to] - NOISE)) continue;
      distances[arc.to] = reached;
      arrivals[arc.to] = arc;
      changed = true;
    }
    const cycle = cycleAmong(arrivals);
    if (cycle) return cycle;
  }
  return undefined;
}

function distancesFrom(origin: number, count: number, arcs: readonly Arc[]): Float64Array {
  const distances = new Float64Array(count).map((_, k) => (k === origin ? 0 : Infinity));
  // A little slack, or a cycle of length 0 might round to a negative one.
  relax(
    distances,
    arcs.map((arc) => ({ ...arc, length: arc.length + 10 * NOISE })),
  );
  return distances;
}

/**
 * `count` numbers, with x[origin] = 1 and x[a] ≤ x[b] for each pair of `orders`, that make the largest deviation of a
 * ratio from its target least, then the next largest, and so on. What is then still open lies midway in its range,
 * which the ratios and the orders must bound.
 */
export function fitRatios(
  count: number,
  ratios: readonly Ratio[],
  orders: readonly (readonly [a: number, b: number])[],
  origin: number,
): Float64Array {
  let open = ratios.flatMap(({ top, bottom, target }): Side[] => [
    { from: bottom, to: top, length: 0, lengthAt: (deviation) => Math.log(target + deviation) },
    { from: top, to: bottom, length: 0, lengthAt: (deviation) => -Math.log(Math.max(0, target - deviation)) },
  ]);
  const arcs = [...open, ...orders.map(([a, b]): Arc => ({ from: b, to: a, length: 0 }))];
  const conflictAt = (deviation: number): Arc[] | undefined => {
    for (const side of open) side.length = side.lengthAt(deviation);
    return relax(new Float64Array(count), arcs);
  };

  // Equal numbers deviate by no more than this.
  let high = ratios.reduce((most, { target }) => Math.max(most, Math.abs(target - 1)), 0);
  for (let conflict = conflictAt(0); conflict && open.length > 0; conflict = conflictAt(0)) {
    for (let low = 0; high - low > 1e-13 * (1 + high);) {
      const middle = (low + high) / 2;
      const found = conflictAt(middle);
      if (found) [low, conflict] = [middle, found];
      else high = middle;
    }
    // The sides in the last conflict can do no better, and keep this deviation.
    conflictAt(high);
    const binding = new Set(conflict);
    const rest = open.filter((side) => !binding.has(side));
    if (rest.length === open.length) break;
    open = rest;
  }

  const above = distancesFrom(origin, count, arcs);
  const below = distancesFrom(
    origin,
    count,
    arcs.map(({ from, to, length }) => ({ from: to, to: from, length })),
  );
  return above.map((most, k) => Math.exp((most - below[k]) / 2));
}
