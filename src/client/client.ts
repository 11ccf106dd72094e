import { setTimeout as delay } from 'node:timers/promises';
import { decodeText, isFilePart, isWorkbook } from '../formats/text.js';
import { ArgumentError, quote } from '../model/errors.js';
import { fragmentsOf } from '../model/fragment.js';
import type { Message } from '../model/message.js';
import { atPort } from '../engine/refusal.js';
import type { Service } from '../engine/service.js';
import type { AnswerOf, InputsOf, Named } from '../engine/typed.js';
import type { Connection, Fields } from './connection.js';
import { ConnectionError, FaultError } from './errors.js';

export interface ClientOptions {
  readonly token?: string;
  /** The milliseconds, 30,000 by default, after which a server that answers nothing at all is given up. */
  readonly timeout?: number;
}

export interface CallOptions {
  /** The outputs to return, in place of the usual ones. */
  readonly outputs?: readonly string[];
  readonly signal?: AbortSignal;
}

/** By `service-status`. `failed` includes cancelled, and `unknown` expired. */
const STATUSES = ['done', 'pending', 'failed', 'unknown'] as const;
export type JobStatus = (typeof STATUSES)[number];

export interface Solution<Port extends PropertyKey = string> {
  readonly status: JobStatus;
  /** The XMCDA of each output, and of the messages. */
  readonly documents: { readonly [P in Port]?: string } & { readonly messages: string };
  readonly messages: readonly Message[];
}

/** The name of a known service, or any other that the server may have. */
type Name<S extends Service> = S['name'] | (string & {});

type Known<S extends Service, N extends string> = string extends N ? never : Named<S, N>;

type Inputs<S extends Service, N extends string> = [Known<S, N>] extends [never]
  ? Readonly<Record<string, unknown>>
  : InputsOf<Named<S, N>>;

type SolutionOf<S extends Service, N extends string> = Solution<
  [Known<S, N>] extends [never] ? string : keyof AnswerOf<Named<S, N>>
>;

/** How long `follow` bears with a server that is away, since its ticket outlives a restart. */
const OUTAGE_MS = 30_000;
const PAUSE_MS = 250;
const CANCEL_MS = 5000;

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isFilePart(value)) return JSON.stringify({ ...value, file: textOf(value.file) });
  if (!(value instanceof Uint8Array)) return JSON.stringify(value);
  return isWorkbook(value) ? Buffer.from(value).toString('base64') : decodeText(value);
}

function fieldsOf(inputs: object, outputs: readonly string[] = []): Fields {
  const given = Object.entries(inputs).filter(([, value]) => value !== undefined && value !== null);
  const fields = Object.fromEntries(given.map(([port, value]) => [port, atPort(port, () => textOf(value))]));
  return outputs.length > 0 ? { ...fields, outputs: outputs.join(' ') } : fields;
}

const statusIn = (answer: Fields): JobStatus => STATUSES[Number(answer['service-status'])] ?? 'failed';

async function solutionOf<T>(answer: Fields): Promise<T> {
  const { readXmcda } = await import('../formats/xmcda/read.js');
  const reports = fragmentsOf(readXmcda(answer.messages).fragments, 'programExecutionResult');
  const documents = Object.entries(answer).filter(([name]) => name !== 'ticket' && name !== 'service-status');
  const messages = reports.flatMap(({ content }) => content);
  return { status: statusIn(answer), documents: Object.fromEntries(documents), messages } as T;
}

/**
 * Calls a server's services over SOAP. An input is the text or the bytes of a file, or a JSON form. A refused problem
 * is a solution with the status `failed`; a refused call throws a `FaultError`.
 */
export class SoapClient<S extends Service = never> {
  private readonly server: URL;
  private readonly connections = new Map<string, Promise<Connection>>();

  constructor(
    url: string,
    private readonly options: ClientOptions = {},
  ) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
      throw new ArgumentError(`The server's address is ${quote(url)}; expected a URL such as http://127.0.0.1:7070.`);
    if (!((options.timeout ?? 1) > 0))
      throw new ArgumentError(`timeout is ${options.timeout}; expected a number of milliseconds above 0.`);
    this.server = new URL(url);
  }

  async hello(service: Name<S>, { signal }: Pick<CallOptions, 'signal'> = {}): Promise<string> {
    return (await this.call(service, 'hello', {}, signal)).message;
  }

  /** Solves within one call. An abort stops the job too. */
  async solve<N extends Name<S>>(
    service: N,
    inputs: Inputs<S, N>,
    { outputs, signal }: CallOptions = {},
  ): Promise<SolutionOf<S, N>> {
    return solutionOf(await this.call(service, 'solve', fieldsOf(inputs, outputs), signal));
  }

  /** Gives a ticket. */
  async submitProblem<N extends Name<S>>(
    service: N,
    inputs: Inputs<S, N>,
    { outputs, signal }: CallOptions = {},
  ): Promise<string> {
    return (await this.call(service, 'submitProblem', fieldsOf(inputs, outputs), signal)).ticket;
  }

  /** Asks once. The server waits a while before it says `pending`. */
  async requestSolution<N extends Name<S>>(
    service: N,
    ticket: string,
    { signal }: Pick<CallOptions, 'signal'> = {},
  ): Promise<SolutionOf<S, N>> {
    return solutionOf(await this.call(service, 'requestSolution', { ticket }, signal));
  }

  /** Gives the job's status afterwards: `failed`, unless it was done before. */
  async cancel(service: Name<S>, ticket: string, { signal }: Pick<CallOptions, 'signal'> = {}): Promise<JobStatus> {
    return statusIn(await this.call(service, 'cancel', { ticket }, signal));
  }

  /** Asks until the job has ended, through a restart of the server if need be. An abort cancels the job. */
  async follow<N extends Name<S>>(
    service: N,
    ticket: string,
    { signal }: Pick<CallOptions, 'signal'> = {},
  ): Promise<SolutionOf<S, N>> {
    let awaySince: number | undefined;
    while (!signal?.aborted) {
      try {
        const solution = await this.requestSolution(service, ticket, { signal });
        if (solution.status !== 'pending') return solution;
        awaySince = undefined;
      } catch (error) {
        if (signal?.aborted) break;
        const isAway = error instanceof ConnectionError || (error instanceof FaultError && error.status === 503);
        if (!isAway || Date.now() - (awaySince ??= Date.now()) > OUTAGE_MS) throw error;
      }
      await delay(PAUSE_MS);
    }
    // The caller is to hear of the abort, even if the server cannot be told.
    await this.cancel(service, ticket, { signal: AbortSignal.timeout(CANCEL_MS) }).catch(() => undefined);
    throw signal?.reason;
  }

  /** `submitProblem`, then `follow`: for work that outlasts a connection. */
  async run<N extends Name<S>>(
    service: N,
    inputs: Inputs<S, N>,
    { outputs, signal }: CallOptions = {},
  ): Promise<SolutionOf<S, N>> {
    signal?.throwIfAborted();
    // A submission that is broken off could leave a job whose ticket nobody has, so it gets time to end.
    const late = new AbortController();
    const giveUp = (): unknown => setTimeout(() => late.abort(signal?.reason), CANCEL_MS).unref();
    signal?.addEventListener('abort', giveUp);
    const ticket = await this.submitProblem(service, inputs, { outputs, signal: late.signal }).finally(() =>
      signal?.removeEventListener('abort', giveUp),
    );
    return this.follow(service, ticket, { signal });
  }

  private async call(service: string, operation: string, fields: Fields, signal?: AbortSignal): Promise<Fields> {
    const connection =
      this.connections.get(service) ??
      import('./connection.js').then(({ Connection }) => new Connection(this.server, service, this.options));
    this.connections.set(service, connection);
    return (await connection).call(operation, fields, signal);
  }
}
