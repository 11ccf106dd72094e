import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import type { Scale, Threshold } from '../../model/criteria.js';
import {
  activeIds,
  type Assignment,
  type CategoryProfile,
  type Contents,
  type Fragment,
  type HierarchyNode,
  type LinearConstraint,
  type Pair,
  type Relation,
} from '../../model/fragment.js';
import { positionsOf } from '../../model/ids.js';
import { defaultLimits } from '../../model/limits.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { alignedColumns } from '../../model/relation.js';
import { cornersOf, type Entry, isList, numberOf, type Value } from '../../model/value.js';
import {
  type ById,
  isGridTag,
  type JsonConstraint,
  type JsonEntry,
  type JsonForms,
  type JsonFuzzy,
  type JsonScale,
  type JsonTable,
  type JsonThreshold,
  type JsonValue,
} from './forms.js';

class NoJsonForm extends Error {}

function noJsonForm(): never {
  throw new NoJsonForm();
}

function byId<T, J>(entries: Iterable<readonly [string, T]>, write: (item: T) => J): ById<J> {
  const record: Record<string, J> = {};
  for (const [id, item] of entries) {
    // Assigning to this one key would set the prototype instead.
    if (id === '__proto__')
      Object.defineProperty(record, id, { value: write(item), enumerable: true, writable: true, configurable: true });
    else record[id] = write(item);
  }
  return record;
}

function numeric(one: Value): number | JsonFuzzy {
  const isFuzzy = typeof one === 'object' && one?.kind === 'fuzzyNumber';
  return isFuzzy ? { fuzzy: cornersOf(one) ?? noJsonForm() } : (numberOf(one) ?? noJsonForm());
}

function value(one: Value): JsonValue {
  if (typeof one !== 'object' || one === null) return one;
  if (one.kind !== 'interval') return numeric(one);
  const isClosed =
    !one.lowerOpen &&
    !one.upperOpen &&
    Number.isFinite(one.lower) &&
    Number.isFinite(one.upper) &&
    one.lower <= one.upper;
  return isClosed ? { lower: one.lower, upper: one.upper } : noJsonForm();
}

function entry(one: Entry): JsonEntry {
  return isList(one) ? one.map(value) : value(one);
}

function table(content: PerformanceTable): JsonTable {
  const row = (i: number): JsonEntry[] => content.criteria.map((_, j) => entry(content.entryAt(i, j) ?? null));
  return { columns: [...content.criteria], rows: byId(positionsOf(content.alternatives), row) };
}

function relation(content: Relation): JsonTable {
  const isMatrix = content instanceof ConstrainedMatrix;
  const rows = new Set(isMatrix ? content.getRows() : content.map((pair) => pair.row));
  const used = new Set(isMatrix ? content.getColumns() : content.map((pair) => pair.column));
  const columns = alignedColumns(rows, used);
  // A few pairs among many ids would be spelt out as a huge table of nulls.
  const entries = isMatrix ? content.getValueCount() : content.length;
  if (rows.size * columns.length > Math.max(defaultLimits.maxEntries, 2 * entries)) noJsonForm();
  const positions = positionsOf(columns);
  const cells = new Map(Array.from(rows, (id) => [id, new Array<JsonEntry>(columns.length).fill(null)]));
  for (const pair of content as Iterable<Pair>) {
    (cells.get(pair.row) as JsonEntry[])[positions.get(pair.column) as number] =
      pair.value === undefined ? noJsonForm() : entry(pair.value);
  }
  return { columns, rows: byId(cells, (row) => row) };
}

function scale(one: Scale): JsonScale {
  if ('kind' in one) {
    if (one.kind === 'nominal') noJsonForm();
    return {
      ...(one.direction && { direction: one.direction }),
      labels: byId(one.labels, numeric),
    };
  }
  const direction = one.getPreferenceDirection();
  const bounds = Object.entries({ minimum: one.getMinimum(), maximum: one.getMaximum() }).filter(([, bound]) =>
    Number.isFinite(bound),
  );
  return direction && bounds.length === 0
    ? direction
    : { ...(direction && { direction }), ...Object.fromEntries(bounds) };
}

function threshold(one: Threshold): JsonThreshold {
  if (typeof one === 'object' && one.kind === 'interval') return { lower: one.lower, upper: one.upper };
  return typeof one === 'object' && one.kind === undefined ? one : (numberOf(one) ?? noJsonForm());
}

function limits({ profile, lower, upper }: CategoryProfile): [string, [string, string]] {
  return lower === undefined || upper === undefined ? noJsonForm() : [profile, [lower, upper]];
}

function assignment(target: Assignment): string | [string, string] {
  if (typeof target === 'string') return target;
  return 'lower' in target ? [target.lower, target.upper] : noJsonForm();
}

const values = (content: ReadonlyMap<string, Entry>): ById<JsonEntry> => byId(content, entry);

function hierarchy(top: readonly HierarchyNode[]): ById<string[]> {
  const parents = [...top];
  for (const { children } of parents) parents.push(...children.filter((child) => child.children.length > 0));
  const children = new Map(parents.map((parent) => [parent.criterion, parent.children]));
  return children.size < parents.length ? noJsonForm() : byId(children, (nodes) => nodes.map((one) => one.criterion));
}

function constraint({ id, terms, operator, rhs, value: said }: LinearConstraint): JsonConstraint {
  const coefficients = new Map(terms.map(({ member, coefficient }) => [member ?? noJsonForm(), coefficient]));
  if (coefficients.size < terms.length || said !== undefined) noJsonForm();
  return { ...(id !== undefined && { id }), coefficients: byId(coefficients, Number), operator, rhs };
}

const writers: { readonly [T in keyof JsonForms]: (content: Contents[T]) => JsonForms[T] } = {
  alternatives: activeIds,
  criteria: activeIds,
  categories: activeIds,
  performanceTable: table,
  alternativesMatrix: relation,
  criteriaMatrix: relation,
  alternativesValues: values,
  criteriaValues: values,
  categoriesValues: values,
  criteriaScales: (scales) => byId(scales, scale),
  criteriaThresholds: (all) => byId(all, (thresholds) => byId(thresholds, threshold)),
  criteriaFunctions: (functions) => byId(functions, (points) => points),
  categoriesProfiles: (profiles) => byId(profiles.map(limits), (pair) => pair),
  alternativesAssignments: (assignments) => byId(assignments, assignment),
  criteriaHierarchy: hierarchy,
  alternativesSetsValues: (all) =>
    all.map((one) => ({ alternatives: one.members ?? noJsonForm(), value: entry(one.value) })),
  criteriaSetsValues: (all) => all.map((one) => ({ criteria: one.members ?? noJsonForm(), value: entry(one.value) })),
  categoriesSetsValues: (all) =>
    all.map((one) => ({ categories: one.members ?? noJsonForm(), value: entry(one.value) })),
  alternativesLinearConstraints: (all) => all.map(constraint),
  criteriaLinearConstraints: (all) => all.map(constraint),
  categoriesLinearConstraints: (all) => all.map(constraint),
  programParameters: (parameters) =>
    byId(
      parameters.map((one) => [one.id ?? one.name ?? noJsonForm(), one.value] as const),
      entry,
    ),
};

function write<T extends keyof JsonForms>(tag: T, content: Contents[T]): JsonForms[T] {
  return Object.hasOwn(writers, tag) ? writers[tag](content) : noJsonForm();
}

/** The JSON form of what one port holds, or `undefined` if it has none. Only tables and matrices may come several to a port. */
export function writeJson(fragments: readonly Fragment[]): unknown {
  try {
    const forms = fragments.map(({ tag, content }) =>
      write(tag as keyof JsonForms, content as Contents[keyof JsonForms]),
    );
    if (forms.length === 1) return forms[0];
    return forms.map((form, k) => (isGridTag(fragments[k].tag) ? { id: fragments[k].id, ...form } : noJsonForm()));
  } catch (error) {
    if (error instanceof NoJsonForm) return undefined;
    throw error;
  }
}
