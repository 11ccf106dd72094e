// Interactions between criteria as the PUT services take them: a coefficient on a set of two, under the name of its kind.
import { checkNetBalance, type Interaction } from '../../../src/methods/outranking/blocks/interactions.js';
import { quote, quoteAll, refuse } from '../../../src/model/errors.js';
import type { SetValue } from '../../../src/model/fragment.js';
import { describeEntry, numberOf } from '../../../src/model/value.js';

/** The sign that the coefficient of each kind is written with. */
const SIGNS = new Map([
  ['strengthening', 1],
  ['weakening', -1],
  ['antagonistic', 1],
]);

/** Those among the criteria that take part, once for each pair. */
export function interactionsAmong(
  given: readonly (SetValue & { readonly members: readonly string[] })[],
  criteria: readonly string[],
  weights: Float64Array,
  repeats: 'refused' | 'added' = 'refused',
): Interaction[] {
  const byPair = new Map<string, Interaction>();
  for (const { members, concept = '', value } of given) {
    const reject = (fault: string): never =>
      refuse('interactions', `the interaction of ${quoteAll(members)} ${fault}.`);
    if (members.length !== 2 || members[0] === members[1]) reject('is not between two criteria');
    const [first, second] = members.map((id) => criteria.indexOf(id));
    if (first < 0 || second < 0) continue;
    const kind = concept.toLowerCase();
    const sign =
      SIGNS.get(kind) ??
      reject(`has the mcdaConcept ${quote(concept)}; expected one of ${[...SIGNS.keys()].join(', ')}`);
    const coefficient = numberOf(value) ?? NaN;
    if (Math.sign(coefficient) !== sign)
      reject(`is ${describeEntry(value)}; expected a number ${sign > 0 ? 'above' : 'below'} 0, as it is ${kind}`);
    const isAntagonism = kind === 'antagonistic';
    const pair = isAntagonism
      ? `${first} against ${second}`
      : `${Math.min(first, second)} with ${Math.max(first, second)}`;
    const [effect, earlier] = [isAntagonism ? -coefficient : coefficient, byPair.get(pair)?.effect ?? 0];
    if (earlier !== 0 && repeats === 'refused') reject('is given twice');
    if (Math.sign(earlier) === -Math.sign(effect)) reject('is both a strengthening and a weakening');
    byPair.set(pair, { first, second, effect: earlier + effect, isAntagonism });
  }
  const interactions = [...byPair.values()];
  checkNetBalance(interactions, criteria, weights);
  return interactions;
}
