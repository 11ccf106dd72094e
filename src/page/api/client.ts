import { WORKFLOW } from '../../engine/workflow/definition.js';
import type { Message } from '../../model/message.js';
import type { ServiceEntry, ServiceForm } from '../../engine/describe-form.js';
import type { Report } from '../../report/report.js';
import type { Upload } from '../../engine/request/upload.js';

export interface ServerInfo {
  /** All but the legacy ones. */
  readonly services: readonly ServiceForm[];
  readonly legacyCount: number;
  readonly needsToken: boolean;
}

/** The body of a call: a JSON form, or the text of a file, by port. */
export type Inputs = Readonly<Record<string, unknown>>;

export interface JobState {
  readonly status: 'waiting' | 'running';
  readonly progress?: number;
}

export class Refusal extends Error {
  constructor(readonly messages: readonly Message[]) {
    super(messages[0]?.text);
  }
}

export function messagesOf(error: unknown): readonly Message[] {
  if (error instanceof Refusal) return error.messages;
  return [{ level: 'error', text: error instanceof Error ? error.message : String(error) }];
}

/** Keeps a proxy's path prefix, and drops a password typed into the address, which `fetch` would refuse. */
export function addressOf(path: string): string {
  return new URL(path, location.origin + location.pathname).href;
}

/** With `isFile`, a finished answer is a `Blob`; refusals and the states of a job are always JSON. */
async function call(
  path: string,
  init?: RequestInit,
  isFile = false,
): Promise<{ readonly status: number; readonly json: unknown }> {
  const response = await fetch(addressOf(path), init).catch(() => {
    throw new Error('The server cannot be reached. Check that it is running, then try again.');
  });
  const { ok, status } = response;
  if (isFile && status === 200) return { status, json: await response.blob() };
  const json = (await response.json().catch(() => undefined)) as { readonly messages?: Message[] } | undefined;
  if (ok && json) return { status, json };
  throw json?.messages ? new Refusal(json.messages) : new Error(`The server's answer (${status}) cannot be read.`);
}

export async function loadServerInfo(): Promise<ServerInfo> {
  return (await call('page/site')).json as ServerInfo;
}

export async function loadLegacyEntries(): Promise<readonly ServiceEntry[]> {
  return (await call('page/legacy')).json as ServiceEntry[];
}

export async function loadService(name: string): Promise<ServiceForm> {
  return (await call(`page/services/${encodeURIComponent(name)}`)).json as ServiceForm;
}

const posting = (json: unknown): RequestInit => ({ method: 'POST', body: JSON.stringify(json) });

export async function drawWorkflow({ workflow }: ServiceForm): Promise<string> {
  return ((await call('page/graph', posting(workflow))).json as { svg: string }).svg;
}

export async function problemFile(
  inputs: Inputs,
  format: 'xlsx' | 'xmcda',
): Promise<{ readonly file: Blob; readonly messages: readonly Message[] }> {
  const { json } = await call(`page/save?format=${format}`, posting(inputs));
  const { base64, messages } = json as { base64: string; messages: Message[] };
  return { file: new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]), messages };
}

/** Whether it came from a file, and so has no address of its own on the server. */
export const isOpenedWorkflow = ({ name }: ServiceForm): boolean => name === WORKFLOW;

export const pathOf = ({ name }: ServiceForm, api = 'api'): string => `${api}/${encodeURIComponent(name)}`;

/** An opened workflow travels with its inputs. */
export const bodyOf = (service: ServiceForm, inputs: Inputs): Inputs =>
  isOpenedWorkflow(service) ? { workflow: service.workflow, inputs } : inputs;

/** Has the server read a file: a whole problem, or one input of a service; all of it, or the part in `select`. */
export async function upload(body: Blob, query?: Readonly<Record<string, string>>): Promise<Upload> {
  return (await call(`page/upload?${new URLSearchParams(query)}`, { method: 'POST', body })).json as Upload;
}

/** Runs a job to its end. An abort cancels it on the server too, even one that comes before the ticket. */
async function runJob(
  service: ServiceForm,
  format: 'report' | 'html',
  inputs: Inputs,
  signal: AbortSignal,
  onState?: (state: JobState) => void,
): Promise<unknown> {
  const path = `${pathOf(service)}/jobs?format=${format}&outputs=explain`;
  const { ticket } = (await call(path, posting(bodyOf(service, inputs)))).json as { ticket: string };
  // A job that cannot be reached ends at the server's time limit.
  const cancel = (): void => void call(`api/jobs/${ticket}`, { method: 'DELETE', keepalive: true }).catch(() => null);
  if (signal.aborted) cancel();
  signal.addEventListener('abort', cancel);
  addEventListener('pagehide', cancel);
  try {
    for (;;) {
      // A server may be set to hold no request, and is then not to be asked without pause.
      const pause = new Promise((resolve) => setTimeout(resolve, 250));
      const { status, json } = await call(`api/jobs/${ticket}?wait=0.5`, { signal }, format === 'html');
      if (status !== 202) return json;
      onState?.(json as JobState);
      await pause;
    }
  } finally {
    signal.removeEventListener('abort', cancel);
    removeEventListener('pagehide', cancel);
  }
}

export function solve(
  service: ServiceForm,
  inputs: Inputs,
  signal: AbortSignal,
  onState: (state: JobState) => void,
): Promise<Report> {
  return runJob(service, 'report', inputs, signal, onState) as Promise<Report>;
}

/** In one request and without a ticket, for a result that follows the user's hand. */
export async function solveAtOnce(service: ServiceForm, inputs: Inputs, signal: AbortSignal): Promise<Report> {
  const path = `${pathOf(service)}?format=report&outputs=explain`;
  return (await call(path, { ...posting(bodyOf(service, inputs)), signal })).json as Report;
}

export function htmlReport(service: ServiceForm, inputs: Inputs, signal: AbortSignal): Promise<Blob> {
  return runJob(service, 'html', inputs, signal) as Promise<Blob>;
}
