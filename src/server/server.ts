import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'winston';
import type { Jobs, Observer } from '../jobs/jobs.js';
import { createApp } from './app.js';
import type { ServerContext } from './context.js';
import { BodyReader } from './http/body.js';
import { exchangeClasses } from './http/exchange-classes.js';
import { captureConsole, createLog, logJobs } from './monitoring/log.js';
import { Metrics } from './monitoring/metrics.js';
import { authority } from './http/request.js';
import { warmUpServer } from './soap/warm-up.js';

export interface ServerOptions extends Omit<ServerContext, 'jobs' | 'observer' | 'bodies' | 'log' | 'metrics'> {
  readonly host: string;
  readonly port: number;
  /** An empty one is none. */
  readonly token?: string;
  readonly maxWaitingBytes: number;
  readonly logLevel: string;
  readonly openJobs: (observer: Observer) => Promise<Jobs>;
}

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Longer than the minute for which proxies keep a connection, so that it is they who close it. */
const KEEP_ALIVE_MS = 65_000;
/** What slow clients get to read their last answer. */
const SHUTDOWN_MS = 3000;

/** Those who wait for the start are answered first. */
const WARM_UP_AFTER_MS = 300;

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (cause) {
    const remedies: Readonly<Record<string, string>> = {
      EADDRINUSE: 'the port is in use. Stop the program that has it, or choose another with --port',
      EACCES: 'this user may not open the port. Choose another with --port',
    };
    const { code = '' } = cause as NodeJS.ErrnoException;
    const why = remedies[code] ?? `this machine has no such address (${code}). Check --host`;
    throw new Error(`Cannot listen on ${authority(host, port)}: ${why}.`, { cause });
  }
}

/** It is most likely a secret that failed to arrive, so no log level hides this. */
function warnOfEmptyToken(log: Logger): void {
  const message = 'XMCDA_TOKEN is set but empty, so this server asks for NO token. Give it a value, or unset it.';
  (log.silent || !log.isWarnEnabled() ? createLog('warn') : log).warn(message);
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, token, logLevel, maxWaitingBytes, openJobs, ...settings } = options;
  const log = createLog(logLevel);
  captureConsole(log);
  const metrics = new Metrics();
  const logged = logJobs(log);
  const observer: Observer = {
    ...logged,
    ended(report) {
      logged.ended(report);
      metrics.countJob(report);
    },
  };

  // The port comes first, so that no stored job starts in a server that cannot listen.
  const early: Parameters<RequestListener>[] = [];
  const { classes, fit } = exchangeClasses();
  const server = createServer({ ...classes, keepAliveTimeout: KEEP_ALIVE_MS }, (...exchange) => early.push(exchange));
  const { address, port: boundPort } = await listen(server, host, port);
  const jobs = await openJobs(observer).catch((error: unknown) => {
    server.close().closeAllConnections();
    throw error;
  });
  const bodies = new BodyReader({ maxBytes: settings.limits.maxBytes, maxWaitingBytes });
  const app: RequestListener = fit(createApp({ ...settings, jobs, observer, bodies, log, metrics }, token));
  server.removeAllListeners('request').on('request', app);
  for (const exchange of early.splice(0)) app(...exchange);
  server.on('error', (error) => observer.error('a connection could not be accepted', error));

  const url = `http://${authority(address, boundPort)}`;
  log.info('listening', { url, services: settings.catalogue.names.length });
  if (token === '') warnOfEmptyToken(log);
  if (!token && !/^(::1$|(::ffff:)?127\.)/.test(address))
    log.warn('listening beyond loopback without a token: anyone who can reach it can use it. Set XMCDA_TOKEN.');

  const warmUp = setTimeout(() => warmUpServer(settings).catch(() => undefined), WARM_UP_AFTER_MS);

  const close = async (): Promise<void> => {
    clearTimeout(warmUp);
    log.info('stopping');
    const closed = new Promise((resolve) => server.close(resolve));
    const sweeper = setInterval(() => server.closeIdleConnections(), 20);
    await jobs.close();
    const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_MS);
    await closed;
    clearInterval(sweeper);
    clearTimeout(deadline);
  };
  return { url, close };
}
