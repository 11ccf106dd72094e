// What may be stated about a capacity that is to be identified.
import { quoteAll, refuse } from '../../model/errors.js';
import { describeEntry, intervalOf, numberOf, valuesOf } from '../../model/value.js';
import type { Bounds } from '../numerics/solver/programme.js';
import type { Coalition } from './capacity.js';
import { coalitionOf, numberIn, type OnCriteria } from './terms.js';

/** Its bounds are on the difference between `plus` and `minus`. */
interface Statement<T> extends Partial<Bounds> {
  readonly name: string;
  readonly port: string;
  readonly plus: T;
  readonly minus?: T;
  /** The margin, if one is maximised, is added to its lower bound. */
  readonly widens?: boolean;
}

/** On the scores of two rows. */
export type ScoreStatement = Statement<number> & { readonly minus: number };

/** On Shapley values, where the sets have one member, or on interactions, where they have two. */
export type IndexStatement = Statement<Coalition>;

function indexName(members: readonly string[]): string {
  return `the ${members.length === 1 ? 'Shapley value' : 'interaction'} of ${members.join(' and ')}`;
}

function boundsIn({ port, members, value }: OnCriteria): Bounds {
  const values = valuesOf(value);
  const interval = intervalOf(value);
  const ends = interval ? [interval.lower, interval.upper] : values.map((one) => numberOf(one) ?? NaN);
  if (ends.length === 2 && ends[0] <= ends[1]) return { lower: ends[0], upper: ends[1] };
  const found = values.slice(0, 4).map(describeEntry).join(', ') || 'empty';
  return refuse(port, `the bounds for ${quoteAll(members)} are ${found}; expected two numbers, the lower one first.`);
}

/** Bounds on indices, but for those of criteria that take no part. */
export function boundStatements(said: readonly OnCriteria[], criteria: readonly string[]): IndexStatement[] {
  return said.flatMap((one) => {
    const plus = coalitionOf(one, criteria);
    if (!plus) return [];
    const { lower, upper } = boundsIn(one);
    return { name: `${indexName(one.members)} is from ${lower} to ${upper}`, port: one.port, plus, lower, upper };
  });
}

/** In each, the index of the first half of the members exceeds that of the second half by the value or more. */
export function gapStatements(said: readonly OnCriteria[], criteria: readonly string[]): IndexStatement[] {
  return said.flatMap((one) => {
    const { port, members } = one;
    const halves = [members.slice(0, members.length / 2), members.slice(members.length / 2)];
    const [plus, minus] = halves.map((half) => coalitionOf({ port, members: half }, criteria));
    if (!plus || !minus) return [];
    const lower = numberIn(one);
    return { name: `${halves.map(indexName).join(' exceeds ')} by at least ${lower}`, port, plus, minus, lower };
  });
}
