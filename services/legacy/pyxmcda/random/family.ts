import { InvalidInputError, quote, quoteAll, refuse } from '../../../../src/model/errors.js';
import type { ProgramParameter } from '../../../../src/model/fragment.js';
import { canonicalId } from '../../../../src/model/ids.js';
import type { Limits } from '../../../../src/model/limits.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { parameter } from '../../../../src/model/parameter.js';
import { valuesOf } from '../../../../src/model/value.js';
import { checkEntries } from '../../../../src/engine/bounds.js';
import { type Input, input } from '../../../../src/engine/declare.js';
import { parameterInput } from '../../ports.js';

type Optional<T> = Input<T | undefined, 'programParameters'>;

export const IDS = `The ids are the given names, or else the prefix followed by 1, 2, … up to the count.`;

export const countInput = (port: string): Optional<number> =>
  parameterInput(port, parameter.integer('How many to make.', { minimum: 1 })).optional();

export const prefixInput = (port: string, usual: string): Optional<string> =>
  parameterInput(port, parameter.text(`The start of each id; by default ${usual}.`)).optional();

function namesIn(parameters: readonly ProgramParameter[]): string[] {
  const names = new Set<string>();
  for (const value of parameters.flatMap((one) => valuesOf(one.value))) {
    const name = canonicalId(parameter.text('').read('a name', value));
    if (name === '' || names.has(name))
      throw new InvalidInputError(name ? `${quote(name)} is repeated.` : 'a name is empty.');
    names.add(name);
  }
  if (names.size === 0) throw new InvalidInputError('the list is empty.');
  return [...names];
}

export const namesInput = (what: string): Optional<string[]> =>
  input('programParameters', `${what}: labels, in one parameter or in several.`).map(namesIn).optional();

interface Naming {
  readonly names?: readonly string[];
  readonly count?: number;
  readonly prefix: string;
}

export function idsFrom(
  { names, count, prefix }: Naming,
  kind: 'Alternatives' | 'Criteria',
  limits: Limits,
): readonly string[] {
  const list = kind.toLowerCase();
  const length = names?.length ?? count ?? refuse(`nb${kind}`, `this input is missing; give it, or ${list}Names.`);
  checkEntries(list, length, limits);
  return names ?? Array.from({ length }, (_, k) => canonicalId(`${prefix}${k + 1}`));
}

/** A warning for the values on `port` that are for none of these criteria. */
export function strays(
  port: string,
  values: ReadonlyMap<string, unknown> | undefined,
  criteria: readonly string[],
): Message[] {
  const known = new Set(criteria);
  const ids = [...(values?.keys() ?? [])].filter((id) => !known.has(id));
  return ids.length > 0 ? [warning(`${port}: no criterion takes what is given for ${quoteAll(ids)}.`)] : [];
}
