// The numbered ports and weights of the two to ten members of a group.
import { refuse } from '../../../../src/model/errors.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { type Parameter, parameter, refuseParameter } from '../../../../src/model/parameter.js';
import type { Input, PortTag } from '../../../../src/engine/declare.js';
import type { Field } from '../../diviz.js';

const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] as const;

export type MemberNumber = (typeof NUMBERS)[number];

export type Numbered<P extends string, T> = Readonly<Record<`${P}${MemberNumber}`, T>>;

export const numbered = (prefix: string): string[] => NUMBERS.map((k) => `${prefix}${k}`);

/** A port for each member. Those of the first two are required. */
export function memberInputs<P extends string, T, G extends PortTag>(
  prefix: P,
  inputOf: (port: string, k: number) => Input<T, G>,
): Numbered<P, Input<T | undefined, G>> {
  const inputs = numbered(prefix).map((port, k) => [port, inputOf(port, k + 1).with({ required: k < 2 })]);
  return Object.fromEntries(inputs);
}

/** The numbers from 1 to the last that has one of these ports. */
export function membersIn(problem: object, ...prefixes: readonly string[]): MemberNumber[] {
  return NUMBERS.slice(0, NUMBERS.findLastIndex((k) => prefixes.some((prefix) => `${prefix}${k}` in problem)) + 1);
}

/** What came on a port of one of `membersIn`. */
export function sent<Problem, Port extends keyof Problem & string>(
  problem: Problem,
  port: Port,
): NonNullable<Problem[Port]> {
  return (
    problem[port] ?? refuse(port, 'this input is missing; each member up to the last one sends all of its inputs.')
  );
}

export const memberWeights: Numbered<'decisionMaker', Parameter<number | undefined>> = Object.fromEntries(
  NUMBERS.map((k) => [
    `decisionMaker${k}`,
    parameter.real(`The weight of member ${k}, if there is one.`, { minimum: 0 }).optional(),
  ]),
) as Numbered<'decisionMaker', Parameter<number | undefined>>;

export const weightFields = numbered('decisionMaker').map((name): Field => ({ name, type: 'real', default: '0.0' }));

/** diviz sends all ten weights, with 0 for those that nobody has set. */
export function weightsOfMembers(
  members: readonly MemberNumber[],
  settings: Numbered<'decisionMaker', number | undefined>,
): { readonly weights: number[]; readonly messages: Message[] } {
  const weights = members.map((k) => {
    const name = `decisionMaker${k}` as const;
    return settings[name] ?? refuseParameter(name, `${name} is missing; expected the weight of member ${k}.`);
  });
  const messages = NUMBERS.slice(members.length)
    .filter((k) => settings[`decisionMaker${k}`])
    .map((k) => warning(`decisionMaker${k} is ignored: that member has sent nothing.`));
  if (!weights.some(Boolean))
    messages.push(warning('Every member has the weight 0; set decisionMaker1 and the others.'));
  return { weights, messages };
}
