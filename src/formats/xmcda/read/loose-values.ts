import { fragment, type Fragment, type Naming } from '../../../model/fragment.js';
import type { Entry } from '../../../model/value.js';
import type { Reading } from './context.js';

type ValuesTag = 'alternativesValues' | 'criteriaValues';

/** The values of single members that a fragment holds, if it holds nothing else. */
function looseValuesIn(one: Fragment): [ValuesTag, Naming, ReadonlyMap<string, Entry>] | undefined {
  if (one.tag === 'alternativeValue' || one.tag === 'criterionValue') {
    const { tag, content, ...naming } = one;
    if (content.members.length !== 1) return undefined;
    const values = new Map([[content.members[0], content.value]]);
    return [tag === 'criterionValue' ? 'criteriaValues' : 'alternativesValues', naming, values];
  }
  if (one.tag !== 'criteriaSets' || one.content.length !== 1) return undefined;
  const [{ members, values, ...naming }] = one.content;
  return values?.size === members.length ? ['criteriaValues', naming, values] : undefined;
}

/**
 * Makes lists of the values that stand outside one: each alone under the root, or within a set of criteria, where jMCDA
 * keeps its weights. Those of one concept go together. For a service, a list that is written as such comes first.
 */
export function gatherLooseValues(fragments: readonly Fragment[], reading: Reading): Fragment[] {
  const listed = new Set(reading.options.converting ? [] : fragments.map(({ tag }) => tag));
  const lists = new Map<string, Map<string, Entry>>();
  return fragments.flatMap((one) => {
    const [tag, naming, values] = looseValuesIn(one) ?? [];
    if (!tag || !values || !reading.seeks(tag) || listed.has(tag)) return reading.wants(one.tag) ? one : [];
    const key = JSON.stringify([tag, naming]);
    const list = lists.get(key);
    if (list && [...values.keys()].every((id) => !list.has(id))) {
      values.forEach((entry, id) => list.set(id, entry));
      return [];
    }
    const started = new Map(values);
    lists.set(key, started);
    return fragment(tag, started, naming);
  });
}
