import { type Fragment, fragmentsOf, type MemberSet, type SetReference } from '../../../model/fragment.js';
import { element, escapeText } from '../../xml/write.js';
import { type Plural, SINGULAR } from '../vocabulary.js';
import { lines, list, named, reference } from './markup.js';
import type { Target } from './target.js';
import { writeEntry } from './values.js';

export function writeSet(plural: Plural, set: MemberSet, target: Target): string {
  const elements = set.members.map((id) => {
    const entry = set.values?.get(id);
    return element('element', reference(SINGULAR[plural], id) + (entry === undefined ? '' : writeEntry(entry, target)));
  });
  return named(`${plural}Set`, set, elements.join(''));
}

/** The sets of one kind in a document. From XMCDA 3 on they stand in one list, and whatever is about a set names it. */
export class SetList {
  private readonly given: readonly Fragment<`${Plural}Sets`>[];
  private readonly sets: MemberSet[] = [];
  private readonly listed: Set<string | undefined>;
  /** With the ids of sets that stand in another document, which a new set must not take. */
  private readonly taken: Set<string | undefined>;
  private readonly idsByMembers = new Map<string, string>();

  constructor(
    readonly plural: Plural,
    fragments: readonly Fragment[],
    readonly target: Target,
  ) {
    this.given = fragmentsOf(fragments, `${plural}Sets`);
    const sets = this.given.flatMap(({ content }) => content);
    this.listed = new Set(sets.map(({ id }) => id));
    this.taken = new Set([...this.listed, ...referencesIn(fragments, plural).map(({ setId }) => setId)]);
    for (const set of sets) this.add(set);
  }

  /** The element that stands for a set: its id or, in XMCDA 2, the set itself. A new set is added to the list. */
  reference({ members, setId }: SetReference): string {
    const naming = (id = ''): string => element(`${this.plural}SetID`, escapeText(id));
    if (!members || (setId !== undefined && this.listed.has(setId))) return naming(setId);
    if (this.target.family === 2) return writeSet(this.plural, { id: setId, members }, this.target);
    return naming(this.idsByMembers.get(JSON.stringify(members)) ?? this.add({ id: setId, members }));
  }

  /** The list requires ids, so a set that has none gets one. */
  private add(set: MemberSet): string {
    let id = set.id;
    for (let number = this.sets.length + 1; id === undefined; number++) {
      if (!this.taken.has(`set${number}`)) id = `set${number}`;
    }
    this.taken.add(id);
    if (this.target.family > 2) this.listed.add(id);
    this.idsByMembers.set(JSON.stringify(set.members), id);
    this.sets.push({ ...set, id });
    return id;
  }

  write(): string {
    const records = lines(this.sets, (set) => writeSet(this.plural, set, this.target));
    return list(`${this.plural}Sets`, this.target.shared(this.given), records);
  }
}

function referencesIn(fragments: readonly Fragment[], plural: Plural): SetReference[] {
  return [
    ...fragmentsOf(fragments, `${plural}SetsValues`).flatMap(({ content }) => content),
    ...fragmentsOf(fragments, `${plural}SetsMatrix`).flatMap(({ content }) =>
      content.flatMap(({ row, column }) => [row, column]),
    ),
    ...fragmentsOf(fragments, `${plural}LinearConstraints`).flatMap(({ content }) =>
      content.flatMap(({ terms }) => terms.flatMap(({ set }) => set ?? [])),
    ),
  ];
}

export function writeSetValues(values: Fragment<`${Plural}SetsValues`>, sets: SetList): string {
  const { plural, target } = sets;
  const name = target.family === 2 ? `${SINGULAR[plural]}Value` : target.record(`${plural}SetValue`);
  const records = lines(values.content, (record) => {
    const entry = writeEntry(record.value, target);
    return entry && named(name, record, sets.reference(record) + entry);
  });
  return list(target.family === 2 ? `${plural}Values` : values.tag, target.ofValues(plural, values), records);
}

export function writeLoneValue(lone: Fragment<'alternativeValue' | 'criterionValue'>, sets: SetList): string {
  const { plural, target } = sets;
  if (target.family > 2) return writeSetValues({ ...lone, tag: `${plural}SetsValues`, content: [lone.content] }, sets);
  const { members } = lone.content;
  const value = writeEntry(lone.content.value, target);
  const ids =
    members.length > (lone.asSet ? 0 : 1)
      ? [sets.reference({ members })]
      : members.map((id) => reference(SINGULAR[plural], id));
  return value && named(lone.tag, lone, ids.join('') + value);
}

export function writeSetPairs(relation: Fragment<`${Plural}SetsMatrix`>, sets: SetList): string {
  const { plural, target } = sets;
  const pairs = relation.content.map(({ row, column, value }) => ({
    initial: sets.reference(row),
    terminal: sets.reference(column),
    entry: value === undefined ? '' : writeEntry(value, target),
  }));
  if (target.family === 2) {
    const records = lines(pairs, ({ initial, terminal, entry }) =>
      element('pair', element('initial', initial) + element('terminal', terminal) + entry),
    );
    return named(`${plural}Comparisons`, relation, element('pairs', records));
  }
  const holds = plural === 'alternatives' ? '' : writeEntry(true, target);
  const rows = new Map<string, string>();
  for (const { initial, terminal, entry } of pairs) {
    rows.set(initial, (rows.get(initial) ?? '') + element('column', terminal + (entry || holds)));
  }
  return list(
    relation.tag,
    relation,
    lines(rows, ([row, cells]) => element('row', row + cells)),
  );
}
