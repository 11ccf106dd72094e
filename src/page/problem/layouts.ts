// How the JSON form of each tag is laid out as a grid, and read from one.
import type { ById, JsonEntry, JsonForms, JsonFuzzy, JsonTable } from '../../formats/json/forms.js';
import { readLabels, writeLabels } from '../../formats/table/cells/notation.js';
import { quote } from '../../model/errors.js';
import { canonicalId } from '../../model/ids.js';
import { fuzzyNumber } from '../../model/value.js';
import type { PortTag } from '../../engine/port.js';
import { CellError, entryIn, requireNumber, textOf, thresholdIn } from './cells.js';
import { blankGrid, type Grid, IDS, isFilled, type Spot } from './grid.js';

export type Subject = 'alternative' | 'criterion' | 'category' | 'profile' | 'parameter';

export interface Layout<Form = never> {
  readonly rows: Subject;
  /** What the user's own columns stand for, or the fixed ones. */
  readonly columns: Subject | readonly string[];
  readonly toGrid: (form: Form) => Grid;
  /** Throws a `CellError`. */
  readonly toForm: (grid: Grid) => unknown;
}

type CellReader = <T>(column: number, read: (text: string) => T) => T;

function cellsOf({ rows }: Grid, row: number): CellReader {
  return (column, read) => {
    try {
      return read(rows[row].cells[column].trim());
    } catch (error) {
      throw error instanceof CellError ? new CellError(error.message, { row, column }) : error;
    }
  };
}

/** Checks ids one by one: in a JSON object, a repeated one would replace its twin unseen. */
function idChecker(subject: Subject, mayRepeat = false): (text: string, spot: Spot) => string {
  const seen = new Set<string>();
  return (text, spot) => {
    const id = canonicalId(text);
    if (id === '') throw new CellError(`This ${subject} needs a name.`, spot);
    if (seen.has(id) && !mayRepeat)
      throw new CellError(`${quote(id)} is there twice; each ${subject} needs its own name.`, spot);
    seen.add(id);
    return id;
  };
}

/** Each row that says something. With `idCounts`, an id alone does. */
function readRows<T>(
  grid: Grid,
  check: ReturnType<typeof idChecker>,
  read: (cell: CellReader) => T,
  idCounts = false,
): [string, T][] {
  return grid.rows.flatMap(({ id, cells }, row): [string, T][] =>
    cells.some(isFilled) || (idCounts && isFilled(id))
      ? [[check(id, { row, column: IDS }), read(cellsOf(grid, row))]]
      : [],
  );
}

function list(subject: Subject): Layout<readonly string[]> {
  return {
    rows: subject,
    columns: [],
    toGrid: (ids) => blankGrid(ids, []),
    toForm: (grid) => readRows(grid, idChecker(subject), () => null, true).map(([id]) => id),
  };
}

function records<T>(
  subject: Subject,
  columns: readonly string[],
  write: (item: T) => string[],
  read: (cell: CellReader) => unknown,
): Layout<ById<T>> {
  return {
    rows: subject,
    columns,
    toGrid: (form) => ({ columns, rows: Object.entries(form).map(([id, item]) => ({ id, cells: write(item) })) }),
    toForm: (grid) => Object.fromEntries(readRows(grid, idChecker(subject), read)),
  };
}

const values = (subject: Subject): Layout<ById<JsonEntry>> =>
  records<JsonEntry>(
    subject,
    ['value'],
    (entry) => [textOf(entry)],
    (cell) => cell(0, entryIn),
  );

/** The key of the sheet's line that gives each criterion's labels. */
export const LABELS_LINE = 'criteriaScales criteriaScales/labels';

function table(rows: Subject, across: Subject): Layout<JsonTable> {
  return {
    rows,
    columns: across,
    toGrid: (form) => ({
      ...form,
      rows: Object.entries(form.rows).map(([id, row]) => ({ id, cells: row.map(textOf) })),
    }),
    toForm(grid) {
      const check = idChecker(across);
      const columns = grid.columns.map((id, column) => check(id, { row: IDS, column }));
      // A label may look like a number, and stand for another.
      const readers = columns.map((_, j) => {
        const labels = readLabels(grid.lines?.get(LABELS_LINE)?.[j] ?? '');
        return (text: string) => (labels instanceof Map && labels.has(text) ? text : entryIn(text));
      });
      const filled = readRows(grid, idChecker(rows), (cell) => readers.map((read, j) => cell(j, read)), true);
      return { id: grid.id || undefined, columns, rows: Object.fromEntries(filled) };
    },
  };
}

function optional<T>(read: (text: string) => T): (text: string) => T | undefined {
  return (text) => (text === '' ? undefined : read(text));
}

function labelsIn(text: string): ById<number | JsonFuzzy> {
  const labels = readLabels(text);
  if (labels instanceof Map)
    return Object.fromEntries(
      Array.from(labels, ([label, x]) => [label, typeof x === 'number' ? x : { fuzzy: x.points.map(([at]) => at) }]),
    );
  throw new CellError('Give each label its number, as in: poor=1; fair=2; good=3.');
}

const scales = records<JsonForms['criteriaScales'][string]>(
  'criterion',
  ['direction', 'minimum', 'maximum', 'labels'],
  (scale) => {
    if (typeof scale === 'string') return [scale, '', '', ''];
    const { direction, minimum, maximum, labels } = scale;
    const values = Object.entries(labels ?? {}).map(
      ([label, value]) => [label, typeof value === 'number' ? value : fuzzyNumber(value.fuzzy)] as const,
    );
    return [...[direction, minimum, maximum].map(textOf), writeLabels(new Map(values))];
  },
  (cell) => {
    const [minimum, maximum] = [1, 2].map((column) => cell(column, optional(requireNumber)));
    const [direction, labels] = [cell(0, optional(String)), cell(3, optional(labelsIn))];
    return (minimum ?? maximum ?? labels) === undefined ? direction : { direction, minimum, maximum, labels };
  },
);

const THRESHOLDS = ['indifference', 'preference', 'veto', 'sigma'];

const thresholds: Layout<JsonForms['criteriaThresholds']> = {
  rows: 'criterion',
  columns: THRESHOLDS,
  toGrid(form) {
    const columns = [...new Set([...THRESHOLDS, ...Object.values(form).flatMap(Object.keys)])];
    const cells = (given: (typeof form)[string]): string[] =>
      columns.map((name) => (Object.hasOwn(given, name) ? textOf(given[name]) : ''));
    return { columns, rows: Object.entries(form).map(([id, given]) => ({ id, cells: cells(given) })) };
  },
  toForm: (grid) =>
    Object.fromEntries(
      readRows(grid, idChecker('criterion'), (cell) =>
        Object.fromEntries(grid.columns.map((name, j) => [name, cell(j, optional(thresholdIn))])),
      ),
    ),
};

const functions: Layout<JsonForms['criteriaFunctions']> = {
  rows: 'criterion',
  columns: ['x', 'y'],
  toGrid: (form) => ({
    columns: ['x', 'y'],
    rows: Object.entries(form).flatMap(([id, points]) => points.map((point) => ({ id, cells: point.map(String) }))),
  }),
  toForm(grid) {
    const points = new Map<string, number[][]>();
    const rows = readRows(grid, idChecker('criterion', true), (cell) => [0, 1].map((j) => cell(j, requireNumber)));
    for (const [id, point] of rows) points.set(id, [...(points.get(id) ?? []), point]);
    return Object.fromEntries(points);
  },
};

const parents = records<string>(
  'criterion',
  ['parent'],
  (parent) => [parent],
  (cell) => cell(0, canonicalId),
);

const hierarchy: Layout<JsonForms['criteriaHierarchy']> = {
  ...parents,
  toGrid: (form) => ({
    columns: ['parent'],
    rows: Object.entries(form).flatMap(([parent, children]) => children.map((id) => ({ id, cells: [parent] }))),
  }),
  toForm(grid) {
    const children = new Map<string, string[]>();
    for (const [id, parent] of Object.entries(parents.toForm(grid) as ById<string>))
      children.set(parent, [...(children.get(parent) ?? []), id]);
    return Object.fromEntries(children);
  },
};

const LAYOUTS: { readonly [T in keyof JsonForms]?: Layout<JsonForms[T]> } = {
  alternatives: list('alternative'),
  criteria: list('criterion'),
  categories: list('category'),
  performanceTable: table('alternative', 'criterion'),
  alternativesMatrix: table('alternative', 'alternative'),
  criteriaMatrix: table('criterion', 'criterion'),
  alternativesValues: values('alternative'),
  criteriaValues: values('criterion'),
  categoriesValues: values('category'),
  programParameters: values('parameter'),
  criteriaScales: scales,
  criteriaThresholds: thresholds,
  criteriaFunctions: functions,
  criteriaHierarchy: hierarchy,
  categoriesProfiles: records(
    'profile',
    ['category below', 'category above'],
    (pair) => [...pair],
    (cell) => [cell(0, String), cell(1, String)],
  ),
  alternativesAssignments: records(
    'alternative',
    ['category', 'up to category'],
    (target) => (typeof target === 'string' ? [target, ''] : [...target]),
    (cell) => (cell(1, String) ? [cell(0, String), cell(1, String)] : cell(0, String)),
  ),
};

/** A tag without a layout is edited as text. */
export function layoutOf(tag: PortTag): Layout<unknown> | undefined {
  return (LAYOUTS as Partial<Record<PortTag, Layout<unknown>>>)[tag];
}
