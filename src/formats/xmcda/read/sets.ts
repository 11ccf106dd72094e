import { quote } from '../../../model/errors.js';
import {
  fragment,
  type Fragment,
  type LoneValue,
  type MemberSet,
  type ProgramParameter,
  type SetPair,
  type SetReference,
  type SetValue,
} from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import type { Entry } from '../../../model/value.js';
import { ID_TAG, type Plural, SINGULAR } from '../vocabulary.js';
import { defined, type Reading } from './context.js';
import type { Element } from './element.js';
import { entryOf, readEntry, readValue, valueElements } from './values.js';

function membersIn(set: Element, plural: Plural, reading: Reading): string[] {
  const members = new Set<string>();
  for (const element of set.all('element')) {
    const id = reading.reference(element, SINGULAR[plural]);
    if (members.has(id)) element.fault(`${quote(id)} is repeated in the set`);
    members.add(id);
  }
  return [...members];
}

export function readSets(sets: readonly Element[], plural: Plural, reading: Reading): MemberSet[] {
  const ids = new Set<string>();
  return reading.list(sets, (set) => {
    const naming = reading.naming(set);
    if (naming.id !== undefined && ids.has(naming.id)) set.fault(`the id ${quote(naming.id)} is repeated`);
    if (naming.id !== undefined) ids.add(naming.id);
    const members = membersIn(set, plural, reading);
    const values = new Map<string, Entry>();
    set.all('element').forEach((element, k) => {
      const entry = entryOf(valueElements(element), reading);
      if (entry !== undefined) values.set(members[k], entry);
    });
    return values.size > 0 ? { ...naming, members, values } : { ...naming, members };
  });
}

/** What XMCDA 2 sets say of themselves. jMCDA keeps the cut level of a sorting there, beside the weights. */
export function readValuesOfSets(sets: readonly Element[], plural: Plural, reading: Reading): Fragment[] {
  if (!reading.options.converting && !reading.seeks('programParameters')) return [];
  const cuts: ProgramParameter[] = [];
  const values: SetValue[] = [];
  for (const set of sets) {
    reading.list(valueElements(set), (element) => {
      const said = { ...reading.naming(element), value: readValue(element, reading) };
      if (/^majority threshold$/i.test(said.concept ?? '')) cuts.push({ ...said, id: 'lambda' });
      else values.push(defined({ ...said, members: membersIn(set, plural, reading), setId: reading.naming(set).id }));
    });
  }
  return [
    ...(cuts.length > 0 ? [fragment('programParameters', cuts)] : []),
    ...(values.length > 0 ? [fragment(`${plural}SetsValues`, values)] : []),
  ];
}

const setsByRoot = new WeakMap<Element, Map<string, Element[]>>();

function setsNamed(tag: string, id: string, { root }: Reading): Element[] {
  let sets = setsByRoot.get(root);
  if (!sets) {
    setsByRoot.set(root, (sets = new Map<string, Element[]>()));
    for (const set of root.children.flatMap((child) => (child.name.endsWith('Sets') ? child.children : child))) {
      const key = `${set.name} ${canonicalId(set.attributes.id ?? '')}`;
      sets.set(key, [...(sets.get(key) ?? []), set]);
    }
  }
  return sets.get(`${tag} ${id}`) ?? [];
}

/** The set that an item holds or names, if it does. */
export function readSetReference(item: Element, plural: Plural, reading: Reading): SetReference | undefined {
  const tag = `${plural}Set`;
  const reference = item.optional(`${tag}ID`);
  if (!reference) {
    const set = item.optional(tag);
    return set && { members: membersIn(set, plural, reading) };
  }
  const setId = canonicalId(reference.content()) || reference.fault(`<${reference.name}> is empty`);
  const found = setsNamed(tag, setId, reading);
  if (found.length === 0) return { setId };
  if (found.length > 1) reference.fault(`${found.length} sets in the document have the id ${quote(setId)}`);
  found[0].used = (found[0].parent as Element).used = true;
  return { members: membersIn(found[0], plural, reading), setId };
}

/** The same where the set must stand in this document. */
export function readSetMembers(item: Element, plural: Plural, reading: Reading): readonly string[] | undefined {
  const set = readSetReference(item, plural, reading);
  if (!set || set.members) return set?.members;
  return item.one(`${plural}SetID`).fault(`0 sets in the document have the id ${quote(set.setId ?? '')}`);
}

/** Among sets, XMCDA 2 lets one id stand for the set of that member alone, and none for the empty set. */
function subjectOf(item: Element, plural: Plural, reading: Reading): SetReference {
  const kind = SINGULAR[plural];
  if (item.optional(ID_TAG[kind])) return { members: [reading.reference(item, kind)] };
  return readSetReference(item, plural, reading) ?? { members: [] };
}

export function readLoneValue(item: Element, plural: Plural, reading: Reading): LoneValue | undefined {
  const members = subjectOf(item, plural, reading).members ?? readSetMembers(item, plural, reading) ?? [];
  const value = readEntry(item, reading);
  return value === undefined ? undefined : { members, value };
}

export function readSetValues(list: Element, plural: Plural, reading: Reading): SetValue[] {
  const records = list.all(`${SINGULAR[plural]}Value`, `${plural}SetValue`, `${plural}SetValues`);
  return reading.list(records, (record) => {
    const set = subjectOf(record, plural, reading);
    const value = readEntry(record, reading);
    return value === undefined ? undefined : { ...reading.naming(record), ...set, value };
  });
}

/** Rows, or XMCDA 2 pairs, whose ends are sets. */
export function readSetPairs(relation: Element, plural: Plural, reading: Reading): SetPair[] {
  const pair = (initial: Element, terminal: Element, cell: Element): SetPair =>
    defined({
      row: subjectOf(initial, plural, reading),
      column: subjectOf(terminal, plural, reading),
      value: entryOf(valueElements(cell), reading),
    });
  const pairs = relation.all('pairs').flatMap((list) => list.all('pair'));
  return [
    ...reading.list(pairs, (one) => pair(one.one('initial'), one.one('terminal'), one)),
    ...relation.all('row').flatMap((row) => reading.list(row.all('column'), (cell) => pair(row, cell, cell))),
  ];
}
