import { parameter } from '../../model/parameter.js';

export const seed = parameter.integer('Starts the random generator: the same seed gives the same answer.').default(1);

/** Draws a number uniformly from [0, 1). */
export type Random = () => number;

/** Doty-Humphrey's Small Fast Chaotic generator on 32 bits. Any safe integer starts a sequence of its own. */
export function seededRandom(start: number): Random {
  const state = Int32Array.of(0, start, Math.floor(start / 2 ** 32), 1);
  const random = (): number => {
    const word = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + word;
    return (word >>> 0) / 2 ** 32;
  };
  // Neighbouring seeds take a few rounds to drift apart.
  for (let round = 0; round < 16; round++) random();
  return random;
}

/** One of 0 … count − 1. */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** Shuffles in place, every order being as likely. */
export function shuffle<List extends { length: number; [k: number]: unknown }>(random: Random, list: List): List {
  for (let i = list.length - 1; i > 0; i--) {
    const k = randomIndex(random, i + 1);
    [list[i], list[k]] = [list[k], list[i]];
  }
  return list;
}

/** Weights above 0, uniform among all that sum to 1: exponential draws divided by their sum. */
export function randomWeights(random: Random, count: number): Float64Array {
  const weights = new Float64Array(count);
  let total = 0;
  for (let j = 0; j < count; j++) total += weights[j] = -Math.log(random() + 2 ** -33);
  for (let j = 0; j < count; j++) weights[j] /= total;
  return weights;
}

/** Box and Muller's standard normal draw. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Uniform between two finite numbers. */
export function randomBetween(random: Random, low: number, high: number): number {
  const share = random();
  return Math.min(high, Math.max(low, (1 - share) * low + share * high));
}

/** A normal draw that is restricted to a range around its mean. Either way of drawing keeps one try in eight or more. */
export function restrictedNormal(random: Random, mean: number, deviation: number, low: number, high: number): number {
  const isNarrow = high / 2 - low / 2 < deviation;
  for (;;) {
    const x = isNarrow ? randomBetween(random, low, high) : mean + deviation * normal(random);
    if (isNarrow ? random() < Math.exp(-(((x - mean) / deviation) ** 2) / 2) : x >= low && x <= high) return x;
  }
}
