import type { InputDescription, ServiceDescription } from '../../engine/describe.js';
import { labelOf } from '../words.js';
import { blankGrid, type Grid, isFilled, lineOf } from './grid.js';
import { layoutOf } from './layouts.js';
import { type Content, fitsInLines, idsOf, keyOf, type Problem, TABLE_KEY } from './problem.js';

/** An input of a service, as the form has it. */
export interface Field extends InputDescription {
  readonly key: string;
  readonly label: string;
  /** It is the body of the sheet, some lines above that, or has an editor of its own. */
  readonly place: 'table' | 'lines' | 'own';
  /** A list that the service requires, and that the sheet supplies unless the user does. */
  readonly implied: boolean;
}

export function fieldsOf(service: ServiceDescription, { others }: Problem): Field[] {
  const hasTable = service.inputs.some(({ tag }) => tag === 'performanceTable');
  const hasSheet = !(hasTable && others.has(TABLE_KEY));
  return service.inputs.map((input) => {
    const key = keyOf(input.name, input.tag, service);
    const inSheet = key === TABLE_KEY ? 'table' : fitsInLines(input.tag) && 'lines';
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

/** An empty editor starts with the ids of the sheet, where those are likely to be wanted. */
export function starterOf({ tag }: Field, sheet: Grid): Content {
  const layout = layoutOf(tag);
  if (!layout) return '';
  const orBlank = (ids: readonly string[]): readonly string[] =>
    ids.length > 0 && ids.length <= MOST_PREFILLED ? ids : ['', ''];
  const columns = typeof layout.columns === 'string' ? orBlank(idsOf(sheet, layout.columns)) : layout.columns;
  const isAboutOthers = tag === 'performanceTable' || columns.length === 0;
  return [blankGrid(isAboutOthers ? [''] : orBlank(idsOf(sheet, layout.rows)), columns)];
}

/** What a field holds. Lines come turned, with a row for each criterion, as their layout has them. */
export function contentIn({ sheet, others }: Problem, field: Field): Content {
  if (field.place === 'own') return others.get(field.key) ?? starterOf(field, sheet);
  if (field.place === 'table') return [sheet];
  const columns = lineNamesOf(field, sheet);
  const lines = columns.map((name) => lineOf(sheet, `${field.key}/${name}`));
  return [{ columns, rows: sheet.columns.map((id, j) => ({ id, cells: lines.map((line) => line[j]) })) }];
}

export function holdsData(content: Content): boolean {
  if (typeof content === 'string') return isFilled(content);
  return content.some(({ rows }) =>
    rows.some(({ id, cells }) => (cells.length > 0 ? cells.some(isFilled) : isFilled(id))),
  );
}

/** Whether the problem has something for each input that the service requires. */
export function suits(problem: Problem, service: ServiceDescription): boolean {
  return fieldsOf(service, problem).every((field) => !field.required || holdsData(contentIn(problem, field)));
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
