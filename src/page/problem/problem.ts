import type { ById, JsonEntry } from '../../formats/json/forms.js';
import type { ServiceDescription } from '../../engine/describe.js';
import type { PortTag } from '../../engine/port.js';
import type { UploadPart } from '../../engine/request/upload.js';
import { textOf } from './cells.js';
import { blankGrid, type Grid, IDS, isFilled, type Row, type Spot, textAt, withLine, withText } from './grid.js';
import { layoutOf, type Subject } from './layouts.js';

/** Grids, several only for matrices, or the text of a file. */
export type Content = readonly Grid[] | string;

/** All that the user has entered, whatever the method. It is never changed in place, so a result knows its own. */
export interface Problem {
  /** The performance table, with a line for each thing that is said about its criteria. */
  readonly sheet: Grid;
  /** The inputs that are not in the sheet, by key. */
  readonly others: ReadonlyMap<string, Content>;
  /** By service: one name may mean different things to two methods. */
  readonly parameters: ReadonlyMap<string, ById<string>>;
  /** Those that came in a file, which names no service. */
  readonly fileParameters: ById<string>;
}

export const NO_PROBLEM: Problem = {
  sheet: blankGrid(['', ''], ['', '']),
  others: new Map(),
  parameters: new Map(),
  fileParameters: {},
};

export const TABLE_KEY = 'performanceTable performanceTable';

export const fitsInLines = (tag: PortTag): boolean => /^criteria(Scales|Values|Thresholds)$/.test(tag);

/** Where an input is kept. Legacy services have their own names for the table and the scales. */
export function keyOf(port: string, tag: PortTag, service?: ServiceDescription): string {
  const isFirst = service?.inputs.find((input) => input.tag === tag)?.name === port;
  return `${tag} ${isFirst && (tag === 'performanceTable' || tag === 'criteriaScales') ? tag : port}`;
}

export const tagOf = (key: string): PortTag => key.split(' ')[0] as PortTag;

export function idsOf({ rows, columns }: Grid, subject: Subject): readonly string[] {
  if (subject === 'criterion') return columns.filter(isFilled);
  return subject === 'alternative' ? rows.map(({ id }) => id).filter(isFilled) : [];
}

export function withContent(problem: Problem, key: string, content?: Content): Problem {
  const others = new Map(problem.others);
  if (content === undefined) others.delete(key);
  else others.set(key, content);
  return { ...problem, others };
}

function inOrder(grid: Grid, order?: readonly string[]): Grid {
  const rows = new Map(grid.rows.map((row) => [row.id, row]));
  return order ? { ...grid, rows: order.flatMap((id) => rows.get(id) ?? []) } : grid;
}

function contentOf({ tag, form, order }: UploadPart): Content {
  const layout = layoutOf(tag);
  if (typeof form === 'string' || !layout) return String(form);
  const forms: unknown[] = tag.endsWith('Matrix') && Array.isArray(form) ? form : [form];
  return forms.map((one) => inOrder(layout.toGrid(one), order));
}

function withoutLines(sheet: Grid, key: string): Grid {
  return { ...sheet, lines: new Map([...(sheet.lines ?? [])].filter(([line]) => !line.startsWith(`${key}/`))) };
}

function withLines(sheet: Grid, key: string, { columns, rows }: Grid): Grid {
  const cells = new Map(rows.map((row) => [row.id, row.cells]));
  return columns.reduce(
    (grid, name, j) =>
      withLine(
        grid,
        `${key}/${name}`,
        sheet.columns.map((id) => cells.get(id)?.[j] ?? ''),
      ),
    sheet,
  );
}

function withInput(before: Problem, key: string, content: Content): Problem {
  const problem = withContent({ ...before, sheet: withoutLines(before.sheet, key) }, key);
  const tag = tagOf(key);
  if (typeof content === 'string') return withContent(problem, key, content);
  const [grid] = content;
  if (key === TABLE_KEY) return { ...problem, sheet: grid };
  const ids = grid.rows.map(({ id }) => id);
  const isFirst =
    fitsInLines(tag) && problem.sheet.columns === NO_PROBLEM.sheet.columns && !problem.others.has(TABLE_KEY);
  const sheet = isFirst ? blankGrid(['', ''], ids) : problem.sheet;
  const known = new Set(idsOf(sheet, layoutOf(tag)?.rows ?? 'parameter'));
  if (!ids.every((id) => known.has(id))) return withContent(problem, key, content);
  if (fitsInLines(tag)) return { ...problem, sheet: withLines(sheet, key, grid) };
  // A list of everyone selects nothing, and would leave out a row that is added later.
  return grid.columns.length === 0 && ids.length === known.size ? problem : withContent(problem, key, content);
}

const textsOf = (form: unknown): ById<string> =>
  Object.fromEntries(
    Object.entries(form as ById<JsonEntry>).map(([name, entry]) => [
      name,
      Array.isArray(entry) ? entry.join(', ') : textOf(entry),
    ]),
  );

/** The problem with these inputs in place of its own. `service` is the one whose port names they bear. */
export function withParts(problem: Problem, parts: readonly UploadPart[], service?: ServiceDescription): Problem {
  const isTable = ({ port, tag }: UploadPart): number => Number(keyOf(port, tag, service) === TABLE_KEY);
  return parts
    .toSorted((a, b) => isTable(b) - isTable(a))
    .reduce((sum, part) => {
      if (part.port === 'parameters' && typeof part.form === 'object')
        return { ...sum, parameters: new Map(), fileParameters: textsOf(part.form) };
      return withInput(sum, keyOf(part.port, part.tag, service), contentOf(part));
    }, problem);
}

export function exampleOf(service: ServiceDescription): Problem {
  const { name, inputs, example, parametersPort = '' } = service;
  const parts = inputs.flatMap(({ name: port, tag }) => (port in example ? { port, tag, form: example[port] } : []));
  const parameters = new Map([[name, textsOf(example[parametersPort] ?? {})]]);
  return withParts({ ...NO_PROBLEM, parameters }, parts, service);
}

export function parametersOf(problem: Problem, { name }: ServiceDescription): ById<string> {
  return problem.parameters.get(name) ?? problem.fileParameters;
}

export function withParameter(problem: Problem, service: ServiceDescription, name: string, text: string): Problem {
  const own = { ...parametersOf(problem, service), [name]: text };
  return { ...problem, parameters: new Map(problem.parameters).set(service.name, own) };
}

function renamed(grid: Grid, tag: PortTag, subject: Subject, swap: (id: string) => string): Grid {
  const layout = layoutOf(tag);
  const rename = (row: Row): Row => ([row.id, ...row.cells].some(isFilled) ? { ...row, id: swap(row.id) } : row);
  return {
    ...grid,
    id: grid.id && subject === 'criterion' ? swap(grid.id) : grid.id,
    columns: layout?.columns === subject ? grid.columns.map(swap) : grid.columns,
    rows: layout?.rows === subject ? grid.rows.map(rename) : grid.rows,
  };
}

/** Edits the sheet. A new name follows into the other inputs, unless it could be mistaken for another there. */
export function withSheetText(problem: Problem, spot: Spot, text: string): Problem {
  const { sheet, others } = problem;
  const edited = { ...problem, sheet: withText(sheet, spot, text) };
  if (spot.row !== IDS && spot.column !== IDS) return edited;
  const [subject, ids] =
    spot.row === IDS
      ? (['criterion', sheet.columns] as const)
      : (['alternative', sheet.rows.map(({ id }) => id)] as const);
  const old = textAt(sheet, spot);
  if (ids.includes(text) || ids.indexOf(old) !== ids.lastIndexOf(old)) return edited;
  const swap = (id: string): string => (id === old ? text : id);
  const follow = (content: Content, key: string): Content =>
    typeof content === 'string' ? content : content.map((grid) => renamed(grid, tagOf(key), subject, swap));
  return { ...edited, others: new Map(Array.from(others, ([key, content]) => [key, follow(content, key)])) };
}
