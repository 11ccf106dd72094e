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

/** From here on, the index costs several times the time and memory of a check for repeats, and is made on demand. */
const LONG_LIST = 10_000;
const distinctLists = new WeakSet<readonly string[]>();

/** Whether no two ids share a hash of 52 bits, which proves them distinct. */
function haveDistinctHashes(ids: readonly string[]): boolean {
  const hashes = new Float64Array(ids.length);
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i];
    let [low, high] = [0x811c9dc5 | 0, id.length];
    for (let k = 0; k < id.length; k++) {
      low = Math.imul(low ^ id.charCodeAt(k), 0x01000193);
      high = Math.imul(high ^ (low >>> 9), 0x5bd1e995);
    }
    hashes[i] = (high >>> 12) * 2 ** 32 + (low >>> 0);
  }
  return hashes.sort().every((hash, i) => hash !== hashes[i + 1]);
}

/** `ids` itself if it is already such a list, else a frozen copy that is checked for repeats. */
export function distinctIds(ids: readonly string[]): readonly string[] {
  if (distinctLists.has(ids)) return ids;
  const list = Object.isFrozen(ids) ? ids : Object.freeze([...ids]);
  if (list.length >= LONG_LIST && haveDistinctHashes(list)) distinctLists.add(list);
  else positionsOf(list);
  return list;
}

/** The order of code points, which is the same in every locale. */
export function compareIds(a: string, b: string): number {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  return (a.codePointAt(k) ?? -1) - (b.codePointAt(k) ?? -1);
}
