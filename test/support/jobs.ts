import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { fetchJson, temporaryDirectory, until } from './server.js';

type Routes = { readonly url: string };

export const FOREVER = { parameters: { ms: 600_000 } };

export const offer = ({ url }: Routes, service: string, body: unknown) => fetchJson(`${url}/api/${service}/jobs`, body);
export const look = ({ url }: Routes, ticket: string, wait = 0) => fetchJson(`${url}/api/jobs/${ticket}?wait=${wait}`);
export const cancel = ({ url }: Routes, ticket: string) =>
  fetchJson(`${url}/api/jobs/${ticket}`, undefined, { method: 'DELETE' });
export const health = ({ url }: Routes) => fetchJson(`${url}/health`);

export async function submit(server: Routes, service: string, body: unknown): Promise<string> {
  const { status, json } = await offer(server, service, body);
  expect(status, JSON.stringify(json)).to.equal(202);
  return json.ticket;
}

/** The answer, however long it takes. */
export async function outcome(server: Routes, ticket: string) {
  for (;;) {
    const answer = await look(server, ticket, 25);
    if (answer.status !== 202) return answer;
  }
}

/** Waits until a worker is inside the job of a sleeper. */
export const asleep = (server: Routes, ticket: string) =>
  until(async () => (await look(server, ticket)).json.progress === 0.25);

/** Counts the tries of the job that is given its `file`. */
export function newTally() {
  const file = join(temporaryDirectory(), 'tally');
  return { file, count: () => (existsSync(file) ? readFileSync(file).length : 0) };
}

export async function expectEcho(server: Routes, ticket: string, text: string) {
  expect((await outcome(server, ticket)).json.summary).to.eql({ base64: Buffer.from(text).toString('base64') });
}

/**
 * Has several clients submit distinct texts to `echo`, and calls `disaster` while they are at it.
 * Gives the text of each ticket that was acknowledged.
 */
export async function underLoad(server: Routes, disaster: () => Promise<unknown>): Promise<Map<string, string>> {
  const acknowledged = new Map<string, string>();
  let over = false;
  const client = async (name: number) => {
    for (let k = 0; !over && k < 100; k++) {
      const text = `${name}/${k} é`.repeat(1 + k);
      const answer = await offer(server, 'echo', { text }).catch(() => undefined);
      if (answer?.status !== 202) return;
      acknowledged.set(answer.json.ticket, text);
    }
  };
  const clients = Array.from({ length: 8 }, (_, name) => client(name));
  await until(() => acknowledged.size >= 100);
  await disaster();
  over = true;
  await Promise.all(clients);
  return acknowledged;
}
