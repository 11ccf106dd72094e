import { quote } from '../../../model/errors.js';
import type { LoneValue, Member, MemberSet } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import type { Element } from './element.js';
import { readBoolean, readEntry } from './values.js';
import { defined, type Reading } from './context.js';
import { ID_TAG, type Plural, SINGULAR } from '../vocabulary.js';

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

function membersOf(set: Element, plural: Plural, reading: Reading): string[] {
  const members = new Set<string>();
  for (const element of set.all('element')) {
    const id = reading.reference(element, SINGULAR[plural]);
    if (members.has(id)) element.fault(`${quote(id)} is repeated in the set`);
    members.add(id);
  }
  return [...members];
}

export function readAlternativesSets(sets: readonly Element[], reading: Reading): MemberSet[] {
  const ids = new Set<string>();
  return reading.list(sets, (set) => {
    const naming = reading.naming(set);
    if (naming.id !== undefined && ids.has(naming.id)) set.fault(`the id ${quote(naming.id)} is repeated`);
    if (naming.id !== undefined) ids.add(naming.id);
    return { ...naming, members: membersOf(set, 'alternatives', reading) };
  });
}

/** Gives the members of the set that an item holds, or names from elsewhere in the document. */
export function setReader(plural: Plural, reading: Reading): (item: Element) => string[] | undefined {
  const tag = `${plural}Set`;
  const sets = new Map<string, Element[]>();
  for (const child of reading.root.children) {
    for (const set of child.name === `${tag}s` ? child.children : [child]) {
      const id = canonicalId(set.attributes.id ?? '');
      if (set.name === tag) sets.set(id, [...(sets.get(id) ?? []), set]);
    }
  }
  return (item) => {
    const reference = item.optional(`${tag}ID`);
    if (!reference) {
      const set = item.optional(tag);
      return set && membersOf(set, plural, reading);
    }
    const id = canonicalId(reference.content());
    const found = sets.get(id) ?? [];
    if (found.length !== 1) reference.fault(`${found.length} sets in the document have the id ${quote(id)}`);
    found[0].used = (found[0].parent as Element).used = true;
    return membersOf(found[0], plural, reading);
  };
}

/** Reads values that are about a set, one member or none. */
export function loneValueReader(plural: Plural, reading: Reading): (item: Element) => LoneValue | undefined {
  const kind = SINGULAR[plural];
  const setOf = setReader(plural, reading);
  return (item) => {
    const members = item.optional(ID_TAG[kind]) ? [reading.reference(item, kind)] : (setOf(item) ?? []);
    const value = readEntry(item, reading);
    return value === undefined ? undefined : { members, value };
  };
}
