import { InvalidInputError, quote } from './errors.js';
import type { MemberSet, SetReference } from './fragment.js';

/** The members of a set. One that its own document only names is looked up in `sets`, or refused. */
export function membersOf({ members, setId }: SetReference, sets: readonly MemberSet[] = []): readonly string[] {
  const found = members ?? sets.find(({ id }) => id === setId)?.members;
  if (!found) throw new InvalidInputError(`no set has the id ${quote(setId ?? '')}.`);
  return found;
}

/** Values on sets, each with its members. */
export function resolveSets<T extends SetReference>(
  items: readonly T[],
  sets: readonly MemberSet[] = [],
): (T & { readonly members: readonly string[] })[] {
  return items.map((item) => ({ ...item, members: membersOf(item, sets) }));
}
