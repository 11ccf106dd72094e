import { quote } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Inputs } from '../api/client.js';
import { capitalised } from '../../model/words.js';
import { CellError, numberIn } from './cells.js';
import { contentIn, type Field, fieldsOf, holdsData } from './fields.js';
import { type Grid, IDS, isFilled, type Spot } from './grid.js';
import { layoutOf } from './layouts.js';
import { idsOf, parametersOf, type Problem } from './problem.js';

/** Where in the form a fault lies. */
interface Whereabouts {
  readonly field?: Field;
  /** Which of the field's grids, and the cell in it, or in the sheet. */
  readonly grid?: number;
  readonly spot?: Spot;
  readonly parameter?: string;
}

export class Fault extends Error {
  constructor(
    message: string,
    readonly at: Whereabouts = {},
  ) {
    super(message);
  }
}

/** A fault in a cell of the field's content, which for lines is the sheet's cell turned. */
function faultIn(field: Field, grids: readonly Grid[], grid: number, spot: Spot, text: string): Fault {
  if (field.place !== 'lines') return new Fault(text, { field, grid, spot });
  const row = spot.column === IDS ? IDS : `${field.key}/${grids[0].columns[spot.column]}`;
  return new Fault(text, { field, grid, spot: { row, column: Number(spot.row) } });
}

function formOf(problem: Problem, field: Field): unknown {
  const content = contentIn(problem, field);
  const layout = layoutOf(field.tag);
  if (typeof content === 'string' || !layout) {
    if (!holdsData(content) && field.required) throw new Fault('This input is needed.', { field });
    return holdsData(content) ? content : undefined;
  }
  if (field.required && field.tag === 'criteriaScales' && field.place === 'lines') {
    // A service may want only the labels of a scale; whether it does is for the server to say.
    const labels = content[0].columns.indexOf('labels');
    const row = content[0].rows.findIndex(({ cells }) => !isFilled(cells[0]) && !isFilled(cells[labels]));
    const text = `Say whether a higher or a lower ${quote(content[0].rows[row]?.id ?? '')} is better.`;
    if (row >= 0) throw faultIn(field, content, 0, { row, column: 0 }, text);
  }
  if (!holdsData(content)) {
    if (field.implied) return idsOf(problem.sheet, layout.rows);
    if (!field.required) return undefined;
    const spot = { row: 0, column: content[0].columns.length > 0 ? 0 : IDS };
    throw faultIn(field, content, 0, spot, `Fill in the ${field.label.toLowerCase()}. ${field.description}`);
  }
  const forms = content.map((grid, k) => {
    try {
      return layout.toForm(grid);
    } catch (error) {
      throw error instanceof CellError && error.spot ? faultIn(field, content, k, error.spot, error.message) : error;
    }
  });
  return forms.length === 1 ? forms[0] : forms;
}

/** Those that the user has set. The server checks them, as it does for every client. */
export function settingsOf(problem: Problem, service: ServiceForm): Inputs {
  const given = parametersOf(problem, service);
  const entries = service.parameters.flatMap(({ name, type }): [string, unknown][] => {
    const text = given[name]?.trim();
    if (!text) return [];
    try {
      const number = type === 'real' || type === 'integer' ? numberIn(text) : undefined;
      return [[name, type === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : (number ?? text)]];
    } catch (error) {
      throw error instanceof CellError ? new Fault(error.message, { parameter: name }) : error;
    }
  });
  return Object.fromEntries(entries);
}

/** The inputs without the parameters. Throws a `Fault` for what cannot be sent. */
export function dataOf(problem: Problem, service: ServiceForm): Inputs {
  // The table comes first, since the other faults are worded with its ids.
  const fields = fieldsOf(service, problem).sort((a, b) => Number(b.place === 'table') - Number(a.place === 'table'));
  const forms = fields.map((field) => [field.name, formOf(problem, field)] as const);
  return Object.fromEntries(forms.filter(([, form]) => form !== undefined));
}

export function requestOf(problem: Problem, service: ServiceForm): Inputs {
  const [data, settings] = [dataOf(problem, service), settingsOf(problem, service)];
  const { parametersPort, legacy } = service;
  return parametersPort && (legacy || Object.keys(settings).length > 0)
    ? { ...data, [parametersPort]: settings }
    : data;
}

/** All that the problem holds for any of `services`, complete or not, and the parameters of the one that is open. */
export function wholeOf(problem: Problem, service: ServiceForm, services: readonly ServiceForm[]): Inputs {
  const all = [...services.filter(({ workflow }) => !workflow), service].flatMap(({ inputs }) => inputs);
  const inputs = all.flatMap((input) => (/^(text|document)$/.test(input.tag) ? [] : { ...input, required: false }));
  return requestOf(problem, { ...service, inputs: [...new Map(inputs.map((one) => [one.name, one])).values()] });
}

/** The position of the id that the text quotes first. */
function firstQuoted(text: string, ids: readonly string[]): number {
  const places = ids.map((id) => text.indexOf(quote(id.trim())));
  return places.reduce((best, place, k) => (place >= 0 && (best < 0 || place < places[best]) ? k : best), -1);
}

/** Finds the field that a refusal names, and in it the cell whose ids it quotes. */
export function faultOf({ text, port, parameter }: Message, problem: Problem, service: ServiceForm): Fault {
  const cause = text.startsWith(`${port}: `) ? text.slice(`${port}: `.length) : text;
  if (port === service.parametersPort && service.parameters.some(({ name }) => name === parameter))
    return new Fault(cause, { parameter });
  const field = fieldsOf(service, problem).find(({ name }) => name === port);
  if (!field) return new Fault(text);
  const content = contentIn(problem, field);
  if (typeof content === 'string') return new Fault(capitalised(cause), { field });
  const grid = Math.max(
    0,
    firstQuoted(
      cause,
      content.map(({ id = '' }) => id),
    ),
  );
  const { rows, columns } = content[grid];
  const ids = rows.map(({ id }) => id);
  const row = parameter === undefined ? firstQuoted(cause, ids) : ids.indexOf(parameter);
  let spot: Spot;
  if (typeof layoutOf(field.tag)?.columns === 'string') {
    const column = firstQuoted(cause.replace(quote(ids[row] ?? ''), ''), columns);
    spot = row < 0 && column < 0 ? { row: 0, column: 0 } : { row, column };
  } else {
    const named = columns.findIndex((name) => cause.includes(name));
    spot = { row: Math.max(0, row), column: columns.length === 0 ? IDS : Math.max(0, named) };
  }
  return faultIn(field, content, grid, spot, capitalised(cause));
}
