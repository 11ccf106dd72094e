// Lists of values, as legacy services read and write them.
import { numbersFor } from '../../src/methods/common/problem.js';
import { quote, refuse } from '../../src/model/errors.js';
import { fragment } from '../../src/model/fragment.js';
import type { Entry, Value } from '../../src/model/value.js';
import { Vector } from '../../src/model/vector.js';
import { Output } from '../../src/engine/declare.js';

/** Those of `ids` that are among the others, in the order of `ids`. There must be one. */
export function common(ids: Iterable<string>, among: Iterable<string>, port: string, kind = 'alternative'): string[] {
  const others = new Set(among);
  const kept = [...ids].filter((id) => others.has(id));
  return kept.length > 0 ? kept : refuse(port, `it has data on no active ${kind}.`);
}

export type ValuesProblem<P extends string> = Readonly<Record<P, ReadonlyMap<string, Entry>>> & {
  readonly alternatives: readonly string[];
};

/** The numbers that `port` gives to active alternatives, in its own order. */
export function valuesOn<P extends string>(problem: ValuesProblem<NoInfer<P>>, port: P): Vector {
  const values: ReadonlyMap<string, Entry> = problem[port];
  const ids = common(values.keys(), problem.alternatives, port);
  return new Vector(ids, numbersFor(ids, values, port, 'value'));
}

/** The numbers of two ports that cover the same active alternatives, both in the order of the first. */
export function pairedValues<P extends string>(
  problem: ValuesProblem<NoInfer<P>>,
  first: P,
  second: P,
): [Vector, Vector] {
  const [one, other] = [valuesOn(problem, first), valuesOn(problem, second)];
  const extra = other.ids.find((id) => !one.has(id));
  if (extra !== undefined) refuse(first, `${quote(extra)} has no value.`);
  return [one, new Vector(one.ids, numbersFor(one.ids, other, second, 'value'))];
}

/** Reads the number that `port` gives to each id, and refuses one that does not fit. */
function numbersThat(fit: (x: number) => boolean, expected: string) {
  return (ids: readonly string[], values: ReadonlyMap<string, Entry>, port: string): Float64Array => {
    const numbers = numbersFor(ids, values, port, 'value');
    const k = numbers.findIndex((x) => !fit(x));
    return k < 0 ? numbers : refuse(port, `the value of ${quote(ids[k])} is ${numbers[k]}; expected ${expected}.`);
  };
}

export const amountsFor = numbersThat((x) => x >= 0, '0 or more');

export const ranksFor = numbersThat((x) => Number.isInteger(x) && x >= 1, 'a whole number from 1');

/** Equal values keep their order. */
export function byValue(values: ReadonlyMap<string, number>, order: 'increasing' | 'decreasing'): Map<string, number> {
  return new Map([...values].sort(([, a], [, b]) => (order === 'increasing' ? a - b : b - a)));
}

/** Several values for each alternative, and the id of the first, the second and so on. */
export interface ValueLists {
  readonly valueIds: readonly string[];
  readonly lists: ReadonlyMap<string, readonly Value[]>;
}

export function listsOutput(description: string): Output<ValueLists, 'alternativesValues'> {
  return new Output('alternativesValues', { description, lists: true }, ({ valueIds, lists }: ValueLists) => ({
    fragments: [
      fragment('alternativesValues', lists, { valueIds: new Map(Array.from(lists.keys(), (id) => [id, valueIds])) }),
    ],
  }));
}
