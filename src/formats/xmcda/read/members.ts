import type { Member } from '../../../model/fragment.js';
import type { Element } from './element.js';
import { readBoolean } from './values.js';
import { defined, type Reading } from './context.js';
import { type Plural, SINGULAR } from '../vocabulary.js';

export function readMember(element: Element, id: string, reading: Reading): Member {
  const active = element.optional('active');
  const details = defined({
    id,
    active: active && readBoolean(active),
    type: element.optional('type')?.keyword(['real', 'fictive'] as const),
  });
  // Not a spread with more fields, which is slow in a long list.
  return Object.assign(reading.naming(element), details);
}

export function readMembers(list: Element, plural: Plural, reading: Reading): Member[] {
  const kind = SINGULAR[plural];
  return [...reading.keyed(list.all(kind), kind, (element, id) => readMember(element, id, reading)).values()];
}
