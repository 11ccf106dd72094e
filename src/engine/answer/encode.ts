import { writeJson } from '../../formats/json/write.js';
import { fragment, type Fragment, type XmcdaDocument } from '../../model/fragment.js';
import { once } from '../../model/lazy.js';
import { info, type Message } from '../../model/message.js';
import type { Solution } from '../compute.js';
import type { Payload } from '../port.js';
import { blame } from '../refusal.js';
import type { Service } from '../service.js';

export type Dialect = Omit<XmcdaDocument, 'fragments'>;

/** For an answer to a request that held no XMCDA. */
export const DEFAULT_DIALECT: Dialect = { version: '3.1.0' };

/** The message of a job that has nothing else to say: the schemas want at least one. */
export const SUCCESS = 'OK';

const loadWriter = once(() => import('../../formats/xmcda/write.js'));

/** An output is in the request's dialect, unless it has a version of its own or is a file. */
export async function xmcdaOf({ fragments, version, source }: Payload, dialect: Dialect): Promise<string> {
  if (typeof source === 'string') return source;
  const { writeXmcda } = await loadWriter();
  return writeXmcda({ ...(version === undefined ? dialect : { version }), fragments });
}

/** The JSON form of a payload, or its XMCDA where it has none. */
export async function jsonOf(payload: Payload, dialect: Dialect): Promise<unknown> {
  const hasForms = payload.version === undefined && payload.source === undefined;
  return (hasForms ? writeJson(payload.fragments) : undefined) ?? xmcdaOf(payload, dialect);
}

/** The outputs, then the messages. */
export async function encodeJson({ outputs, messages }: Solution, dialect: Dialect): Promise<Record<string, unknown>> {
  const answer: Record<string, unknown> = {};
  for (const [port, payload] of outputs) answer[port] = await jsonOf(payload, dialect);
  answer.messages = messages;
  return answer;
}

/** The messages as XMCDA has them. Old clients look for the message of success, whatever else there is to say. */
export function reported(messages: readonly Message[], legacy: Service['legacy']): readonly Message[] {
  const saysSuccess = legacy ? messages.every(({ level }) => level !== 'error') : messages.length === 0;
  return saysSuccess ? [info(legacy?.success ?? SUCCESS), ...messages] : messages;
}

/** A document for each output and one for the messages, in the order in which they are to be sent. */
export async function encodeXmcda(
  { legacy }: Pick<Service, 'legacy'>,
  { outputs, messages }: Solution,
  dialect: Dialect,
): Promise<Record<string, string>> {
  const documents: Record<string, string> = {};
  for (const [port, payload] of outputs)
    documents[port] = await xmcdaOf(payload, dialect).catch((error: unknown) => blame(port, error));
  const said = reported(messages, legacy);
  const report = await xmcdaOf({ fragments: [fragment('programExecutionResult', said)] }, dialect);
  if (legacy?.messagesAlias) documents[legacy.messagesAlias] = report;
  return legacy?.messagesFirst ? { messages: report, ...documents } : { ...documents, messages: report };
}

/** Payloads by port, in a map or a list. */
type NamedPayloads = Iterable<readonly [port: string, payload: Payload]>;

function fragmentsByPort(outputs: NamedPayloads): Map<string, readonly Fragment[]> {
  return new Map(Array.from(outputs, ([port, { fragments }]) => [port, fragments]));
}

export async function encodeCsv({ outputs }: { readonly outputs: NamedPayloads }): Promise<string> {
  const { writeCsv } = await import('../../formats/table/writing/write.js');
  return writeCsv(fragmentsByPort(outputs));
}
