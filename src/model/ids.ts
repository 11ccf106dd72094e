import { ArgumentError, quote } from './errors.js';

/** The form in which every reader keeps an id, so that composed and decomposed accents match. */
export function canonicalId(text: string): string {
  return text.trim().normalize('NFC');
}

const positionsByList = new WeakMap<readonly string[], ReadonlyMap<string, number>>();

/** Where each id stands. A table and all that is computed from it share one list, and so one index. */
export function positionsOf(ids: readonly string[]): ReadonlyMap<string, number> {
  const known = positionsByList.get(ids);
  if (known) return known;
  const positions = new Map<string, number>();
  ids.forEach((id, position) => {
    if (positions.set(id, position).size === position) throw new ArgumentError(`the id ${quote(id)} is repeated`);
  });
  positionsByList.set(ids, positions);
  return positions;
}

/** `ids` itself if it is already such a list, else a frozen copy that is checked for repeats. */
export function distinctIds(ids: readonly string[]): readonly string[] {
  const list = Object.isFrozen(ids) ? ids : Object.freeze([...ids]);
  positionsOf(list);
  return list;
}

/** The order of code points, which is the same in every locale. */
export function compareIds(a: string, b: string): number {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  return (a.codePointAt(k) ?? -1) - (b.codePointAt(k) ?? -1);
}
