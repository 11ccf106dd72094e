// Shapley values (Shapley 1953): what each player adds to a game's worth, on average over all orders of joining.
import { positions } from '../numerics/order.js';
import { type Random, shuffle } from '../numerics/random.js';

/** The worth of the coalition whose members are marked, if it has one. `done` is the share of the work that is done. */
export type Game = (members: readonly boolean[], done: number) => Promise<number | undefined>;

/** From all 2^m coalitions. Nothing if one of them has no worth. */
export async function exactShapley(game: Game, m: number): Promise<Float64Array | undefined> {
  const players = positions(m);
  const worths = new Float64Array(2 ** m);
  for (let set = 0; set < worths.length; set++) {
    const members = players.map((j) => ((set >> j) & 1) === 1);
    const worth = await game(members, set / worths.length);
    if (worth === undefined) return undefined;
    worths[set] = worth;
  }
  // The share of the orders in which a player joins one given coalition of each size.
  const chances = [1 / m];
  for (let size = 1; size < m; size++) chances.push((chances[size - 1] * size) / (m - size));
  const values = new Float64Array(m);
  worths.forEach((worth, set) => {
    const outside = players.filter((j) => ((set >> j) & 1) === 0);
    for (const j of outside) values[j] += chances[m - outside.length] * (worths[set | (1 << j)] - worth);
  });
  return values;
}

async function gainsAlong(game: Game, order: readonly number[], done: number): Promise<Float64Array | undefined> {
  const members = order.map(() => false);
  const gains = new Float64Array(order.length);
  let before = await game(members, done);
  for (const j of order) {
    members[j] = true;
    const after = await game(members, done);
    if (before === undefined || after === undefined) return undefined;
    gains[j] = after - before;
    before = after;
  }
  return gains;
}

/** From random orders and their reverses, less those that pass a coalition without worth. Nothing if none is left. */
export async function sampledShapley(
  game: Game,
  m: number,
  samples: number,
  random: Random,
): Promise<Float64Array | undefined> {
  const totals = new Float64Array(m);
  let orders = 0;
  for (let sample = 0; sample < samples; sample++) {
    const drawn = shuffle(random, positions(m));
    for (const order of [drawn, drawn.toReversed()]) {
      const gains = await gainsAlong(game, order, sample / samples);
      gains?.forEach((gain, j) => (totals[j] += gain));
      if (gains) orders++;
    }
  }
  return orders === 0 ? undefined : totals.map((total) => total / orders);
}
