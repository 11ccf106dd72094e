import type { Handler } from '../../jobs/task.js';
import { quote } from '../../model/errors.js';
import { didYouMean } from '../../model/suggest.js';
import type { Dialect } from '../../engine/answer/encode.js';
import { answerDialect, asXmcda, execute, outputNames } from '../../engine/execute.js';
import type { ReadOptions, Source } from '../../engine/request/source.js';
import type { Service } from '../../engine/service.js';
import { type Operation, OPERATIONS, selectsOutputs } from './contract.js';
import { readEnvelope } from './envelope.js';
import { Fault, type FaultCode, type SoapVersion } from './fault.js';
import { pack, type Parts, unpack } from './parts.js';
import { escapeToBytes } from './text.js';

/** The details of a task whose body holds documents. */
export interface Documents {
  readonly parts: Parts;
  /** For a message that the job itself cannot write, such as that it was cancelled. */
  readonly dialect: Dialect;
}

/** An opened envelope. */
export interface Call extends Documents {
  readonly version: SoapVersion;
  readonly operation: Operation;
  readonly ticket?: string;
  readonly body: Uint8Array;
}

/** Enough of a document to hold its root's start tag. */
const HEAD_BYTES = 8192;

export function readCall(service: Service, bytes: Uint8Array, charset: string | undefined, options: ReadOptions): Call {
  const { version, operation: name, fields, body } = readEnvelope(bytes, charset, options.limits);
  const operation = OPERATIONS.find((known) => known === name);
  if (!operation) {
    const known = `The operations are ${OPERATIONS.join(', ')}.`;
    throw new Fault('Client', `There is no operation ${quote(name)}.${didYouMean(name, OPERATIONS)} ${known}`);
  }
  const head = (field: Buffer): string => field.toString('utf8', 0, HEAD_BYTES);
  const heads = Array.from(fields, ([port, field]): [string, Source] => [port, { format: 'xmcda', text: head(field) }]);
  const ticket = fields.get('ticket');
  return {
    version,
    operation,
    ticket: ticket && head(ticket).trim(),
    dialect: answerDialect(service, new Map(heads), options),
    parts: Array.from(fields, ([port, { length }]) => [port, length]),
    body,
  };
}

export type OpenedEnvelope = Omit<Call, 'body'> | { readonly fault: FaultCode };

/** `readCall`, for an envelope that is too large for the thread that serves HTTP. */
export const openEnvelope: Handler<{ readonly charset?: string }> = async (task, { catalogue, options }) => {
  try {
    const { body, ...details } = readCall(await catalogue.get(task.service), task.body, task.details.charset, options);
    return { status: 'done', body, details };
  } catch (error) {
    if (error instanceof Fault) return { status: 'malformed', error: error.message, details: { fault: error.code } };
    throw error;
  }
};

/** Answers with the escaped documents, so that either dialect only has to put tags around them. */
export const solveDocuments: Handler<Documents> = async (task, { catalogue, options }) => {
  const service = await catalogue.get(task.service);
  const sent = new Map(unpack(task.details.parts, task.body).map(([port, bytes]) => [port, bytes.toString()]));
  const outputs = selectsOutputs(service) ? outputNames(sent.get('outputs')) : [];
  if (selectsOutputs(service)) sent.delete('outputs');
  const request = { inputs: Object.fromEntries(sent), outputs, via: 'soap' as const };
  const { status, answer, messages } = await execute(service, request, asXmcda, options);
  const { parts, body } = pack(Object.entries(answer).map(([port, text]) => [port, escapeToBytes(text)]));
  return { status, error: status === 'done' ? undefined : messages[0].text, body, details: { parts } };
};
