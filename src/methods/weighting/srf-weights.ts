import { quoteAll } from '../../model/errors.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { counted } from '../../model/words.js';
import { positions } from '../numerics/order.js';
import { orderWithin } from '../numerics/places.js';
import { extremes, shares, sum } from '../numerics/statistics.js';
import { exceeds, reaches, TOLERANCE } from '../numerics/tolerance.js';
import type { Weighting } from './importance.js';
import { type OrderProblem, placesIn } from './rank-order-weights.js';

export const srfWeightsParameters = {
  ratio: parameter.real('How many times the most important criterion outweighs the least.', { minimum: 1 }),
  blankCards: parameter
    .counts('The blank cards between each two levels, from the top down; by default none.')
    .optional(),
  decimals: parameter
    .integer('Rounds the weights to so many decimals, keeping their sum.', { minimum: 1, maximum: 6 })
    .optional(),
};

/** The weights, which sum to 1, of the cards at these positions: 1 is the bottom, and the top has `ratio` times its share. */
export function cardWeights(cards: Float64Array, ratio: number): Float64Array {
  const { max: top } = extremes(cards);
  return shares(cards.map((position) => (top === 1 ? 1 : 1 + (ratio - 1) * ((position - 1) / (top - 1)))));
}

/** Whole numbers in the proportion of the weights that add up to `total`, with the least relative errors. */
export function wholeUnits(weights: Float64Array, total: number): Float64Array {
  const exact = weights.map((weight) => weight * total);
  const units = exact.map((x) => Math.floor(x + TOLERANCE));
  const rests = exact.map((x, j) => x - units[j]);
  const listed = (fits: (rest: number) => boolean, cost: (j: number) => number): number[] => {
    const members = positions(weights.length).filter((j) => fits(rests[j]));
    return Array.from(orderWithin(Float64Array.from(members, cost), TOLERANCE), (k) => members[k]);
  };
  const queue = [
    ...listed(
      (rest) => reaches(rest, 0.5),
      (j) => -rests[j] / exact[j],
    ),
    ...listed(
      (rest) => exceeds(rest, 0) && !reaches(rest, 0.5),
      (j) => (1 - rests[j]) / exact[j],
    ),
  ];
  for (const j of queue.slice(0, total - sum(units))) units[j]++;
  return units;
}

/** The revised procedure of Simos (Figueira and Roy 2002). A single level has equal weights, whatever the ratio. */
export function srfWeights(
  problem: OrderProblem,
  options?: Options<typeof srfWeightsParameters>,
): Weighting & { readonly messages: readonly Message[] } {
  const { ratio, blankCards, decimals } = settle(srfWeightsParameters, options);
  const { ids, numbers: levels } = placesIn(problem, 'dense');
  const { max: count } = extremes(levels);
  if (blankCards && blankCards.length !== count - 1) {
    const found = `blankCards has ${counted(blankCards.length, 'number')}`;
    refuseParameter(
      'blankCards',
      `${found}; expected ${count - 1}, one between each two of ${counted(count, 'level')}.`,
    );
  }
  const cards = new Float64Array(count).fill(1);
  for (let l = count - 2; l >= 0; l--) cards[l] = cards[l + 1] + 1 + (blankCards?.[l] ?? 0);
  const exact = cardWeights(
    levels.map((level) => cards[level - 1]),
    ratio,
  );
  const weights =
    decimals === undefined ? exact : wholeUnits(exact, 10 ** decimals).map((units) => units / 10 ** decimals);
  const lost = ids.filter((_, j) => weights[j] === 0);
  const messages =
    lost.length > 0 ? [warning(`The weight of ${quoteAll(lost)} is rounded to 0; give more decimals.`)] : [];
  return { weights: new Vector(ids, weights), messages };
}
