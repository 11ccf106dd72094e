import { type Random, randomIndex } from '../../numerics/random.js';
import type { Model, SearchSpace } from './search-space.js';
import type { Tally } from './tally.js';

/** Changes `model`, a copy of the tally's, a little. */
type Move = (model: Model, space: SearchSpace, random: Random, tally: Tally) => void;

/** Sets one value of a profile, and pushes the others along so that they stay in order. */
function setLevel({ levels, weights: { length: m } }: Model, h: number, j: number, level: number): void {
  for (let k = h * m + j; k < levels.length && (k === h * m + j || levels[k] < level); k += m) levels[k] = level;
  for (let k = (h - 1) * m + j; k >= 0 && levels[k] > level; k -= m) levels[k] = level;
}

function setWeight({ weights }: Model, { heaviest }: SearchSpace, j: number, weight: number): void {
  const former = weights[j];
  weights[j] = Math.max(0, Math.min(heaviest, Math.round(weight)));
  if (weights[j] === 0 && weights.every((other) => other === 0)) weights[j] = former;
}

/** Short steps are the likeliest, but any level may come up. */
const moveProfileValue: Move = (model, { ladders }, random) => {
  const h = randomIndex(random, model.order.length);
  const j = randomIndex(random, ladders.length);
  const count = ladders[j].values.length;
  const step = Math.floor(Math.exp(Math.log(count) * random())) * (random() < 0.5 ? 1 : -1);
  setLevel(model, h, j, Math.max(0, Math.min(count - 1, model.levels[h * ladders.length + j] + step)));
};

const rescaleWeights: Move = (model, space, random) => {
  const reach = random() ** 2;
  do {
    const j = randomIndex(random, model.weights.length);
    const change = reach * (random() - 0.5) * (model.weights[j] + space.heaviest / 10);
    setWeight(model, space, j, model.weights[j] + 2 * change);
  } while (random() < 0.4);
};

/** Ties between supports need weights that match exactly, which rescaling all but never finds. */
const balanceUnmetPair: Move = (model, space, random, tally) => {
  const p = tally.unmetFrom(randomIndex(random, space.first.length));
  const h = model.order.find((profile) => tally.lead(p, profile) !== 0) ?? model.order[0];
  const m = space.ladders.length;
  for (let k = 0, j = randomIndex(random, m); k < m; k++, j = (j + 1) % m) {
    const { levelOf } = space.ladders[j];
    const level = model.levels[h * m + j];
    const side = Number(levelOf[space.first[p]] >= level) - Number(levelOf[space.second[p]] >= level);
    const margin = p < space.preferences ? randomIndex(random, 2) : 0;
    if (side !== 0) return setWeight(model, space, j, model.weights[j] + side * (margin - tally.lead(p, h)));
  }
};

/** Puts a profile value between the two examples of a pair that is not met, or just past them. */
const splitUnmetPair: Move = (model, { ladders, first, second }, random, tally) => {
  const p = tally.unmetFrom(randomIndex(random, first.length));
  const j = randomIndex(random, ladders.length);
  const { levelOf, values } = ladders[j];
  const level = levelOf[random() < 0.5 ? first[p] : second[p]] + randomIndex(random, 2);
  setLevel(model, randomIndex(random, model.order.length), j, Math.min(level, values.length - 1));
};

const swapTurns: Move = ({ order }, _, random) => {
  const [a, b] = [randomIndex(random, order.length), randomIndex(random, order.length)];
  [order[a], order[b]] = [order[b], order[a]];
};

/** A profile that repeats another decides nothing; with their turns swapped, it can leave on the other side. */
const mergeProfiles: Move = (model, { ladders: { length: m } }, random) => {
  const [h, twin] = [randomIndex(random, model.order.length), randomIndex(random, model.order.length)];
  for (let j = 0; j < m; j++) setLevel(model, h, j, model.levels[twin * m + j]);
};

const frequencies: readonly (readonly [Move, number])[] = [
  [moveProfileValue, 26],
  [splitUnmetPair, 8],
  [rescaleWeights, 10],
  [balanceUnmetPair, 4],
  [swapTurns, 1],
  [mergeProfiles, 1],
];
const moves = frequencies.flatMap(([move, times]) => new Array<Move>(times).fill(move));

export const randomMove: Move = (model, space, random, tally) =>
  moves[randomIndex(random, moves.length)](model, space, random, tally);
