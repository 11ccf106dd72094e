import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { commandOf, familyMemoryOf } from './programs.js';
import type { Setup } from './row.js';

const TIMEOUT_MS = 180_000;

/** A server has this long to get ready for its first call, or to come to rest. */
export const SETTLE_MS = 3000;

export interface Server {
  readonly url: string;
  /** From the start of the process to its first answer. */
  readonly readySeconds: number;
  /** Of the server and its workers together. */
  memory(field?: 'VmHWM' | 'VmRSS'): number | undefined;
}

/** A GET, or a POST of the body, on a connection that is kept. Anything but 200 is thrown. */
export function exchange(url: string, body?: string | Buffer, type = 'text/xml; charset=utf-8'): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = body === undefined ? {} : { method: 'POST', headers: { 'Content-Type': type } };
    const sent = request(url, { ...options, timeout: TIMEOUT_MS }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
      response.on('end', () => {
        const answer = Buffer.concat(chunks).toString();
        if (response.statusCode === 200) resolve(answer);
        else reject(new Error(`${url} answered ${response.statusCode}: ${answer.slice(0, 600)}`));
      });
    });
    sent.on('timeout', () => sent.destroy(new Error(`${url} does not answer.`)));
    sent.on('error', reject).end(body);
  });
}

/** Starts `xmcda serve` as it comes, whatever XMCDA_* variables are set, with its log going to a file. `prefix` is a command that runs it. */
export async function withServer<T>(
  setup: Setup,
  use: (server: Server) => Promise<T>,
  prefix: readonly string[] = [],
): Promise<T> {
  const home = mkdtempSync(join(setup.folder, 'server-'));
  const log = openSync(join(home, 'log'), 'w');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('XMCDA_')));
  const started = performance.now();
  const [program, ...args] = [...prefix, process.execPath, commandOf(setup)];
  const child = spawn(program, [...args, 'serve', '--port', '0', '--data-dir', join(home, 'data')], {
    env,
    stdio: ['ignore', 'pipe', log],
  });
  closeSync(log);
  const ended = once(child, 'exit');
  try {
    const spoke = once(child.stdout as NodeJS.ReadableStream, 'data', { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const url = /http:\S+/.exec(String(await Promise.race([spoke, ended])))?.[0];
    if (!url) throw new Error(`The server did not start. ${readFileSync(join(home, 'log'), 'utf8')}`);
    await exchange(`${url}/health`);
    const readySeconds = (performance.now() - started) / 1000;
    return await use({ url, readySeconds, memory: (field) => familyMemoryOf(child.pid, field) });
  } finally {
    child.kill();
    await ended;
  }
}
