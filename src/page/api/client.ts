import type { Message } from '../../model/message.js';
import type { ServiceDescription } from '../../engine/describe.js';
import type { Report } from '../../report/report.js';
import type { Upload } from '../../engine/request/upload.js';

export interface ServerInfo {
  readonly services: readonly ServiceDescription[];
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

/** Has the server read a file: a whole problem, or one input of a service; all of it, or the part in `select`. */
export async function upload(body: Blob, query?: Readonly<Record<string, string>>): Promise<Upload> {
  return (await call(`page/upload?${new URLSearchParams(query)}`, { method: 'POST', body })).json as Upload;
}

/** Runs a job to its end. An abort cancels it on the server too, even one that comes before the ticket. */
async function runJob(
  service: string,
  format: 'report' | 'html',
  inputs: Inputs,
  signal: AbortSignal,
  onState?: (state: JobState) => void,
): Promise<unknown> {
  const path = `api/${encodeURIComponent(service)}/jobs?format=${format}&outputs=explain`;
  const { ticket } = (await call(path, { method: 'POST', body: JSON.stringify(inputs) })).json as { ticket: string };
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
  service: string,
  inputs: Inputs,
  signal: AbortSignal,
  onState: (state: JobState) => void,
): Promise<Report> {
  return runJob(service, 'report', inputs, signal, onState) as Promise<Report>;
}

export function htmlReport(service: string, inputs: Inputs, signal: AbortSignal): Promise<Blob> {
  return runJob(service, 'html', inputs, signal) as Promise<Blob>;
}
