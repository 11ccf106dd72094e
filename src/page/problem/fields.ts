import type { InputForm, ServiceForm } from '../../engine/describe-form.js';
import { labelOf } from '../../model/words.js';
import { blankGrid, type Grid, isFilled, lineOf, rowIdsOf, squared } from './grid.js';
import { groupsIn, HIERARCHY_KEY, parentsOf } from './groups.js';
import { layoutOf, type Subject } from './layouts.js';
import { type Content, fitsInLines, idsOf, keyOf, type Problem, TABLE_KEY, tagOf } from './problem.js';

/** An input of a service, as the form has it. */
export interface Field extends InputForm {
  readonly key: string;
  readonly label: string;
  /** It is the body of the sheet, some lines above that, or has an editor of its own. */
  readonly place: 'table' | 'lines' | 'own';
  /** A list that the service requires, and that the sheet supplies unless the user does. */
  readonly implied: boolean;
}

export function fieldsOf(service: ServiceForm, { sheet, others }: Problem): Field[] {
  const hasTable = service.inputs.some(({ name, tag }) => keyOf(name, tag, service) === TABLE_KEY);
  const hasSheet = !(hasTable && others.has(TABLE_KEY));
  return service.inputs.map((input) => {
    const key = keyOf(input.name, input.tag, service);
    const hasNoCriteria = key === HIERARCHY_KEY && !hasTable && !sheet.columns.some(isFilled);
    const inSheet = key === TABLE_KEY ? 'table' : fitsInLines(input.tag) && !hasNoCriteria && 'lines';
    const implied = input.required && hasTable && hasSheet && /^(alternatives|criteria)$/.test(input.tag);
    const place = (hasSheet && !others.has(key) && inSheet) || 'own';
    return { ...input, key, label: labelOf(input.name), place, implied, required: input.required && !implied };
  });
}

/** The names of a field's lines: the columns of its layout, and any further thresholds that a file brought. */
export function lineNamesOf({ key, tag }: Field, { lines }: Grid): string[] {
  const given = [...(lines?.keys() ?? [])].flatMap((line) =>
    line.startsWith(`${key}/`) ? line.slice(key.length + 1) : [],
  );
  return [...new Set([...(layoutOf(tag)?.columns ?? []), ...given])];
}

const MOST_PREFILLED = 30;

function gridsIn({ others }: Problem, isWanted: (key: string) => boolean): Grid[] {
  return [...others].flatMap(([key, content]) => (typeof content !== 'string' && isWanted(key) ? content : []));
}

/** The ids that the problem has for a subject: those of the sheet, or else of the matrices. */
export function knownIds(problem: Problem, subject: Subject | 'member'): readonly string[] {
  const distinct = (ids: readonly string[]): string[] => [...new Set(ids)].filter(isFilled);
  if (subject === 'member')
    return distinct(gridsIn(problem, (key) => key.endsWith('ByMember')).flatMap((grid) => grid.id ?? rowIdsOf(grid)));
  const own = idsOf(problem.sheet, subject);
  if (own.length > 0) return own;
  const matrices = gridsIn(problem, (key) => tagOf(key).endsWith('Matrix') && layoutOf(tagOf(key))?.rows === subject);
  const groups = new Set(parentsOf(problem).values());
  return distinct(matrices.flatMap((grid) => [...rowIdsOf(grid), ...grid.columns])).filter((id) => !groups.has(id));
}

/** An empty editor starts with the ids of the problem, where those are likely to be wanted. */
function starterOf({ tag, each, rows, required }: Field, problem: Problem): Content {
  const layout = layoutOf(tag);
  if (!layout) return '';
  const idsFor = (subject: Subject | 'member', blank = ['', '']): readonly string[] => {
    const ids = knownIds(problem, subject);
    return ids.length > 0 && ids.length <= MOST_PREFILLED ? ids : blank;
  };
  const columns = typeof layout.columns === 'string' ? idsFor(layout.columns) : layout.columns;
  const isAboutOthers = (tag === 'performanceTable' && !each) || columns.length === 0;
  const grid = blankGrid(rows === 'member' ? idsFor(rows) : isAboutOthers ? [''] : idsFor(layout.rows), columns);
  // A method that needs such an input also takes a single table without an id.
  return each && !required ? idsFor(each, ['']).map((id) => ({ ...grid, id })) : [grid];
}

/** What a field holds. Lines come turned, with a row for each criterion, as their layout has them. */
export function contentIn(problem: Problem, field: Field): Content {
  const { sheet, groups, others } = problem;
  if (field.place === 'table') return [sheet];
  if (field.place === 'own') {
    const content = others.get(field.key) ?? starterOf(field, problem);
    if (!field.ratios || typeof content === 'string') return content;
    return squared(content, field.tag === 'criteriaMatrix' && !field.each ? [...parentsOf(problem)].flat() : []);
  }
  const columns = lineNamesOf(field, sheet);
  const keys = columns.map((name) => `${field.key}/${name}`);
  const lines = keys.map((key) => lineOf(sheet, key));
  const rows = [
    ...sheet.columns.map((id, j) => ({ id, cells: lines.map((line) => line[j]) })),
    ...groupsIn(problem, field.key).map((id) => ({ id, cells: keys.map((key) => groups.get(id)?.[key] ?? '') })),
  ];
  return [{ columns, rows }];
}

export function holdsData(content: Content): boolean {
  if (typeof content === 'string') return isFilled(content);
  return content.some(({ rows }) =>
    rows.some(({ id, cells }) => (cells.length > 0 ? cells.some(isFilled) : isFilled(id))),
  );
}

/** Whether the problem has something for each input that the service requires. */
export function suits(problem: Problem, service: ServiceForm): boolean {
  return fieldsOf(service, problem).every((field) => !field.required || holdsData(contentIn(problem, field)));
}

export function holdsAnything(problem: Problem): boolean {
  const { sheet } = problem;
  return [...sheet.columns, ...rowIdsOf(sheet)].some(isFilled) || unusedIn(problem, []).length > 0;
}

/** The names of what the problem holds and the service has no input for. */
export function unusedIn({ sheet, others }: Problem, fields: readonly Field[]): string[] {
  const keys = [
    ...(holdsData([sheet]) ? [TABLE_KEY] : []),
    ...[...(sheet.lines ?? [])].flatMap(([line, cells]) => (cells.some(isFilled) ? line.split('/')[0] : [])),
    ...[...others].flatMap(([key, content]) => (holdsData(content) ? key : [])),
  ];
  const unused = new Set(keys.filter((key) => !fields.some((field) => field.key === key)));
  return Array.from(unused, (key) => labelOf(key.slice(key.indexOf(' ') + 1)).toLowerCase());
}
