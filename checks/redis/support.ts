import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Redis } from 'ioredis';
import type { Install, Installation, Settings } from '../../test/jobs/guarantees.js';
import { health } from '../../test/support/jobs.js';
import { leftovers, startCommand, startServer, temporaryDirectory, until } from '../../test/support/server.js';

/** As docs/operations.md has them. */
const SAFE = { appendonly: 'yes', appendfsync: 'always', 'maxmemory-policy': 'noeviction' };

const running: (() => unknown)[] = [];

/** Ends every process that the functions below have started. */
export const stopAll = () => Promise.all(running.splice(0).map((stop) => stop()));

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis of our own. After `stop`, `start` brings it back with its files, on its port. */
export async function startRedis(settings: Settings = {}) {
  const port = await freePort();
  const all = { port, bind: '127.0.0.1', dir: temporaryDirectory(), save: '', ...SAFE, ...settings };
  const flags = Object.entries(all).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  let child, closed;
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    async start(...more: string[]) {
      const started = (child = spawn('redis-server', [...flags, ...more]));
      leftovers.push(() => started.kill('SIGKILL'));
      closed = once(child, 'close');
      let output = '';
      child.stdout.on('data', (text) => (output += text));
      await Promise.race([closed, until(() => output.includes('Ready to accept') || started.exitCode !== null)]);
      if (started.exitCode !== null) throw new Error(`redis-server ended: ${output}`);
    },
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    stop() {
      child.kill('SIGKILL');
      return closed;
    },
    async call(command: string, ...values: (string | number | Buffer)[]) {
      const client = new Redis({ host: '127.0.0.1', port, password: settings.requirepass, retryStrategy: null });
      return client.call(command, ...values).finally(() => client.disconnect());
    },
  };
  await redis.start();
  running.push(redis.stop);
  return redis;
}

function noted(process) {
  running.push(() => process.stop('SIGKILL'));
  return process;
}

export const startFront = ({ url }, env?: Settings) =>
  startServer({ testServices: true, flags: ['--redis', url], env }).then(noted);

export const startWorker = ({ url }, env?: Settings) =>
  startCommand(['worker'], { testServices: true, env: { XMCDA_REDIS: url, ...env } }).then(noted);

/** A front end and a worker. */
export async function installOn(redis, settings?: Settings): Promise<Installation> {
  const both = await Promise.all([startFront(redis, settings), startWorker(redis, settings)]);
  await until(async () => (await health(both[0])).json.workers);
  return {
    url: both[0].url,
    log: () => both.flatMap((one) => one.log()),
    strayLines: () => both.flatMap((one) => one.strayLines()),
    async stop(signal) {
      const [front, worker] = await Promise.all(both.map((one) => one.stop(signal)));
      return front === 0 ? worker : front;
    },
    again: (changed) => installOn(redis, changed),
  };
}

export const install: Install = async (settings, { cramped } = {}) =>
  installOn(await startRedis(cramped ? { maxmemory: '12mb' } : {}), settings);

/** More at once would starve each other on two cores: every server and worker starts a process for its jobs. */
const AT_ONCE = 3;

/** Tests that mostly wait, so that several run at once. Each is then waited for in its turn. */
export function sideBySide(tests: Record<string, () => Promise<void>>): void {
  const started = new Map<string, Promise<void>>();
  before(function () {
    const lanes = Array.from({ length: AT_ONCE }, () => Promise.resolve());
    this.test.parent.tests.forEach(({ title }, k) => {
      const test = lanes[k % AT_ONCE].then(tests[title]);
      started.set(title, test);
      lanes[k % AT_ONCE] = test.catch(() => undefined);
    });
  });
  for (const title of Object.keys(tests)) it(title, () => started.get(title));
}
