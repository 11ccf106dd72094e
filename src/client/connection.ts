import { setTimeout as delay } from 'node:timers/promises';
import { type Client, createClientAsync, HttpClient } from 'soap';
import { escapeText } from '../formats/xml/write.js';
import { quote, refuse } from '../model/errors.js';
import { atPort } from '../engine/refusal.js';
import type { ClientOptions } from './client.js';
import { ConnectionError, FaultError } from './errors.js';

export type Fields = Readonly<Record<string, string>>;

interface HttpResponse {
  readonly status: number;
  readonly data?: unknown;
}

type Method = (fields: Fields, options: object, headers: object) => Promise<[Record<string, unknown> | undefined]>;

const TIMEOUT_MS = 30_000;

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&' };

function errorOf({ status, data }: HttpResponse, url: string): Error {
  const child = (name: string): string | undefined =>
    new RegExp(`<${name}>([^<]*)`).exec(String(data))?.[1].replace(/&(lt|gt|amp);/g, (_, one: string) => ENTITIES[one]);
  const reason = child('faultstring');
  if (reason !== undefined) return new FaultError(reason, child('faultcode')?.split(':').pop() ?? '', status);
  return new ConnectionError(`${url} answered with HTTP ${status}, and not in SOAP. Check the server's address.`);
}

/** The `soap` package's client for one service. */
export class Connection {
  private client: Client | undefined;
  private readonly url: string;
  private readonly headers: Readonly<Record<string, string>>;
  private readonly options: object;
  private readonly timeout: number;

  constructor(server: URL, service: string, { token, timeout = TIMEOUT_MS }: ClientOptions) {
    this.timeout = Math.min(timeout, 2 ** 31 - 1);
    this.url = `${server.origin}${server.pathname.replace(/\/+$/, '')}/soap/${encodeURIComponent(service)}`;
    const secret = token ?? decodeURIComponent(server.password);
    const authorization = `Basic ${Buffer.from(`xmcda:${secret}`).toString('base64')}`;
    const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(server.hostname);
    this.headers = { 'Accept-Encoding': isLoopback ? 'identity' : 'gzip', ...(secret && { authorization }) };
    // A redirect would turn a call into a GET.
    this.options = { maxRedirects: 0, ...(isLoopback && { proxy: false }) };
  }

  async call(operation: string, fields: Fields, signal?: AbortSignal): Promise<Fields> {
    signal?.throwIfAborted();
    const [call, watch] = [new AbortController(), new AbortController()];
    signal?.addEventListener('abort', () => call.abort(signal.reason), { signal: watch.signal });
    this.untilSilent(watch.signal).catch((error: unknown) => watch.signal.aborted || call.abort(error));
    return this.send(operation, fields, call.signal).finally(() => watch.abort());
  }

  /** A job may take any time, so a call has no deadline. Meanwhile the server must answer `hello`, even with a refusal. */
  private async untilSilent(signal: AbortSignal): Promise<never> {
    for (;;) {
      await delay(this.timeout / 3, undefined, { signal });
      const probe = new AbortController();
      const answered = this.send('hello', {}, probe.signal).then(Boolean, Boolean);
      const late = delay((this.timeout * 2) / 3, false, { signal: AbortSignal.any([signal, probe.signal]) });
      if (!(await Promise.race([answered, late]).finally(() => probe.abort())))
        throw new ConnectionError(`The server at ${this.url} has answered nothing for ${this.timeout / 1000} s.`);
    }
  }

  private async send(operation: string, fields: Fields, signal: AbortSignal): Promise<Fields> {
    const escaped = Object.entries(fields).map(([port, text]) => {
      // The package gives these a meaning of its own.
      if (!/^[A-Za-z][\w.-]*$/.test(port) || port === 'attributes') refuse(port, `${quote(port)} is no input's name.`);
      return [port, atPort(port, () => escapeText(text))];
    });
    try {
      this.client ??= await this.open(signal);
      const method = this.client[`${operation}Async`] as Method;
      const [answer] = await method(Object.fromEntries(escaped) as Fields, { ...this.options, signal }, this.headers);
      if (!answer || 'Envelope' in answer || 'html' in answer) throw errorOf({ status: 200 }, this.url);
      return Object.fromEntries(Object.entries(answer).map(([name, value]) => [name, String(value ?? '')]));
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof FaultError || error instanceof ConnectionError) throw error;
      const { response, code, message } = error as NodeJS.ErrnoException & { response?: HttpResponse };
      if (response) throw errorOf(response, this.url);
      throw new ConnectionError(`The server at ${this.url} cannot be reached (${code ?? message}).`);
    }
  }

  /** Fetches the WSDL apart, as the package would bury the Fault for an unknown service or a missing token. */
  private async open(signal: AbortSignal): Promise<Client> {
    const response = await new Promise<HttpResponse>((resolve, reject) => {
      const done = (error: unknown, answer: HttpResponse): void => (error ? reject(error) : resolve(answer));
      new HttpClient().request(`${this.url}?wsdl`, null, done, this.headers, { ...this.options, signal });
    });
    const wsdl = String(response.data);
    // Anything without a declaration would be taken for the path of a file.
    if (response.status !== 200 || !/^<\?xml[^>]*>\s*<wsdl:definitions/.test(wsdl)) throw errorOf(response, this.url);
    return createClientAsync(wsdl, {
      endpoint: this.url,
      disableCache: true,
      preserveWhitespace: true,
      escapeXML: false,
    });
  }
}
