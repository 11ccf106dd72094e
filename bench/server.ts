import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { memoryOf, XMCDA } from './programs.js';

const TIMEOUT_MS = 60_000;

export interface Server {
  readonly url: string;
  /** From the start of the process to its first answer. */
  readonly readySeconds: number;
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

/** Starts `xmcda serve` as it comes, whatever XMCDA_* variables are set, with its log going to a file. */
export async function withServer<T>(folder: string, use: (server: Server) => Promise<T>): Promise<T> {
  const home = mkdtempSync(join(folder, 'server-'));
  const log = openSync(join(home, 'log'), 'w');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('XMCDA_')));
  const started = performance.now();
  const child = spawn(process.execPath, [XMCDA, 'serve', '--port', '0', '--data-dir', join(home, 'data')], {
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
    return await use({ url, readySeconds, memory: (field) => memoryOf(child.pid, field) });
  } finally {
    child.kill();
    await ended;
  }
}
