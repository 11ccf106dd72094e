import { InvalidInputError, LimitError } from '../model/errors.js';
import type { Message } from '../model/message.js';
import { SeveralTablesError } from '../formats/table/several-tables.js';
import { DEFAULT_DIALECT, type Dialect, encodeJson, encodeXmcda } from './answer/encode.js';
import { compute, type Payloads, type Solution } from './compute.js';
import { editionNotes, legacyVersion } from './legacy/answer.js';
import type { EditionOptions } from './legacy/traits.js';
import { adoptUndeclared } from './legacy/undeclared.js';
import { namingFiles, refusalMessage } from './refusal.js';
import { decode } from './request/decode.js';
import { type Interface, withAdvice } from './request/missing.js';
import { receive, withReportOpened } from './request/receive.js';
import { dialectOf, type ReadOptions, type Source } from './request/source.js';
import { type Context, inputsOf, PROBLEM_PORT, type Service } from './service.js';

export interface Request {
  /** By port: a JSON form, or the text or bytes of an XMCDA, JSON, CSV or xlsx file. */
  readonly inputs: Readonly<Record<string, unknown>>;
  /** The outputs to return; the usual ones if there are none. */
  readonly outputs?: readonly string[];
  /** By port, the name of the file that it came from, for messages. */
  readonly files?: Readonly<Record<string, string>>;
  /** What it came through, so that a refusal can say how to add a missing input there. */
  readonly via?: Interface;
}

export type ExecuteOptions = Context & ReadOptions;

/** A refused problem has an error among its messages, and no outputs. `limit` is a refusal for a limit. */
export type Status = 'done' | 'refused' | 'limit';

export interface Outcome<T> {
  readonly status: Status;
  readonly answer: T;
  /** Those of the answer, for an interface that reports them apart. */
  readonly messages: readonly Message[];
}

/** Turns a solution into an answer. `inputs` is what the request held, as far as it could be read. */
export type Encoder<T> = (
  solution: Solution,
  context: { readonly service: Service; readonly dialect: Dialect; readonly inputs: Payloads },
) => T | Promise<T>;

export const asJson: Encoder<Record<string, unknown>> = (solution, { dialect }) => encodeJson(solution, dialect);

export const asXmcda: Encoder<Record<string, string>> = (solution, { service, dialect }) =>
  encodeXmcda(service, solution, dialect);

/** A new service answers like its first declared input that is XMCDA, and a legacy one by rules of its own. */
export function answerDialect(
  service: Service,
  sources: ReadonlyMap<string, Source> = new Map(),
  options: EditionOptions = {},
): Dialect {
  if (service.legacy) return { version: legacyVersion(service, service.legacy, sources, options) };
  let first: Dialect | undefined;
  for (const [port, { tag, traits }] of inputsOf(service)) {
    if (tag !== 'text')
      first ??= dialectOf(sources.get(port) ?? (traits.required ? sources.get(PROBLEM_PORT) : undefined));
  }
  first ??= dialectOf(sources.get(PROBLEM_PORT));
  return first ?? DEFAULT_DIALECT;
}

/**
 * The path of every request, whatever the interface. `receive` matches what was sent to the ports. `decode` validates
 * it, reads it into fragments, and fills the other ports from `problem`. `compute` checks the limits and calls the
 * method, which refuses by throwing an `InvalidInputError`. `encode` writes the wanted outputs.
 * It throws only for an abort or a fault of ours.
 */
export async function execute<T>(
  service: Service,
  request: Request,
  encode: Encoder<T>,
  options: ExecuteOptions,
): Promise<Outcome<T>> {
  const sources = new Map<string, Source>();
  const outcome = async (status: Status, solution: Solution, inputs: Payloads): Promise<Outcome<T>> => ({
    status,
    answer: await encode(solution, { service, dialect: answerDialect(service, sources, options), inputs }),
    messages: solution.messages,
  });
  let read: Payloads = new Map();
  try {
    const sent = withReportOpened(service, request.inputs, options.limits);
    const warnings = receive(service, sent, sources, options.limits);
    const { payloads, messages } = await decode(service, sources, options);
    read = payloads;
    if (service.legacy) {
      warnings.push(...(await adoptUndeclared(service, sent, payloads, options)));
      warnings.push(...editionNotes(service, service.legacy, sources, options));
    }
    const solution = await compute(service, payloads, options, request.outputs);
    return await outcome(
      'done',
      { ...solution, messages: [...warnings, ...namingFiles(messages, request.files), ...solution.messages] },
      payloads,
    );
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    const whole = sources.get(PROBLEM_PORT);
    if (error instanceof SeveralTablesError && whole?.format === 'table') {
      const inputs = { ...request.inputs, [PROBLEM_PORT]: error.problemOf(whole.data) };
      return execute(service, { ...request, inputs }, encode, options);
    }
    const messages = [withAdvice(refusalMessage(service, error, request.files), service, read, request.via)];
    return outcome(error instanceof LimitError ? 'limit' : 'refused', { outputs: new Map(), messages }, new Map());
  }
}

/** What a request holds on each port, without running the service; nothing if it cannot be read. */
export async function readRequest(
  service: Service,
  { inputs }: Request,
  options: ReadOptions,
): Promise<Payloads | undefined> {
  const sources = new Map<string, Source>();
  try {
    receive(service, inputs, sources, options.limits);
    return (await decode(service, sources, options)).payloads;
  } catch (error) {
    if (error instanceof InvalidInputError) return undefined;
    throw error;
  }
}

/** The names in a list of outputs, as SOAP, a query string and the command line give it. */
export function outputNames(text: string | undefined): string[] {
  return text?.match(/[^\s,]+/g) ?? [];
}
