import { SoapClient } from '../client/client.js';
import { readXmcda } from '../formats/xmcda/read.js';
import { ArgumentError } from '../model/errors.js';
import type { Fragment } from '../model/fragment.js';
import type { Message } from '../model/message.js';
import { type Dialect, SUCCESS } from '../engine/answer/encode.js';
import type { Solution } from '../engine/compute.js';
import { type Outcome, readRequest, type Request } from '../engine/execute.js';
import type { Payload, PortTag } from '../engine/port.js';
import { messageAt } from '../engine/refusal.js';
import { isMissingInput, withAdvice } from '../engine/request/missing.js';
import type { ReadOptions } from '../engine/request/source.js';
import type { Service } from '../engine/service.js';
import { valuedRelation } from '../engine/vocabulary.js';
import { EXIT, UsageError } from './exit.js';

function clientOf(url: string): SoapClient {
  try {
    return new SoapClient(url, { token: process.env.XMCDA_TOKEN });
  } catch (error) {
    throw error instanceof ArgumentError ? new UsageError(error.message) : error;
  }
}

/** XMCDA lists pairs; where each has a number, the service gave a matrix, and it is printed as one. */
function asMatrix(one: Fragment): Fragment {
  if (one.tag !== 'alternativesMatrix' && one.tag !== 'criteriaMatrix') return one;
  const isValued = [...one.content].every(({ value }) => typeof value === 'number');
  return isValued ? { ...one, content: valuedRelation(one.content) } : one;
}

function payloadOf(text: string, tag: PortTag | undefined): Payload {
  if (tag === 'document') return readXmcda(text, { keepTypes: true, converting: true });
  if (tag === 'text') return { fragments: [], source: text };
  const { fragments } = readXmcda(text, {
    tags: tag && [tag],
    converting: true,
  });
  return { fragments: fragments.map(asMatrix) };
}

/** The server knows no file names, and its refusal starts with the port. */
function withFile(message: Message, files: Readonly<Record<string, string>>): Message {
  const port = Object.keys(files).find((one) => message.level === 'error' && message.text.startsWith(`${one}: `));
  return port === undefined ? message : messageAt(port, { message: message.text.slice(port.length + 2) }, files[port]);
}

/** As `execute`, on another server. Ctrl-C cancels the job there. `service` is unknown if only that server has it. */
export async function executeRemotely<T>(
  { url, name, service }: { readonly url: string; readonly name: string; readonly service?: Service },
  { inputs, outputs, files = {} }: Request,
  options: ReadOptions,
  encode: (solution: Solution, dialect: Dialect) => Promise<T>,
): Promise<Outcome<T>> {
  const interrupt = new AbortController();
  process.once('SIGINT', () => interrupt.abort());
  const solution = await clientOf(url)
    .run(name, inputs, { outputs, signal: interrupt.signal })
    .catch((error: unknown) => (interrupt.signal.aborted ? process.exit(EXIT.interrupted) : Promise.reject(error)));

  const { messages: report, ...documents } = solution.documents;
  const { version, namespace } = readXmcda(report);
  const payloads = Object.entries(documents).map(
    ([port, text]) => [port, payloadOf(text ?? '', service?.outputs[port]?.tag)] as const,
  );
  const messages = solution.messages
    .filter(({ text }) => text !== (service?.legacy?.success ?? SUCCESS))
    .map((message) => withFile(message, files));
  const port = /^\S+(?=: )/.exec(messages[0]?.text ?? '')?.[0];
  if (service && messages.length > 0 && isMissingInput({ ...messages[0], port })) {
    // The server has said what to add to a SOAP request.
    const read = await readRequest(service, { inputs }, options);
    if (read) messages[0] = withAdvice({ ...messages[0], port }, service, read, 'command');
  }
  const answer = await encode({ outputs: new Map(payloads), messages }, { version, namespace });
  return { status: solution.status === 'done' ? 'done' : 'refused', answer, messages };
}
