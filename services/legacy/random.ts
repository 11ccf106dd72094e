// What the generators of random data share.
import { type Random, seed, seededRandom } from '../../src/methods/numerics/random.js';
import { info, type Message } from '../../src/model/message.js';
import { parameter } from '../../src/model/parameter.js';

export const seedParameters = {
  seed: parameter.integer(`${seed.description} By default a fresh one is drawn.`).optional(),
};

export const seeded = {
  parametersPort: 'seed',
  differences: 'A seed gives other figures than it gave there, since the generator is another.',
};

/** A fresh seed is given in a message, so that the draw can be repeated. */
export function generatorOf(settings: { readonly seed: number | undefined }): {
  readonly random: Random;
  readonly messages: Message[];
} {
  const start = settings.seed ?? Math.floor(Math.random() * 2 ** 31);
  return { random: seededRandom(start), messages: settings.seed === undefined ? [info(`The seed was ${start}.`)] : [] };
}
