// Has the server read files, and puts what it finds into the state.
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Upload } from '../../engine/request/upload.js';
import { info } from '../../model/message.js';
import { counted, labelOf, listed } from '../../model/words.js';
import { isOpenedWorkflow, messagesOf, Refusal, upload } from '../api/client.js';
import { holdsData, suits } from './fields.js';
import { layoutOf } from './layouts.js';
import { exampleOf, keyOf, NO_PROBLEM, TABLE_KEY, withParts } from './problem.js';
import type { Choice, State } from './state.js';

/** A converter takes a file as it is, and a service with one input and no table takes a sheet as that input. */
export async function portFor(file: Blob, { inputs }: ServiceForm): Promise<string | undefined> {
  if (/^\s*<!doctype html/i.test(await file.slice(0, 100).text())) return undefined;
  const [only, ...others] = inputs.filter(({ required }) => required);
  if (!only || others.length > 0 || only.tag === 'performanceTable') return undefined;
  const namesItsParts = /^\s*[<{]/.test(await file.slice(0, 100).text());
  return layoutOf(only.tag) && namesItsParts ? undefined : only.name;
}

/** The server does not know an opened workflow, so its input is read as the first port that it feeds. */
function readerOf(service?: ServiceForm, port?: string): Readonly<Record<string, string>> {
  if (!service || (service.workflow && port === undefined)) return {};
  if (!isOpenedWorkflow(service)) return { service: service.name, ...(port !== undefined && { port }) };
  const fed = Object.values(service.workflow?.steps ?? {}).flatMap((step) =>
    Object.entries(step.in ?? {}).flatMap(([name, feed]) =>
      feed === port ? { service: step.service, port: name } : [],
    ),
  );
  return fed[0];
}

export async function readAll(
  files: readonly Blob[],
  { service, port, select }: { readonly service?: ServiceForm; readonly port?: string; readonly select?: string },
): Promise<Upload> {
  const query: Readonly<Record<string, string>> = { ...readerOf(service, port), ...(select && { select }) };
  const uploads: Upload[] = [];
  for (const file of files) {
    const name = file instanceof File ? file.name : 'The pasted text';
    const refuse = (error: unknown): never => {
      throw new Refusal([{ level: 'error', text: `${name} cannot be read: ${messagesOf(error)[0].text}` }]);
    };
    uploads.push(await upload(file, query).catch(refuse));
  }
  if (uploads.length > 1 && uploads.some(({ workflow }) => workflow))
    throw new Error('Open the workflow by itself, and then each file at its input.');
  const parts = uploads
    .flatMap((one) => one.parts)
    .map((part) => (port !== undefined && part.port === query.port ? { ...part, port } : part));
  const twice = parts.find(
    ({ port, tag }, k) => !/^(alternatives|criteria)$/.test(tag) && parts.findIndex((one) => one.port === port) < k,
  );
  if (twice) throw new Error(`Two of these files hold ${twice.port}. Open each at its own input.`);
  return { ...uploads[0], parts, messages: uploads.flatMap((one) => one.messages) };
}

/** How the server's messages offer a part of a file, and one with options. */
const POINTER = /FILE#/g;
const OFFER = /FILE#((?:[^#;]*?,)??(?:(?:no-header|no-ids|(?:skip|keep|weights)=\w+)(?:,(?! ))?)+)/g;

export function withChoice(state: State, files: readonly Blob[], choice: Omit<Choice, 'file' | 'offers'>): State {
  const offers = [
    ...new Set(state.notice.flatMap(({ text }) => Array.from(text.matchAll(OFFER), ([, offer]) => offer))),
  ];
  const isOpen =
    files.length === 1 && (choice.blocks.length > (choice.isRefused ? 0 : 1) || offers.length > 0 || !!choice.select);
  const notice = state.notice.map((one) => ({ ...one, text: one.text.replace(POINTER, '') }));
  return { ...state, notice, choice: isOpen ? { ...choice, file: files[0], offers: offers.slice(0, 6) } : undefined };
}

const beforeOf = ({ problem, isOwn }: State): State['before'] =>
  problem === NO_PROBLEM ? undefined : { problem, isOwn };

/** The data that it brings replaces the problem. */
export function withWorkflow(state: State, { messages }: Upload, opened: ServiceForm, file: Blob): State {
  const title = file instanceof File ? file.name.replace(/\.(json|dvz)$/i, '') : 'Workflow';
  const workflow = { ...opened, featured: { title, place: 0 } };
  const what = `Opened a workflow of ${counted(Object.keys(opened.workflow?.steps ?? {}).length, 'step')}`;
  const hasData = Object.keys(opened.example).length > 0;
  return {
    service: workflow,
    workflow,
    problem: hasData ? exampleOf(workflow) : state.problem,
    isOwn: true,
    notice: [info(hasData ? `${what}, with its data.` : `${what}.`), ...messages],
    before: hasData ? beforeOf(state) : undefined,
  };
}

/** Where files go when no service is chosen: to the first of `services`, unless they are made for another. */
export function takerOf({ parts }: Upload, services: readonly ServiceForm[]): ServiceForm {
  const problem = withParts(NO_PROBLEM, parts);
  const takesAll = ({ inputs }: ServiceForm): boolean =>
    parts.every(({ port }) => port === 'parameters' || inputs.some(({ name }) => name === port));
  const [usual] = services;
  if (takesAll(usual) || suits(problem, usual)) return usual;
  return services.find((one) => one.purpose !== 'analyse' && takesAll(one) && suits(problem, one)) ?? usual;
}

export function withUpload(state: State, { parts, messages, service: reportOn }: Upload, service?: ServiceForm): State {
  const hasTable = parts.some(({ port, tag }) => keyOf(port, tag, service) === TABLE_KEY);
  const problem = withParts(
    // Nothing of the last problem may change a report's result.
    reportOn ? NO_PROBLEM : hasTable ? { ...NO_PROBLEM, parameters: state.problem.parameters } : state.problem,
    parts,
    service,
  );
  const { rows, columns } = problem.sheet;
  const what =
    hasTable && holdsData([problem.sheet])
      ? `${counted(rows.length, 'alternative')} on ${counted(columns.length, 'criterion', 'criteria')}`
      : listed(parts.map(({ port }) => labelOf(port).toLowerCase()));
  return { ...state, problem, isOwn: true, notice: [info(`Read ${what}.`), ...messages], before: beforeOf(state) };
}
