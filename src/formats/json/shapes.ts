// Readers of the plain shapes that every JSON form is made of.
import { InvalidInputError, quote } from '../../model/errors.js';
import { canonicalId } from '../../model/ids.js';
import { didYouMean } from '../../model/suggest.js';
import { isJsonObject, keysOf } from './parse.js';

/** Says where a piece of JSON stands. It is a function, since a large table should not pay for words that it never needs. */
export type Where = () => string;
export type Reader<T> = (json: unknown, where: Where) => T;

function show(json: unknown): string {
  if (typeof json === 'string') return quote(json);
  if (Array.isArray(json)) return `a list of ${json.length}`;
  if (json === undefined) return 'missing';
  return typeof json === 'object' && json !== null ? 'an object' : String(json);
}

export function unexpected(json: unknown, where: Where, expected: string): never {
  throw new InvalidInputError(`${where()} is ${show(json)}; expected ${expected}.`);
}

export const number: Reader<number> = (json, where) =>
  typeof json === 'number' && Number.isFinite(json) ? json : unexpected(json, where, 'a finite number');

export const id: Reader<string> = (json, where) =>
  (typeof json === 'string' && canonicalId(json)) || unexpected(json, where, 'an id: a string that is not empty');

export function list(json: unknown, where: Where, expected: string, length?: number): readonly unknown[] {
  return Array.isArray(json) && json.length === (length ?? json.length) ? json : unexpected(json, where, expected);
}

export function fields(json: unknown, where: Where, names: readonly string[]): Readonly<Record<string, unknown>> {
  const expected = `an object with ${names.join(', ')}`;
  if (!isJsonObject(json)) unexpected(json, where, expected);
  const stray = Object.keys(json).find((key) => !names.includes(key));
  if (stray === undefined) return json;
  throw new InvalidInputError(`${where()} has ${quote(stray)}; expected ${expected}.${didYouMean(stray, names)}`);
}

export function distinct(names: readonly unknown[], where: Where): string[] {
  const ids = new Set<string>();
  for (const name of names) {
    const one = id(name, () => `an id in ${where()}`);
    if (ids.has(one)) throw new InvalidInputError(`${quote(one)} is repeated in ${where()}.`);
    ids.add(one);
  }
  return [...ids];
}

export function byId<T>(read: Reader<T>, what: string): Reader<Map<string, T>> {
  return (json, where) => {
    if (!isJsonObject(json)) unexpected(json, where, `an object that gives each id its ${what}`);
    const keys = keysOf(json);
    return new Map(
      distinct(keys, where).map((key, k) => [key, read(json[keys[k]], () => `the ${what} of ${quote(key)}`)]),
    );
  };
}
