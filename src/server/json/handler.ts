import { isJsonObject, MalformedJsonError, parseJson } from '../../formats/json/parse.js';
import { decodeText } from '../../formats/text.js';
import type { Result } from '../../jobs/task.js';
import type { Handler } from '../../jobs/task.js';
import { InvalidInputError } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { type Message, warning } from '../../model/message.js';
import type { LazyCatalogue } from '../../engine/lazy-catalogue.js';
import { isRefusal } from '../../engine/compute.js';
import { type Encoder, execute, type Outcome, type Request } from '../../engine/execute.js';
import { messageAt } from '../../engine/refusal.js';
import type { Service } from '../../engine/service.js';
import { type Chunk, JSON_TYPE } from '../http/response.js';
import { formats } from './formats.js';

export interface JsonRequest {
  readonly outputs: readonly string[];
  readonly format: string;
  readonly picture?: string;
  readonly charset?: string;
}

export interface JsonAnswer {
  readonly type: string;
  /** For an answer that has no place for its messages: those, as JSON that fits a header. */
  readonly messages?: string;
}

const LONGEST_HEADER = 3000;

function asHeader(messages: readonly Message[]): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (let shown = Math.min(messages.length, 20); ; shown--) {
    const left = messages.length - shown;
    const rest = left > 0 ? [warning(`${left} more messages do not fit here; the JSON answer has them.`)] : [];
    const header = JSON.stringify([...messages.slice(0, shown), ...rest]).replace(/[^ -~]/g, escape);
    if (header.length <= LONGEST_HEADER) return header;
  }
}

/** The object that a body holds. Throws a `MalformedJsonError` if it holds none. */
export function readJsonObject(
  body: Uint8Array,
  charset: string | undefined,
  limits: Limits,
): Readonly<Record<string, unknown>> {
  let text: string;
  try {
    text = decodeText(body, charset);
  } catch (error) {
    throw error instanceof InvalidInputError ? new MalformedJsonError(`${error.message}.`) : error;
  }
  const json = /\S/.test(text) ? parseJson(text, limits) : undefined;
  if (isJsonObject(json)) return json;
  throw new MalformedJsonError('expected a JSON object with a field for each input.');
}

function resultOf({ status, answer, messages }: Outcome<Chunk>, format: string): Result<JsonAnswer> {
  if (status !== 'done')
    return { status, body: Buffer.from(JSON.stringify({ messages })), details: { type: JSON_TYPE } };
  const { type } = formats[format];
  const details = type === JSON_TYPE ? { type } : { type, messages: asHeader(messages) };
  return { status, body: typeof answer === 'string' ? Buffer.from(answer) : answer, details };
}

/** The service and the inputs that a body stands for. */
export type Opener = (
  json: Readonly<Record<string, unknown>>,
  catalogue: LazyCatalogue,
  name: string,
) => Promise<{ readonly service: Service; readonly inputs: Request['inputs'] }>;

export function jsonHandler(open: Opener): Handler<JsonRequest> {
  return async (task, { catalogue, options }) => {
    const { outputs, format, picture, charset } = task.details;
    // A refusal is answered in JSON, whatever the format.
    const encode: Encoder<Chunk> = (solution, context) =>
      isRefusal(solution) ? '' : formats[format].encode(solution, context, { ...options, catalogue, picture });
    try {
      const { service, inputs } = await open(
        readJsonObject(task.body, charset, options.limits),
        catalogue,
        task.service,
      );
      const via = format === 'report' ? 'page' : 'json';
      return resultOf(await execute(service, { inputs, outputs, via }, encode, options), format);
    } catch (error) {
      if (error instanceof MalformedJsonError) return { status: 'malformed', error: `The body: ${error.message}` };
      if (!(error instanceof InvalidInputError) || error.place.port === undefined) throw error;
      return resultOf({ status: 'refused', answer: '', messages: [messageAt(error.place.port, error)] }, format);
    }
  };
}

export const solveJson = jsonHandler(async (inputs, catalogue, name) => ({
  service: await catalogue.get(name),
  inputs,
}));
