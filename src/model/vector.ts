import { ArgumentError } from './errors.js';
import { distinctIds, positionsOf } from './ids.js';

/** A number for each id, such as scores or weights: a read-only map that keeps its numbers in one array. */
export class Vector implements ReadonlyMap<string, number> {
  readonly ids: readonly string[];

  /** Takes over `numbers`, which the caller must not change afterwards. */
  constructor(
    ids: readonly string[],
    readonly numbers: Float64Array,
  ) {
    if (ids.length !== numbers.length) throw new ArgumentError(`${ids.length} ids but ${numbers.length} numbers`);
    this.ids = distinctIds(ids);
  }

  get size(): number {
    return this.ids.length;
  }

  has(id: string): boolean {
    return positionsOf(this.ids).has(id);
  }

  get(id: string): number | undefined {
    const position = positionsOf(this.ids).get(id);
    return position === undefined ? undefined : this.numbers[position];
  }

  keys(): MapIterator<string> {
    return this.ids.values();
  }

  values(): MapIterator<number> {
    return this.numbers.values();
  }

  *entries(): MapIterator<[string, number]> {
    for (let i = 0; i < this.ids.length; i++) yield [this.ids[i], this.numbers[i]];
  }

  [Symbol.iterator](): MapIterator<[string, number]> {
    return this.entries();
  }

  forEach(visit: (value: number, id: string, vector: Vector) => void): void {
    this.ids.forEach((id, i) => visit(this.numbers[i], id, this));
  }
}
