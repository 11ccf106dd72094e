import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { packagePath } from '../../src/formats/package-path.js';

export interface ServerOptions {
  readonly flags?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** A new temporary one by default. */
  readonly dataDir?: string;
  /** Adds the services of `test-server/services.ts`: sleep, nap, crash, smallCrash and echo. */
  readonly testServices?: boolean;
  /** The command's file, if not this checkout's. */
  readonly entry?: string;
  /** A command that runs the rest of its arguments, say under a ulimit. */
  readonly wrapper?: readonly string[];
}

export interface TestProcess {
  readonly pid: number;
  /** All that it has printed. */
  output(): string;
  /** The lines of its standard error that are not the log's. */
  strayLines(): string[];
  /** The lines logged so far. */
  log(): Record<string, unknown>[];
  /** Gives the exit code, or the signal that ended it. */
  stop(signal?: NodeJS.Signals): Promise<number | NodeJS.Signals>;
  readonly ended: Promise<number | NodeJS.Signals>;
}

export interface TestServer extends TestProcess {
  readonly url: string;
  readonly dataDir: string;
}

/** What must not outlive the tests. */
export const leftovers: (() => unknown)[] = [];
process.on('exit', () => leftovers.reverse().forEach((remove) => remove()));
// That is how mocha ends the processes of a parallel run.
process.on('SIGTERM', () => process.exit(143));

export function temporaryDirectory(): string {
  const directory = mkdtempSync(join(tmpdir(), 'xmcda-test-'));
  leftovers.push(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

let testEntry: string | undefined;

/** Built inside the package, where its dependencies and schemas can be found. Each process of a parallel run has its own. */
function buildTestServer(): string {
  const outdir = packagePath('test/support/dist', String(process.pid));
  const entryPoints = ['main', 'worker'].map((name) => packagePath('test/support/test-server', `${name}.ts`));
  leftovers.push(() => rmSync(outdir, { recursive: true, force: true }));
  buildSync({
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return join(outdir, 'main.js');
}

/** Starts the built command, and waits for its first line. If it ends instead, rejects with its standard error. */
export async function startCommand(words: readonly string[], options: ServerOptions = {}): Promise<TestProcess> {
  const { flags = [], env, testServices, wrapper = [] } = options;
  const entry = testServices ? (testEntry ??= buildTestServer()) : (options.entry ?? packagePath('bin/xmcda.js'));
  const [command, ...rest] = [...wrapper, process.execPath, entry, ...words];
  const inherited = Object.entries(process.env).filter(([name]) => !/^(XMCDA_|NODE_OPTIONS$)/.test(name));
  const child = spawn(command, [...rest, ...flags], { env: { ...Object.fromEntries(inherited), ...env } });
  leftovers.push(() => child.kill('SIGKILL'));
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
  const closed = once(child, 'close').then(([code, signal]) => code ?? signal);
  const ready = await Promise.race([once(child.stdout, 'data'), closed]);
  if (!Array.isArray(ready)) throw new Error(`exit ${ready}: ${errors}`);
  return {
    pid: child.pid as number,
    ended: closed,
    output: () => ready[0] + errors,
    strayLines: () => errors.split('\n').filter((line) => line !== '' && !/^\{"timestamp".*\}$/.test(line)),
    log: () => Array.from(errors.matchAll(/^\{"timestamp".*\n/gm), ([line]) => JSON.parse(line)),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return closed;
    },
  };
}

/** Starts the built server on a free port. */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const { dataDir = temporaryDirectory() } = options;
  const started = await startCommand(['serve', '--port', '0', '--data-dir', dataDir], options);
  return { ...started, dataDir, url: /http:\S+/.exec(started.output())?.[0] ?? '' };
}

/** A server for the tests of one `describe`. Its fields are there once they run. */
export function useServer(options?: ServerOptions): TestServer {
  const server = {} as TestServer;
  before(async () => void Object.assign(server, await startServer(options)));
  after(() => server.stop?.('SIGKILL'));
  return server;
}

/** Asks until the answer is truthy. Mocha's timeout is what ends it otherwise. */
export async function until<T>(ask: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (let tries = 0; tries < 2000; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await delay(Math.min(10 + tries / 10, 100));
  }
  throw new Error(`Never true: ${ask}`);
}

/** Sends JSON, or text as it is, and reads a JSON answer. */
export async function fetchJson(url: string, body?: unknown, init: RequestInit = {}) {
  const post =
    body === undefined ? {} : { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) };
  const response = await fetch(url, { ...post, ...init });
  return { status: response.status, headers: response.headers, json: JSON.parse(await response.text()) };
}
