// For the methods whose criteria come from lists of judgements, and not from a table.
import { refuse } from '../../model/errors.js';
import { activeIds, type Member } from '../../model/fragment.js';
import { checkField, kinds } from '../common/fields.js';

/** The ids of the lists; with `criteria`, its active members. They come in the order of the first list, that of `port`. */
export function criteriaListed(
  lists: readonly ReadonlyMap<string, unknown>[],
  criteria: readonly Member[] | undefined,
  port: string,
): string[] {
  checkField(criteria, 'criteria', kinds.members);
  const active = new Set(criteria ? activeIds(criteria) : lists.flatMap((list) => [...list.keys()]));
  const ids = [...new Set([...lists[0].keys(), ...active])].filter((id) => active.has(id));
  return ids.length > 0 ? ids : refuse(criteria ? 'criteria' : port, 'no criterion takes part.');
}
