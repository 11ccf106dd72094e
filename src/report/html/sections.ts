// The sections of a report, in their order.
import { findingOf } from '../../engine/answer/findings.js';
import type { Solved } from '../../engine/answer/presentation.js';
import type { Solution } from '../../engine/compute.js';
import type { Service } from '../../engine/service.js';
import { fragmentsOf } from '../../model/fragment.js';
import type { Message } from '../../model/message.js';
import { counted } from '../../model/words.js';
import type { Answer } from '../analyses.js';
import { problemTables } from '../problem.js';
import { picturesIn, unlessRefused } from '../report.js';
import { type CaptionedTable, captionedTables } from '../tables.js';
import { inline, notes, picture, prose, table, wordTable } from './elements.js';
import { type Content, markup, type Markup } from './markup.js';

/** A service and one of its calls. */
export interface Call {
  readonly service: Service;
  readonly solved: Solved;
}

export const titleOf = ({ featured, name }: Service): string => featured?.title ?? name;

function section(title: string, ...content: readonly Content[]): Markup {
  return markup`<section><h2>${title}</h2>${content}</section>`;
}

const row = (figures: Content): Markup => markup`<div class="row">${figures}</div>`;

const unsaid = (messages: readonly Message[], finding = ''): Message[] => messages.filter(({ text }) => !finding.includes(text));

const findingIn = (answer: Answer): string | undefined => ('solution' in answer ? findingOf(answer.service, answer.solution.solved) : undefined);

function sizeOf({ inputs }: Solved): string | undefined {
  const [table] = fragmentsOf(inputs.get('performanceTable')?.fragments ?? [], 'performanceTable');
  if (!table) return undefined;
  const { alternatives, criteria } = table.content;
  return `The problem has ${counted(alternatives.length, 'alternative')} and ${counted(criteria.length, 'criterion', 'criteria')}. `;
}

/** All that a reader in a hurry needs. */
export function opening({ service, solved }: Call, answers: readonly Answer[]): Markup {
  const finding = findingOf(service, solved) ?? `The result of ${titleOf(service)}`;
  const brief = answers.flatMap((answer) => {
    const text = answer.question.isKey && findingIn(answer);
    return text ? markup`<p><b>${answer.question.topic === 'why' ? 'Why?' : 'How sure?'}</b> ${text}</p>` : [];
  });
  const method = service.workflow ? 'It was solved by a chain of methods.' : `The method is ${titleOf(service)}.`;
  return markup`<header>
    <div class="muted">Decision report</div>
    <h1 class="${finding.length > 70 ? 'long' : 'brief-title'}">${finding}</h1>
    <p>${sizeOf(solved)}${method} ${inline(service.summary.replace(/^(?=[A-Z][a-z]+s )(.)/, (initial) => `It ${initial.toLowerCase()}`))}</p>
    ${brief.length > 0 && markup`<div class="brief">${brief}</div>`}
  </header>`;
}

/** The main table and picture, and the others, which go with the steps. */
export async function results({ service, solved }: Call, solution: Solution): Promise<{ main: Markup; further: Content }> {
  const outputs = [...solution.outputs].filter(([port]) => !service.outputs[port].traits.step);
  const [main, ...tables] = await captionedTables(outputs, service);
  const [usual, ...pictures] = await picturesIn(solution, service);
  const messages = unsaid(solution.messages, findingOf(service, solved));
  const others = [tables.map((one) => table(one)), pictures.map(picture)];
  return {
    main: section('The result', row([main && table(main), usual && picture(usual)]), notes(messages)),
    further: others.flat().length > 0 && section('Further results', row(others)),
  };
}

/** Enough to show any figure that someone has typed. */
const GIVEN_DECIMALS = 8;
const MOST_LINES_OF_FILE = 100;

export async function problem({ service, solved: { inputs } }: Call): Promise<Markup> {
  const tables = await problemTables(service, inputs);
  const files = [...inputs.values()].flatMap(({ source }) => {
    if (typeof source !== 'string') return source ? markup`<p>A workbook.</p>` : [];
    const lines = source.split('\n');
    return markup`<pre>${[...lines.slice(0, MOST_LINES_OF_FILE), ...(lines.length > MOST_LINES_OF_FILE ? ['…'] : [])].join('\n')}</pre>`;
  });
  return section('The problem, as it was read', row(tables.map((one) => table(one, { decimals: GIVEN_DECIMALS }))), files);
}

async function answered(answer: Answer): Promise<Markup> {
  const { question, service } = answer;
  const heading = markup`<h3>${question.title}</h3>`;
  if (!('solution' in answer)) return markup`${heading}<p>This analysis is left out: ${answer.whyLeftOut}</p>`;
  const finding = findingIn(answer);
  const [shown] = await picturesIn(answer.solution, service, 1);
  return markup`<div class="answer">
    ${heading}<p class="finding">${finding}</p><p class="muted">${question.how}</p>
    ${shown && picture(shown)}${notes(unsaid(answer.solution.messages, finding))}
  </div>`;
}

export async function analyses({ service }: Call, answers: readonly Answer[]): Promise<Content> {
  const on = (topic: string): Promise<Markup[]> => Promise.all(answers.filter(({ question }) => question.topic === topic).map(answered));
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
    service.workflow && markup`<h3>The workflow file</h3><pre>${JSON.stringify(service.workflow, null, 1).replace(/\n {3,}|\n {2}(?=[\]}])/g, ' ')}</pre>`,
  );
}

/** A step of n × n entries is for checking a small problem by hand. */
const MOST_FOR_PAIRS = 40;

async function stepTables({ service: { outputs }, solved }: Call, wanted: (isStep: boolean) => boolean): Promise<CaptionedTable[]> {
  const size = fragmentsOf(solved.inputs.get('performanceTable')?.fragments ?? [], 'performanceTable')[0]?.content.alternatives.length ?? 0;
  const tables: CaptionedTable[] = [];
  for (const [port, { traits, write }] of Object.entries(outputs)) {
    if (!wanted(traits.step ?? false) || (traits.pairwise && size > MOST_FOR_PAIRS)) continue;
    const payloads = await unlessRefused(async () => (solved.has(port) ? [write(solved.result[port] as never)] : []));
    tables.push(...(await captionedTables(payloads.flat().map((payload) => [port, payload] as const), { outputs })));
  }
  return tables;
}

export async function steps(call: Call, calls: ReadonlyMap<string, Call>): Promise<Content> {
  const shown = (tables: readonly CaptionedTable[]): Content => tables.length > 0 && row(tables.map((one) => table(one, { mostRows: 40 })));
  const parts = [shown(await stepTables(call, (isStep) => isStep))];
  for (const [name, step] of calls)
    parts.push([markup`<h3>Step ${name}: ${titleOf(step.service)}</h3>`, shown(await stepTables(step, () => true))]);
  return parts.some(Boolean) && section('The steps', parts);
}
