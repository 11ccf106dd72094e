// Parameters that hold a list, or a value for each criterion.
import { InvalidInputError, quote } from '../../src/model/errors.js';
import type { ProgramParameter } from '../../src/model/fragment.js';
import { type Message, warning } from '../../src/model/message.js';
import { type Entry, valuesOf } from '../../src/model/value.js';

/** What a port of parameters says by criterion, under each of some names. */
export interface ByCriterion<N extends string> {
  readonly values: Readonly<Record<N, ReadonlyMap<string, Entry>>>;
  /** The parameters that bear none of those names. */
  readonly others: readonly ProgramParameter[];
}

export const labelOfParameter = ({ id, name }: ProgramParameter): string => id ?? name ?? '';

function entriesUnder(name: string, parameter: ProgramParameter): (readonly [string, Entry])[] | undefined {
  const { value, valueIds = [], group } = parameter;
  const label = labelOfParameter(parameter);
  if (group === name) return [[label, value]];
  if (label.startsWith(`${name}.`)) return [[label.slice(name.length + 1), value]];
  if (label !== name && parameter.name !== name) return undefined;
  return valuesOf(value).map((one, k) => {
    const id = valueIds[k];
    if (id === undefined) throw new InvalidInputError(`a value of ${name} has no id; expected that of a criterion.`);
    return [id, one];
  });
}

/**
 * There are three ways to give `name` a value for a criterion: a `value` with the criterion's id in the parameter `name`;
 * a parameter named after it in the XMCDA 2 group `name`; and the parameter `name.criterion`, which JSON can hold.
 */
export function byCriterion<const N extends string>(
  parameters: readonly ProgramParameter[],
  names: readonly N[],
): ByCriterion<N> {
  const others = new Set(parameters);
  const values = names.map((name) => {
    const entries = new Map<string, Entry>();
    for (const parameter of parameters) {
      for (const [id, entry] of entriesUnder(name, parameter) ?? []) {
        if (entries.has(id)) throw new InvalidInputError(`${name} has two values for ${quote(id)}.`);
        entries.set(id, entry);
        others.delete(parameter);
      }
    }
    return [name, entries];
  });
  return { values: Object.fromEntries(values), others: [...others] };
}

export function ignoredParameters(port: string, parameters: readonly ProgramParameter[]): Message[] {
  const labels = new Set(parameters.map((one) => one.group ?? labelOfParameter(one)));
  return Array.from(labels, (label) => warning(`${port}: ${quote(label)} is ignored, as there is no such parameter.`));
}
