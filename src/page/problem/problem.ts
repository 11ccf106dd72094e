import { type ById, isGridTag, type JsonEntry } from '../../formats/json/forms.js';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { PortTag } from '../../engine/port.js';
import type { UploadPart } from '../../engine/request/upload.js';
import { textOf } from './cells.js';
import { blankGrid, type Grid, IDS, isFilled, type Row, rowIdsOf, type Spot, withLine, withText } from './grid.js';
import { groupsIn, HIERARCHY_KEY } from './groups.js';
import { layoutOf, type Subject } from './layouts.js';

/** Grids, several where each is for a criterion or a member, or the text of a file. */
export type Content = readonly Grid[] | string;

/** All that the user has entered, whatever the method. It is never changed in place, so a result knows its own. */
export interface Problem {
  /** The performance table, with a line for each thing that is said about its criteria. */
  readonly sheet: Grid;
  /** For each group of criteria, its cell on a line of the sheet, by the key of that line. */
  readonly groups: ReadonlyMap<string, ById<string>>;
  /** The inputs that are not in the sheet, by key. */
  readonly others: ReadonlyMap<string, Content>;
  /** By service: one name may mean different things to two methods. */
  readonly parameters: ReadonlyMap<string, ById<string>>;
  /** Those that came in a file, which names no service. */
  readonly fileParameters: ById<string>;
}

export const NO_PROBLEM: Problem = {
  sheet: blankGrid(['', ''], ['', '']),
  groups: new Map(),
  others: new Map(),
  parameters: new Map(),
  fileParameters: {},
};

export const TABLE_KEY = 'performanceTable performanceTable';

export const fitsInLines = (tag: PortTag): boolean => /^criteria(Scales|Values|Thresholds|Hierarchy)$/.test(tag);

/** Where an input is kept. Legacy services have their own names for the table and the scales. */
export function keyOf(port: string, tag: PortTag, service?: ServiceForm): string {
  const first = service?.inputs.find((input) => input.tag === tag);
  const isFirst = first?.name === port && !first.each;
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

/** A list has an item on each line. */
function jsonText(form: unknown): string {
  if (!Array.isArray(form) || form.length === 0) return JSON.stringify(form, null, 2);
  return `[\n${form.map((item) => `  ${JSON.stringify(item)}`).join(',\n')}\n]`;
}

function contentOf({ tag, form, order }: UploadPart): Content {
  const layout = layoutOf(tag);
  if (typeof form === 'string') return form;
  if (!layout) return jsonText(form);
  const forms: unknown[] = isGridTag(tag) && Array.isArray(form) ? form : [form];
  return forms.map((one) => inOrder(layout.toGrid(one), forms.length === 1 ? order : undefined));
}

function withoutLines(problem: Problem, key: string): Problem {
  const isOther = ([line]: readonly [string, unknown]): boolean => !line.startsWith(`${key}/`);
  const { sheet, groups } = problem;
  return {
    ...problem,
    sheet: { ...sheet, lines: new Map([...(sheet.lines ?? [])].filter(isOther)) },
    groups: new Map(
      Array.from(groups, ([id, cells]) => [id, Object.fromEntries(Object.entries(cells).filter(isOther))]),
    ),
  };
}

function withLines(problem: Problem, key: string, { columns, rows }: Grid): Problem {
  const lines = columns.map((name) => `${key}/${name}`);
  const cells = new Map(rows.map((row) => [row.id, row.cells]));
  const criteria = problem.sheet.columns;
  const sheet = lines.reduce(
    (grid, line, j) =>
      withLine(
        grid,
        line,
        criteria.map((id) => cells.get(id)?.[j] ?? ''),
      ),
    problem.sheet,
  );
  const groups = new Map(problem.groups);
  for (const id of criteria) cells.delete(id);
  for (const [id, own] of cells)
    groups.set(id, { ...groups.get(id), ...Object.fromEntries(lines.map((line, j) => [line, own[j]])) });
  return { ...problem, sheet, groups };
}

function withInput(before: Problem, key: string, content: Content): Problem {
  const problem = withContent(withoutLines(before, key), key);
  const tag = tagOf(key);
  if (typeof content === 'string') return withContent(problem, key, content);
  const [grid] = content;
  if (key === TABLE_KEY) return { ...problem, sheet: grid };
  const ids = grid.rows.map(({ id }) => id);
  const isBlank =
    !problem.sheet.columns.some(isFilled) && !problem.sheet.rows.some(({ cells }) => cells.some(isFilled));
  const isFirst = fitsInLines(tag) && key !== HIERARCHY_KEY && isBlank && !problem.others.has(TABLE_KEY);
  const sheet = isFirst ? blankGrid(['', ''], ids) : problem.sheet;
  const known = new Set(idsOf(sheet, layoutOf(tag)?.rows ?? 'parameter'));
  if (fitsInLines(tag)) {
    const inLines = withLines({ ...problem, sheet }, key, grid);
    const groups = groupsIn(inLines, key);
    if (ids.every((id) => known.has(id) || groups.includes(id))) return inLines;
  }
  // A list of everyone selects nothing, and would leave out a row that is added later.
  const isEveryone = grid.columns.length === 0 && ids.length === known.size && ids.every((id) => known.has(id));
  return isEveryone ? problem : withContent(problem, key, content);
}

const textsOf = (form: unknown): ById<string> =>
  Object.fromEntries(
    Object.entries(form as ById<JsonEntry>).map(([name, entry]) => [
      name,
      Array.isArray(entry) ? entry.join(', ') : textOf(entry),
    ]),
  );

/** The problem with these inputs in place of its own. `service` is the one whose port names they bear. */
export function withParts(problem: Problem, parts: readonly UploadPart[], service?: ServiceForm): Problem {
  // The table says which criteria there are, and the hierarchy which groups.
  const priority = ({ port, tag }: UploadPart): number => [HIERARCHY_KEY, TABLE_KEY].indexOf(keyOf(port, tag, service));
  return parts
    .toSorted((a, b) => priority(b) - priority(a))
    .reduce((sum, part) => {
      if (part.port === 'parameters' && typeof part.form === 'object')
        return { ...sum, parameters: new Map(), fileParameters: textsOf(part.form) };
      return withInput(sum, keyOf(part.port, part.tag, service), contentOf(part));
    }, problem);
}

export function exampleOf(service: ServiceForm): Problem {
  const { name, inputs, example, parametersPort = '' } = service;
  const parts = inputs.flatMap(({ name: port, tag }) => (port in example ? { port, tag, form: example[port] } : []));
  const parameters = new Map([[name, textsOf(example[parametersPort] ?? {})]]);
  return withParts({ ...NO_PROBLEM, parameters }, parts, service);
}

export function parametersOf(problem: Problem, { name }: ServiceForm): ById<string> {
  return problem.parameters.get(name) ?? problem.fileParameters;
}

export function withParameter(problem: Problem, service: ServiceForm, name: string, text: string): Problem {
  const own = { ...parametersOf(problem, service), [name]: text };
  return { ...problem, parameters: new Map(problem.parameters).set(service.name, own) };
}

function renamed(grid: Grid, tag: PortTag, subject: Subject, old: string, text: string): Grid {
  const layout = layoutOf(tag);
  const swap = (id: string): string => (id === old ? text : id);
  // A blank row that was never named is not the one whose name is being typed.
  const rename = (row: Row): Row => ([row.id, ...row.cells].some(isFilled) ? { ...row, id: swap(row.id) } : row);
  const isSingle = grid.columns.indexOf(old) === grid.columns.lastIndexOf(old);
  return {
    ...grid,
    id: grid.id !== undefined && subject === 'criterion' ? swap(grid.id) : grid.id,
    columns: layout?.columns === subject && isSingle ? grid.columns.map(swap) : grid.columns,
    rows: layout?.rows === subject ? grid.rows.map(rename) : grid.rows,
  };
}

/** Carries a new name for `ids[k]` into every input, unless it could be mistaken for another there. */
export function withRenamed(
  problem: Problem,
  subject: Subject,
  ids: readonly string[],
  k: number,
  text: string,
): Problem {
  const old = ids[k];
  if (ids.includes(text) || ids.indexOf(old) !== ids.lastIndexOf(old)) return problem;
  const follow = (content: Content, key: string): Content =>
    typeof content === 'string' ? content : content.map((grid) => renamed(grid, tagOf(key), subject, old, text));
  return {
    ...problem,
    sheet: renamed(problem.sheet, 'performanceTable', subject, old, text),
    others: new Map(Array.from(problem.others, ([key, content]) => [key, follow(content, key)])),
  };
}

export function withSheetText(problem: Problem, spot: Spot, text: string): Problem {
  const { sheet } = problem;
  let followed = problem;
  if (spot.row === IDS) followed = withRenamed(problem, 'criterion', sheet.columns, spot.column, text);
  else if (spot.column === IDS) followed = withRenamed(problem, 'alternative', rowIdsOf(sheet), Number(spot.row), text);
  return { ...followed, sheet: withText(sheet, spot, text) };
}
