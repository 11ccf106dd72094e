// Finds where a result first changes as one number moves.

/** One way in which a number can move within 0 and 1. */
export interface Path {
  readonly from: number;
  readonly to: 0 | 1;
  /** To how many decimals the change is located. */
  readonly decimals: number;
  /** Nothing where the method refuses. */
  readonly ranksAt: (point: number) => Promise<Float64Array | undefined>;
  readonly stays: (ranks: Float64Array) => boolean;
}

export interface Edge {
  readonly bound: number;
  /** The ranks just past the bound, if the result changes there. */
  readonly then?: Float64Array;
  /** Whether the method refuses all that lies past the bound. */
  readonly blocked?: boolean;
}

/** Even steps, then the end and a point just short of it: at the end criteria drop out, and a method may refuse. */
function* stepsAlong({ from, to, decimals }: Path, resolution: number): Generator<number> {
  const [sign, length, precision] = [Math.sign(to - from), Math.abs(to - from), 10 ** -decimals];
  for (let k = 1; k * resolution < length - precision; k++) yield from + sign * k * resolution;
  if (length > precision) yield to - sign * precision;
  if (length > 0) yield to;
}

/** The last point with the same result between two neighbouring steps. */
async function bisect({ ranksAt, stays, decimals }: Path, same: number, other: number): Promise<number> {
  let [inside, outside] = [same, other];
  while (Math.abs(outside - inside) > 10 ** -decimals / 10) {
    const middle = (inside + outside) / 2;
    const ranks = await ranksAt(middle);
    if (ranks && stays(ranks)) inside = middle;
    else outside = middle;
  }
  return Number(inside.toFixed(decimals));
}

/** A result may change and change back, so this walks outward to the first change before it bisects. */
export async function edgeOf(path: Path, resolution: number): Promise<Edge> {
  const { from, to, ranksAt, stays } = path;
  const precision = 10 ** -path.decimals;
  let same = from;
  for (const point of stepsAlong(path, resolution)) {
    const ranks = await ranksAt(point);
    if (!ranks) continue;
    if (stays(ranks)) {
      same = point;
      continue;
    }
    const bound = await bisect(path, same, point);
    // At the bound itself the old winner and the new one tie.
    const past = await ranksAt(Math.min(1, Math.max(0, bound + Math.sign(to - from) * 10 * precision)));
    return { bound, then: past && !stays(past) ? past : ranks };
  }
  return Math.abs(to - same) < 2 * precision ? { bound: to } : { bound: same, blocked: true };
}
