// Ports that hold several tables or matrices, each under an id.
import { fragmentsInput } from '../src/engine/declare.js';
import { InvalidInputError, quote } from '../src/model/errors.js';

/** The contents by their ids, each of which names an `owner`: a criterion, a member. */
export function byId<T>(
  fragments: readonly { readonly id?: string; readonly content: T }[],
  owner: string,
): Map<string, T> {
  const contents = new Map<string, T>();
  for (const { id, content } of fragments) {
    if (id === undefined)
      throw new InvalidInputError(`table ${contents.size + 1} has no id; expected that of its ${owner}.`);
    if (contents.has(id)) throw new InvalidInputError(`the ${owner} ${quote(id)} has two tables; expected one.`);
    contents.set(id, content);
  }
  return contents;
}

export const tablesByMember = fragmentsInput('performanceTable', 'For each member, a table with the member as its id.')
  .with({ each: 'member' })
  .map((tables) => byId(tables, 'member'));
