import { ArgumentError } from './errors.js';
import { distinctIds, positionsOf } from './ids.js';
import { type Entry, integer } from './value.js';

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

/** A vector's numbers as values that XMCDA holds as `integer`. They are made when asked for, as there may be millions. */
export class IntegerVector implements ReadonlyMap<string, Entry> {
  constructor(readonly vector: Vector) {}

  get size(): number {
    return this.vector.size;
  }

  has(id: string): boolean {
    return this.vector.has(id);
  }

  get(id: string): Entry | undefined {
    const number = this.vector.get(id);
    return number === undefined ? undefined : integer(number);
  }

  keys(): MapIterator<string> {
    return this.vector.keys();
  }

  *values(): MapIterator<Entry> {
    for (const number of this.vector.numbers) yield integer(number);
  }

  *entries(): MapIterator<[string, Entry]> {
    for (const [id, number] of this.vector) yield [id, integer(number)];
  }

  [Symbol.iterator](): MapIterator<[string, Entry]> {
    return this.entries();
  }

  forEach(visit: (value: Entry, id: string, vector: IntegerVector) => void): void {
    this.vector.forEach((number, id) => visit(integer(number), id, this));
  }
}

/** The vector that holds these values, if one does. */
export function vectorOf(values: unknown): Vector | undefined {
  return values instanceof IntegerVector ? values.vector : values instanceof Vector ? values : undefined;
}
