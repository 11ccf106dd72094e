import type { Scale, Threshold } from '../../model/criteria.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import {
  type Assignment,
  type Contents,
  fragment,
  type Fragment,
  type HierarchyNode,
  type LinearConstraint,
  type Member,
  type Pair,
  type Relation,
  type SetValue,
  type Tag,
} from '../../model/fragment.js';
import { treeOf } from '../../model/hierarchy.js';
import { OrderedInterval, type PreferenceDirection } from '../../model/ordered-interval.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { gridRelation, keepingIds } from '../../model/relation.js';
import { type Entry, fuzzyNumber, type Point, type Value } from '../../model/value.js';
import { isGridTag, type JsonForms } from './forms.js';
import { isJsonObject } from './parse.js';
import { byId, distinct, fields, id, list, number, type Reader, unexpected } from './shapes.js';

const fuzzy: Reader<Value> = (json, where) => {
  const at = (): string => `"fuzzy" in ${where()}`;
  const corners = list(fields(json, where, ['fuzzy']).fuzzy, at, 'a list of 3 or 4 corners').map((x) => number(x, at));
  if (corners.length !== 3 && corners.length !== 4) unexpected(corners, at, 'a list of 3 or 4 corners');
  if (corners.some((x, k) => x < corners[k - 1]))
    throw new InvalidInputError(
      `${where()} has the corners ${corners.join(', ')}; expected corners that do not decrease.`,
    );
  return fuzzyNumber(corners);
};

const value: Reader<Value> = (json, where) => {
  if (json === null || typeof json === 'boolean') return json;
  if (typeof json === 'string') return json.normalize('NFC');
  if (!isJsonObject(json)) return number(json, where);
  if ('fuzzy' in json) return fuzzy(json, where);
  const ends = fields(json, where, ['lower', 'upper']);
  const [lower, upper] = ['lower', 'upper'].map((end) => number(ends[end], () => `"${end}" in ${where()}`));
  if (lower > upper)
    throw new InvalidInputError(`${where()} runs from ${lower} down to ${upper}; expected lower ≤ upper.`);
  return { kind: 'interval', lower, upper };
};

const entry: Reader<Entry> = (json, where) =>
  Array.isArray(json) ? json.map((one) => value(one, where)) : value(json, where);

const ids: Reader<string[]> = (json, where) => distinct(list(json, where, 'a list of ids'), where);

const members: Reader<Member[]> = (json, where) => ids(json, where).map((one) => ({ id: one }));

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

const labelValue: Reader<Value> = (json, where) => (isJsonObject(json) ? fuzzy : number)(json, where);

const scale: Reader<Scale> = (json, where) => {
  if (!isJsonObject(json)) return OrderedInterval.newDirection(direction(json, where));
  const given = fields(json, where, 'labels' in json ? ['direction', 'labels'] : ['direction', 'minimum', 'maximum']);
  const field = <T>(name: string, read: Reader<T>): T | undefined =>
    (given[name] ?? null) === null ? undefined : read(given[name], () => `"${name}" in ${where()}`);
  const [way, labels] = [field('direction', direction), field('labels', byId(labelValue, 'value'))];
  if (labels) return { kind: 'qualitative', direction: way, labels };
  const [minimum, maximum] = [field('minimum', number) ?? -Infinity, field('maximum', number) ?? Infinity];
  if (minimum > maximum)
    throw new InvalidInputError(`${where()} has a minimum of ${minimum}, above its maximum of ${maximum}.`);
  return new OrderedInterval(way, minimum, maximum);
};

const threshold: Reader<Threshold> = (json, where) => {
  if (!isJsonObject(json)) return number(json, where);
  if ('lower' in json || 'upper' in json) return value(json, where) as Threshold;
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

const hierarchy: Reader<HierarchyNode[]> = (json, where) => treeOf(byId(ids, 'children')(json, where));

/** A list of objects with these fields. `read` gets a reader of one field. */
function records<T>(
  what: string,
  names: readonly string[],
  read: (field: <F>(name: string, reader: Reader<F>) => F) => T,
): Reader<T[]> {
  return (json, where) =>
    list(json, where, `a list of objects with ${names.join(', ')}`).map((one, k) => {
      const given = fields(one, () => `${what} ${k + 1}`, names);
      return read((name, reader) => reader(given[name], () => `"${name}" in ${what} ${k + 1}`));
    });
}

function setValues(plural: string): Reader<SetValue[]> {
  return records('entry', [plural, 'value'], (field) => ({
    members: field(plural, ids),
    value: field('value', entry),
  }));
}

const operator: Reader<LinearConstraint['operator']> = (json, where) =>
  json === 'leq' || json === 'eq' || json === 'geq' ? json : unexpected(json, where, '"leq", "eq" or "geq"');

const constraints = records('constraint', ['coefficients', 'operator', 'rhs', 'id'], (field): LinearConstraint => ({
  ...field('id', (json, where) => (json === undefined ? {} : { id: id(json, where) })),
  terms: Array.from(field('coefficients', byId(number, 'coefficient')), ([member, coefficient]) => ({
    member,
    coefficient,
  })),
  operator: field('operator', operator),
  rhs: field('rhs', number),
}));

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
  criteriaHierarchy: hierarchy,
  alternativesSetsValues: setValues('alternatives'),
  criteriaSetsValues: setValues('criteria'),
  categoriesSetsValues: setValues('categories'),
  alternativesLinearConstraints: constraints,
  criteriaLinearConstraints: constraints,
  categoriesLinearConstraints: constraints,
  programParameters: (json, where) => Array.from(values(json, where), ([name, one]) => ({ id: name, value: one })),
};

/** Reads the JSON form of a tag. A list of tables or matrices, each with its `id`, gives a fragment for each. */
export function readJson(json: unknown, tag: Tag): Fragment[] {
  if (tag === 'assignmentRecords') {
    const targets = readers.alternativesAssignments(json, () => 'the input');
    return [
      fragment(
        tag,
        Array.from(targets, ([alternative, assignment]) => ({ alternative, assignment })),
      ),
    ];
  }
  if (!Object.hasOwn(readers, tag))
    throw new InvalidInputError(`${tag} has no JSON form; send an XMCDA document as a string.`);
  const isGrid = isGridTag(tag);
  return (isGrid && Array.isArray(json) ? (json as unknown[]) : [json]).map((one) => {
    const hasId = isGrid && isJsonObject(one) && 'id' in one;
    const naming = hasId ? { id: id(one.id, () => '"id"') } : {};
    return fragment(
      tag,
      readers[tag as keyof JsonForms](one, () => 'the input'),
      naming,
    );
  });
}
