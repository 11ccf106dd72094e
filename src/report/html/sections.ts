// The sections of a report, in their order.
import { findingOf } from '../../engine/answer/findings.js';
import type { Solved } from '../../engine/answer/presentation.js';
import type { Solution } from '../../engine/compute.js';
import type { Payload } from '../../engine/port.js';
import type { Service } from '../../engine/service.js';
import { fragmentsOf } from '../../model/fragment.js';
import type { Message } from '../../model/message.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { counted, listed } from '../../model/words.js';
import type { Answer } from '../analyses.js';
import { problemTables } from '../problem.js';
import { picturesIn, unlessRefused } from '../report.js';
import { captioned, captionedTables, tablesOf } from '../tables.js';
import { inline, MOST_IN_FULL, notes, picture, prose, table, wordTable } from './elements.js';
import { type Content, markup, type Markup } from './markup.js';

/** A service and one of its calls. */
export interface Call {
  readonly service: Service;
  readonly solved: Solved;
}

export const titleOf = ({ featured, name }: Service): string => featured?.title ?? name;

const DETAIL = { isDetail: true };

function section(title: string, ...content: readonly Content[]): Markup {
  return markup`<section><h2>${title}</h2>${content}</section>`;
}

const row = (figures: Content): Markup => markup`<div class="row">${figures}</div>`;

const unsaid = (messages: readonly Message[], finding = ''): Message[] =>
  messages.filter(({ text }) => !finding.includes(text));

const findingIn = (answer: Answer): string | undefined =>
  'solution' in answer ? findingOf(answer.service, answer.solution.solved) : undefined;

function tableIn({ inputs }: Solved): PerformanceTable | undefined {
  return fragmentsOf(inputs.get('performanceTable')?.fragments ?? [], 'performanceTable')[0]?.content;
}

function sizeOf({ service, solved }: Call): string | undefined {
  const table = tableIn(solved);
  if (!table) return undefined;
  const { rows = 'alternative', columns } = service.inputs.performanceTable.traits;
  const across = columns
    ? counted(table.criteria.length, columns)
    : counted(table.criteria.length, 'criterion', 'criteria');
  return `The problem has ${counted(table.alternatives.length, rows)} and ${across}. `;
}

/** All that a reader in a hurry needs. */
export function opening({ service, solved }: Call, answers: readonly Answer[]): Markup {
  const finding = findingOf(service, solved) ?? `The result of ${titleOf(service)}`;
  const brief = answers.flatMap((answer) => {
    const text = answer.question.isKey && findingIn(answer);
    return text ? markup`<p><b>${answer.question.topic === 'why' ? 'Why?' : 'How sure?'}</b> ${text}</p>` : [];
  });
  const method = service.workflow ? 'It was solved by a chain of methods.' : `The method is ${titleOf(service)}.`;
  const idea =
    service.idea ?? service.summary.replace(/^[A-Z](?=[a-z]+s )/, (initial) => `It ${initial.toLowerCase()}`);
  return markup`<header>
    <div class="muted">Decision report</div>
    <h1 class="${finding.length > 70 ? 'long' : 'short'}">${finding}</h1>
    <p>${sizeOf({ service, solved })}${method} ${inline(idea)}</p>
    ${brief.length > 0 && markup`<div class="brief">${brief}</div>`}
  </header>`;
}

/** The main table and picture, and the others, which go with the steps. */
export async function results(
  { service, solved }: Call,
  solution: Solution,
): Promise<{ main: Markup; further: Content }> {
  const outputs = [...solution.outputs].filter(([port]) => !service.outputs[port].traits.step);
  const [main, ...tables] = await captionedTables(outputs, service);
  const [usual, ...pictures] = await picturesIn(solution, { service, isCredited: false });
  const messages = unsaid(solution.messages, findingOf(service, solved));
  const others = [tables.map((one) => table(one, DETAIL)), pictures.map((one) => picture(one, DETAIL))];
  return {
    main: section('The result', main && table(main), usual && picture(usual), notes(messages)),
    further: others.flat().length > 0 && section('Further results', row(others)),
  };
}

/** Enough to show any figure that someone has typed. */
const GIVEN_DECIMALS = 8;
const MOST_LINES_OF_FILE = 100;

export async function problem({ service, solved: { inputs } }: Call): Promise<Markup> {
  const tables = await problemTables(service, inputs);
  const files = [...inputs.values()].flatMap(({ source }) => {
    if (typeof source !== 'string') return source ? markup`<p>A spreadsheet, which is stored in this file.</p>` : [];
    const lines = source.split('\n');
    return markup`<pre>${[...lines.slice(0, MOST_LINES_OF_FILE), ...(lines.length > MOST_LINES_OF_FILE ? ['…'] : [])].join('\n')}</pre>`;
  });
  return section(
    'The problem, as it was read',
    row(tables.map((one) => table(one, { decimals: GIVEN_DECIMALS }))),
    files,
  );
}

async function answered(answer: Answer): Promise<Markup> {
  const { question, service } = answer;
  const heading = markup`<h3>${question.title}</h3>`;
  if (!('solution' in answer)) return markup`${heading}<p>This analysis is left out: ${answer.whyLeftOut}</p>`;
  const finding = findingIn(answer);
  const [shown] = await picturesIn(answer.solution, { service, isCredited: false }, 1);
  return markup`<div class="answer">
    ${heading}<p>${finding}</p><p class="how">${question.how}</p>
    ${shown && picture(shown)}${notes(unsaid(answer.solution.messages, finding))}
  </div>`;
}

export async function analyses({ service }: Call, answers: readonly Answer[]): Promise<Content> {
  const on = (topic: string): Promise<Markup[]> =>
    Promise.all(answers.filter(({ question }) => question.topic === topic).map(answered));
  const [why, robustness] = [await on('why'), await on('robustness')];
  const isDecision = ['rank', 'choose', 'sort'].includes(service.purpose);
  const none = markup`<p>Left out: these analyses do not apply to ${titleOf(service)} on this problem.</p>`;
  return [
    why.length > 0 && section('Why this result', why),
    robustness.length > 0 && section('How robust it is', robustness),
    isDecision && answers.length === 0 && section('Why this result, and how robust it is', none),
  ];
}

function methodOf({ service: { description, parameters }, solved: { settings } }: Call): Content {
  const rows = Object.entries(parameters).map(([name, { description, fallback }]) => {
    const value = settings[name];
    const text = value === undefined ? 'not set' : typeof value === 'object' ? JSON.stringify(value) : String(value);
    const isDefault = value !== undefined && value === fallback?.value;
    return [markup`<code>${name}</code>`, [text, isDefault && markup`<small>the default</small>`], inline(description)];
  });
  return [prose(description), rows.length > 0 && wordTable(['Parameter', 'Value', 'Meaning'], rows)];
}

/** `steps` are the calls of a workflow. */
export function method(call: Call, steps: ReadonlyMap<string, Call>): Markup {
  const { service } = call;
  return section(
    service.workflow ? 'The methods' : `The method: ${titleOf(service)}`,
    markup`<p class="muted lead">From here on, the report is for those who want to check the computation.</p>`,
    methodOf(call),
    Array.from(steps, ([name, step]) => [markup`<h3>Step ${name}: ${titleOf(step.service)}</h3>`, methodOf(step)]),
    service.workflow &&
      markup`<h3>The workflow file</h3><pre>${JSON.stringify(service.workflow, null, 1).replace(/\n {3,}|\n {2}(?=[\]}])/g, ' ')}</pre>`,
  );
}

/** The tables of these outputs, and a word on those that are too large to compute for a report. */
async function stepTables({ service, solved }: Call, ports: readonly string[]): Promise<Content> {
  const isTooLarge = (port: string): boolean =>
    Boolean(service.outputs[port].traits.pairwise) && (tableIn(solved)?.alternatives.length ?? 0) > MOST_IN_FULL;
  const payloads: [string, Payload][] = [];
  for (const port of ports.filter((one) => !isTooLarge(one))) {
    // A step is computed when it is read, and may be refused then.
    const [payload] = await unlessRefused(
      async () => solved.has(port) && service.outputs[port].write(solved.result[port] as never),
    );
    if (payload) payloads.push([port, payload]);
  }
  const tables = (await tablesOf(payloads, service.outputs)).map((one) =>
    table(captioned(one, service.outputs), DETAIL),
  );
  const leftOut = ports.filter(isTooLarge);
  return [row(tables), leftOut.length > 0 && markup`<p class="note">Left out for their size: ${listed(leftOut)}.</p>`];
}

/** Those of the service, or all that the calls of a workflow gave. */
export async function steps(call: Call, calls: ReadonlyMap<string, Call>): Promise<Content> {
  const own = Object.keys(call.service.outputs).filter((port) => call.service.outputs[port].traits.step);
  const parts = own.length > 0 ? [await stepTables(call, own)] : [];
  for (const [name, step] of calls)
    parts.push([
      markup`<h3>Step ${name}: ${titleOf(step.service)}</h3>`,
      await stepTables(step, Object.keys(step.service.outputs)),
    ]);
  return parts.length > 0 && section('The steps', parts);
}
