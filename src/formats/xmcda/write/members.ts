import { quote } from '../../../model/errors.js';
import { type Fragment, fragmentsOf, type Member, type Naming } from '../../../model/fragment.js';
import { isList, numberOf, type Value } from '../../../model/value.js';
import { element } from '../../xml/write.js';
import { lines, list, named, optional } from './markup.js';
import type { Target } from './target.js';
import { type Plural, SINGULAR } from '../vocabulary.js';
import { type CriteriaPart, writeByCriterion } from './criteria.js';
import { writeValue } from './values.js';

/** A list of members; `inner` gives what XMCDA 2 keeps inside each. */
export function writeMembers(
  plural: Plural,
  members: readonly Member[],
  naming: Naming,
  inner?: (id: string) => string,
): string {
  const records = lines(members, (member) => {
    const type = plural === 'alternatives' ? optional('type', member.type) : '';
    return named(SINGULAR[plural], member, type + optional('active', member.active) + (inner?.(member.id) ?? ''));
  });
  return list(plural, naming, records);
}

/** From XMCDA 3 on, a document has one list of each kind. */
export function writeMergedMembers(plural: Plural, fragments: readonly Fragment[], target: Target): string {
  const lists = fragmentsOf(fragments, plural);
  const members = new Map<string, Member>();
  for (const member of lists.flatMap(({ content }) => content)) {
    const known = members.get(member.id);
    const fields = Object.entries(member).filter(([, value]) => value !== undefined);
    if (known && fields.some(([field, value]) => (known[field as keyof Member] ?? value) !== value)) {
      target.cannotHold(`two different entries for the ${SINGULAR[plural]} ${quote(member.id)}`);
    }
    members.set(member.id, known ? { ...known, ...Object.fromEntries(fields) } : member);
  }
  return writeMembers(plural, [...members.values()], target.shared(lists));
}

/** The XMCDA 2 `criteria`, with the scales, thresholds and functions inside. */
export function writeCriteriaWithParts(
  lists: readonly Fragment<'criteria'>[],
  parts: readonly CriteriaPart[],
  target: Target,
): string[] {
  const isOfList = (part: CriteriaPart): boolean => part.id !== undefined && lists.some(({ id }) => id === part.id);
  if (lists.length > 1 && new Set(lists.map(({ id }) => id)).size === lists.length && parts.every(isOfList)) {
    return lists.flatMap((one) =>
      writeCriteriaWithParts(
        [one],
        parts.filter(({ id }) => id === one.id),
        target,
      ),
    );
  }
  const inner = new Map<string, Map<string, string>>();
  for (const part of parts) {
    writeByCriterion(part, target, (id, content) => {
      const byTag = inner.get(id) ?? new Map<string, string>();
      if (byTag.has(part.tag)) target.cannotHold(`several ${part.tag} for one criterion`);
      inner.set(id, byTag.set(part.tag, content));
      return '';
    });
  }
  function takeInner(id: string): string {
    const content = [...(inner.get(id)?.values() ?? [])].join('');
    inner.delete(id);
    return content;
  }

  const listed = new Set(lists.flatMap(({ content }) => content.map(({ id }) => id)));
  const unlisted = [...inner.keys()].filter((id) => !listed.has(id));
  if (lists.length === 0)
    return [
      writeMembers(
        'criteria',
        unlisted.map((id) => ({ id })),
        target.shared(parts),
        takeInner,
      ),
    ];
  for (const part of parts) target.keep(lists[0], part, part.tag);
  // A criterion that the list leaves out takes no part, and must not begin to because it has a scale.
  const inactive = unlisted.map((id) => ({ id, active: false }));
  return lists.map((one, k) =>
    writeMembers('criteria', k === 0 ? [...one.content, ...inactive] : one.content, one, takeInner),
  );
}

/** The values that XMCDA 2 can keep as the `rank` of the categories beside them: unnamed whole numbers from 1. */
export function ranksAmong(fragments: readonly Fragment[]): Fragment<'categoriesValues'> | undefined {
  const categories = new Set(
    fragmentsOf(fragments, 'categories').flatMap(({ content }) => content.map(({ id }) => id)),
  );
  const candidates = fragmentsOf(fragments, 'categoriesValues').filter(
    ({ id, name, concept, comment, content }) =>
      (id ?? name ?? concept ?? comment) === undefined &&
      [...content].every(([category, value]) => {
        const rank = isList(value) ? 0 : (numberOf(value) ?? 0);
        return categories.has(category) && Number.isInteger(rank) && rank >= 1;
      }),
  );
  return candidates.length === 1 ? candidates[0] : undefined;
}

export function writeRankedCategories(
  categories: Fragment<'categories'>,
  ranks: Fragment<'categoriesValues'> | undefined,
  target: Target,
): string {
  return writeMembers('categories', categories.content, categories, (id) =>
    ranks?.content.has(id) ? element('rank', writeValue(ranks.content.get(id) as Value, target)) : '',
  );
}
