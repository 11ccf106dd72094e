// How well a learnt model restores its examples.
import { type Message, warning } from '../../model/message.js';
import { Vector } from '../../model/vector.js';
import { sum } from '../numerics/statistics.js';

/** Overall values are reliable to within this. */
export const VALUE_NOISE = 1e-7;

export interface Fit {
  /** How far the model overrates each example. */
  readonly errorsPlus: Vector;
  /** How far it underrates each. */
  readonly errorsMinus: Vector;
  readonly summary: { readonly optimum: number };
  readonly messages: readonly Message[];
}

export function fitOf(examples: string[], plus: Float64Array, minus: Float64Array, messages: Message[]): Fit {
  const summary = { optimum: sum(plus) + sum(minus) };
  return { errorsPlus: new Vector(examples, plus), errorsMinus: new Vector(examples, minus), summary, messages };
}

export function warnOfTinyGap(epsilon: number): Message[] {
  const text = `epsilon is ${epsilon}, but values within ${VALUE_NOISE} count as equal; the model may not tell the examples apart.`;
  return epsilon < 2 * VALUE_NOISE ? [warning(text)] : [];
}
