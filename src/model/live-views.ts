/** The keys of a map as a set that follows its changes and offers no way to make any. */
export class LiveKeys<Key> implements ReadonlySet<Key> {
  readonly #map: ReadonlyMap<Key, unknown>;

  constructor(map: ReadonlyMap<Key, unknown>) {
    this.#map = map;
  }

  get size(): number {
    return this.#map.size;
  }

  has(key: Key): boolean {
    return this.#map.has(key);
  }

  keys(): SetIterator<Key> {
    return this.#map.keys();
  }

  values(): SetIterator<Key> {
    return this.keys();
  }

  *entries(): SetIterator<[Key, Key]> {
    for (const key of this) yield [key, key];
  }

  [Symbol.iterator](): SetIterator<Key> {
    return this.keys();
  }

  forEach(visit: (value: Key, key: Key, set: ReadonlySet<Key>) => void, thisArg?: unknown): void {
    for (const key of this) visit.call(thisArg, key, key, this);
  }

  /** Without it, Node.js would print an empty object. */
  [Symbol.for('nodejs.util.inspect.custom')](): Set<Key> {
    return new Set(this);
  }
}

/** An array that follows the changes of `list`. Changing it throws a `TypeError`, as for a frozen one. */
export function liveList<T>(list: T[]): readonly T[] {
  const deny = (): boolean => false;
  return new Proxy(list, {
    set: deny,
    defineProperty: deny,
    deleteProperty: deny,
    preventExtensions: deny,
    setPrototypeOf: deny,
  });
}
