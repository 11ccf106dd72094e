import type { Scale, Threshold } from '../../model/criteria.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import {
  type Assignment,
  type Contents,
  fragment,
  type Fragment,
  type Member,
  type Pair,
  type Relation,
  type Tag,
} from '../../model/fragment.js';
import { canonicalId } from '../../model/ids.js';
import { OrderedInterval, type PreferenceDirection } from '../../model/ordered-interval.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { gridRelation, keepingIds } from '../../model/relation.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry, Point, Value } from '../../model/value.js';
import type { JsonForms } from './forms.js';
import { isJsonObject, keysOf } from './parse.js';

/** Says where a piece of JSON stands. It is a function, since a large table should not pay for words that it never needs. */
type Where = () => string;
type Reader<T> = (json: unknown, where: Where) => T;

function show(json: unknown): string {
  if (typeof json === 'string') return quote(json);
  if (Array.isArray(json)) return `a list of ${json.length}`;
  if (json === undefined) return 'missing';
  return typeof json === 'object' && json !== null ? 'an object' : String(json);
}

function unexpected(json: unknown, where: Where, expected: string): never {
  throw new InvalidInputError(`${where()} is ${show(json)}; expected ${expected}.`);
}

const number: Reader<number> = (json, where) =>
  typeof json === 'number' && Number.isFinite(json) ? json : unexpected(json, where, 'a finite number');

const id: Reader<string> = (json, where) =>
  (typeof json === 'string' && canonicalId(json)) || unexpected(json, where, 'an id: a string that is not empty');

function list(json: unknown, where: Where, expected: string, length?: number): readonly unknown[] {
  return Array.isArray(json) && json.length === (length ?? json.length) ? json : unexpected(json, where, expected);
}

function fields(json: unknown, where: Where, names: readonly string[]): Readonly<Record<string, unknown>> {
  const expected = `an object with ${names.join(', ')}`;
  if (!isJsonObject(json)) unexpected(json, where, expected);
  const stray = Object.keys(json).find((key) => !names.includes(key));
  if (stray === undefined) return json;
  throw new InvalidInputError(`${where()} has ${quote(stray)}; expected ${expected}.${didYouMean(stray, names)}`);
}

function distinct(names: readonly unknown[], where: Where): string[] {
  const ids = new Set<string>();
  for (const name of names) {
    const one = id(name, () => `an id in ${where()}`);
    if (ids.has(one)) throw new InvalidInputError(`${quote(one)} is repeated in ${where()}.`);
    ids.add(one);
  }
  return [...ids];
}

function byId<T>(read: Reader<T>, what: string): Reader<Map<string, T>> {
  return (json, where) => {
    if (!isJsonObject(json)) unexpected(json, where, `an object that gives each id its ${what}`);
    const keys = keysOf(json);
    return new Map(
      distinct(keys, where).map((key, k) => [key, read(json[keys[k]], () => `the ${what} of ${quote(key)}`)]),
    );
  };
}

const value: Reader<Value> = (json, where) => {
  if (json === null || typeof json === 'boolean') return json;
  if (typeof json === 'string') return json.normalize('NFC');
  if (!isJsonObject(json)) return number(json, where);
  const ends = fields(json, where, ['lower', 'upper']);
  const [lower, upper] = ['lower', 'upper'].map((end) => number(ends[end], () => `"${end}" in ${where()}`));
  if (lower > upper)
    throw new InvalidInputError(`${where()} runs from ${lower} down to ${upper}; expected lower ≤ upper.`);
  return { kind: 'interval', lower, upper };
};

const entry: Reader<Entry> = (json, where) =>
  Array.isArray(json) ? json.map((one) => value(one, where)) : value(json, where);

const members: Reader<Member[]> = (json, where) =>
  distinct(list(json, where, 'a list of ids'), where).map((one) => ({ id: one }));

interface Grid {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly entryAt: (i: number, j: number) => Entry | undefined;
}

const grid: Reader<Grid> = (json, where) => {
  const table = fields(json, where, ['columns', 'rows', 'id']);
  const columns = distinct(
    list(table.columns, () => '"columns"', 'a list of ids'),
    () => '"columns"',
  );
  const expected = `a list of ${columns.length}, one for each column`;
  const byRow = byId((row, at) => list(row, at, expected, columns.length), 'row')(table.rows, () => '"rows"');
  const [rows, cells] = [[...byRow.keys()], [...byRow.values()]];
  const entryAt = (i: number, j: number): Entry | undefined => {
    const cell = cells[i][j];
    if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
    return cell === null ? undefined : entry(cell, () => `the value of ${quote(rows[i])} on ${quote(columns[j])}`);
  };
  return { rows, columns, entryAt };
};

const table: Reader<PerformanceTable> = (json, where) => {
  const { rows, columns, entryAt } = grid(json, where);
  return PerformanceTable.of(rows, columns, entryAt);
};

const relation: Reader<Relation> = (json, where) => {
  const { rows, columns, entryAt } = grid(json, where);
  const transposed = PerformanceTable.of(columns, rows, (j, i) => entryAt(i, j));
  if (transposed.others.size === 0) return gridRelation(rows, columns, transposed.numbers);
  const pairs = rows.flatMap((row, i) => columns.map((column, j): Pair => ({ row, column, value: entryAt(i, j) })));
  return keepingIds(
    pairs.filter((pair) => pair.value !== undefined),
    [...rows, ...columns],
  );
};

const direction: Reader<PreferenceDirection> = (json, where) => {
  const word = typeof json === 'string' ? json.trim().toLowerCase() : json;
  return word === 'min' || word === 'max' ? word : unexpected(json, where, '"min" or "max"');
};

const scale: Reader<Scale> = (json, where) => {
  if (!isJsonObject(json)) return OrderedInterval.newDirection(direction(json, where));
  const given = fields(json, where, 'labels' in json ? ['direction', 'labels'] : ['direction', 'minimum', 'maximum']);
  const field = <T>(name: string, read: Reader<T>): T | undefined =>
    (given[name] ?? null) === null ? undefined : read(given[name], () => `"${name}" in ${where()}`);
  const [way, labels] = [field('direction', direction), field('labels', byId(number, 'value'))];
  if (labels) return { kind: 'qualitative', direction: way, labels };
  const [minimum, maximum] = [field('minimum', number) ?? -Infinity, field('maximum', number) ?? Infinity];
  if (minimum > maximum)
    throw new InvalidInputError(`${where()} has a minimum of ${minimum}, above its maximum of ${maximum}.`);
  return new OrderedInterval(way, minimum, maximum);
};

const threshold: Reader<Threshold> = (json, where) => {
  if (!isJsonObject(json)) return number(json, where);
  const { type, ...parts } = fields(json, where, ['slope', 'intercept', 'type']);
  const [slope, intercept] = ['slope', 'intercept'].map((part) => number(parts[part], () => `"${part}" in ${where()}`));
  if (type === undefined) return { slope, intercept };
  if (type === 'direct' || type === 'inverse') return { slope, intercept, type };
  return unexpected(type, () => `"type" in ${where()}`, '"direct" or "inverse"');
};

const thresholds: Reader<Map<string, Threshold>> = (json, where) => {
  const given = [...byId((one) => one, 'threshold')(json, where)].filter(([, one]) => one !== null);
  return new Map(given.map(([concept, one]) => [concept, threshold(one, () => `${quote(concept)} in ${where()}`)]));
};

function pairOf<T>(read: Reader<T>, expected: string): Reader<[T, T]> {
  return (json, where) => {
    const [first, second] = list(json, where, expected, 2);
    return [read(first, where), read(second, where)];
  };
}

const points: Reader<Point[]> = (json, where) =>
  list(json, where, 'a list of points').map((point) => pairOf(number, '[x, y]')(point, () => `a point in ${where()}`));

const categoryPair = pairOf(id, '[lower category, upper category]');

const assignment: Reader<Assignment> = (json, where) => {
  if (!Array.isArray(json)) return id(json, where);
  const [lower, upper] = categoryPair(json, where);
  return { lower, upper };
};

const values = byId(entry, 'value');

const readers: { readonly [T in keyof JsonForms]: Reader<Contents[T]> } = {
  alternatives: members,
  criteria: members,
  categories: members,
  performanceTable: table,
  alternativesMatrix: relation,
  criteriaMatrix: relation,
  alternativesValues: values,
  criteriaValues: values,
  categoriesValues: values,
  criteriaScales: byId(scale, 'scale'),
  criteriaThresholds: byId(thresholds, 'entry'),
  criteriaFunctions: byId(points, 'function'),
  categoriesProfiles: (json, where) =>
    Array.from(byId(categoryPair, 'limits')(json, where), ([profile, [lower, upper]]) => ({ profile, lower, upper })),
  alternativesAssignments: byId(assignment, 'category'),
  programParameters: (json, where) => Array.from(values(json, where), ([name, one]) => ({ id: name, value: one })),
};

/** Reads the JSON form of a tag. A list of matrices, each with its `id`, gives a fragment for each. */
export function readJson(json: unknown, tag: Tag): Fragment[] {
  if (!Object.hasOwn(readers, tag))
    throw new InvalidInputError(`${tag} has no JSON form; send an XMCDA document as a string.`);
  const isMatrix = tag.endsWith('Matrix');
  return (isMatrix && Array.isArray(json) ? (json as unknown[]) : [json]).map((one) => {
    const naming = isMatrix && isJsonObject(one) && 'id' in one ? { id: id(one.id, () => '"id"') } : {};
    return fragment(
      tag,
      readers[tag as keyof JsonForms](one, () => 'the input'),
      naming,
    );
  });
}
