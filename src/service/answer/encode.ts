import { writeJson } from '../../formats/json/write.js';
import { fragment, type XmcdaDocument } from '../../model/fragment.js';
import { info } from '../../model/message.js';
import type { Solution } from '../compute.js';
import type { Parcel } from '../port.js';
import { blame } from '../refusal.js';
import type { Service } from '../service.js';

export type Dialect = Omit<XmcdaDocument, 'fragments'>;

/** The message of a job that has nothing else to say: the schemas want at least one. */
export const SUCCESS = 'OK';

/** An output is in the request's dialect, unless it has a version of its own. */
export async function xmcdaOf({ fragments, version }: Parcel, dialect: Dialect): Promise<string> {
  const { writeXmcda } = await import('../../formats/xmcda/write.js');
  return writeXmcda({ ...(version === undefined ? dialect : { version }), fragments });
}

/** The JSON form of each output, or its XMCDA where it has none; then the messages. */
export async function encodeJson({ outputs, messages }: Solution, dialect: Dialect): Promise<Record<string, unknown>> {
  const answer: Record<string, unknown> = {};
  for (const [port, parcel] of outputs) {
    answer[port] =
      (parcel.version === undefined ? writeJson(parcel.fragments) : undefined) ?? (await xmcdaOf(parcel, dialect));
  }
  answer.messages = messages;
  return answer;
}

/** A document for each output and one for the messages, in the order in which they are to be sent. */
export async function encodeXmcda(
  { legacy }: Pick<Service, 'legacy'>,
  { outputs, messages }: Solution,
  dialect: Dialect,
): Promise<Record<string, string>> {
  const documents: Record<string, string> = {};
  for (const [port, parcel] of outputs)
    documents[port] = await xmcdaOf(parcel, dialect).catch((error: unknown) => blame(port, error));
  const said = messages.length > 0 ? messages : [info(legacy?.success ?? SUCCESS)];
  const report = await xmcdaOf({ fragments: [fragment('programExecutionResult', said)] }, dialect);
  return legacy?.messagesFirst ? { messages: report, ...documents } : { ...documents, messages: report };
}
