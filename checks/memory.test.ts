// Needs: /proc
// What a server and its workers hold: at rest, after a job that is too large, and after many requests.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import { offers } from '../services/examples.js';
import { root } from '../test/support/command.js';
import { look, outcome, submit } from '../test/support/jobs.js';
import { isAlive, residentBytes, workersOf } from '../test/support/processes.js';
import { fetchJson, temporaryDirectory, until, useServer } from '../test/support/server.js';
import { callSoap, envelope, postSoap } from '../test/support/soap.js';
import { mcdssProblem, post, tall, weights } from './limits/excesses.js';

/** 2,000 × 4, with ids so long that a request of 160 KB has an answer of 80 MB. */
function longIds() {
  const columns = [...'abcd'].map((letter) => letter.repeat(10_000));
  const rows = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`a${i}`, [1 + i, 2, 3 + (i % 7), 4]]));
  const each = (value) => Object.fromEntries(columns.map((id) => [id, value]));
  return { performanceTable: { columns, rows }, criteriaScales: each('max'), weights: each(1) };
}

describe('memory', function () {
  this.timeout(1_200_000);

  describe('beyond --max-memory', () => {
    const server = useServer({
      flags: ['--max-memory', '64M', '--max-alternatives', '20000'],
      env: { NODE_OPTIONS: '--max-old-space-size=8000' },
    });
    const requests = {
      'a small request with a huge answer': () => ['topsis', '?outputs=normalized&format=xmcda', longIds()],
      '15 MB of empty arrays': () => ['topsis', '', `{"weights":[${'[],'.repeat(5_000_000)}[]]}`],
      'a matrix of 400 MB': () => ['electre1v', '', tall(20_000)],
    };
    for (const [name, make] of Object.entries(requests))
      it(`ends only the job, as a call and as a ticket: ${name}`, async () => {
        const [service, query, body] = make();
        const { ticket } = (await fetchJson(`${server.url}/api/${service}/jobs${query}`, body)).json;
        const direct = await fetchJson(`${server.url}/api/${service}${query}`, body);
        for (const { status, json } of [direct, await outcome(server, ticket)])
          expect([status, json.messages[0]?.text]).to.match(/^422,.*--max-memory/);
        expect(await callSoap(`${server.url}/soap/topsis`, 'solve', offers)).to.include({ 'service-status': '0' });
        expect([server.strayLines(), server.log().filter(({ level }) => level === 'error')]).to.eql([[], []]);
      });
  });

  describe('at rest', () => {
    const server = useServer();

    it('is that of the server and one worker, under 250 MB, after large jobs too', async () => {
      const calls = [0, 1].map(() => fetchJson(`${server.url}/api/electre1v?outputs=kernel`, tall(3000)));
      expect((await Promise.all(calls)).map(({ status }) => status)).to.eql([200, 200]);
      const used = workersOf(server);
      await until(() => workersOf(server).length === 1 && used.length > 1);
      // Until a worker that took the place of a grown one has warmed up.
      await delay(20_000);
      expect(workersOf(server)).to.have.length(1);
      expect(residentBytes(server)).to.be.below(250e6);
    });

    it('is not held by a sender that stalls: it gets 408, and its connection is closed', async () => {
      const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
      socket.write('POST /api/topsis HTTP/1.1\r\nHost: a\r\nContent-Length: 9000000\r\n\r\n{');
      expect((await socket.toArray()).join('')).to.match(/^HTTP\/1.1 408 [^]*stopped arriving for 20 s/);
    });
  });

  describe('over many requests', () => {
    const PROBE_DIR = temporaryDirectory();
    const NODE_OPTIONS = `--expose-gc --require "${join(root, 'checks/limits/probe.cjs')}"`;
    const server = useServer({ env: { NODE_OPTIONS, PROBE_DIR }, flags: ['--keep-bytes', '1MiB'] });

    /** The live bytes of each process. */
    async function liveBytes(): Promise<Map<number, number>> {
      const live = new Map();
      for (const pid of [server.pid, ...workersOf(server)]) {
        const file = join(PROBE_DIR, `${pid}`);
        process.kill(pid, 'SIGUSR2');
        await until(() => existsSync(file) || !isAlive(pid));
        if (existsSync(file)) live.set(pid, Number(readFileSync(file, 'utf8')));
        rmSync(file, { force: true });
      }
      return live;
    }

    /** By how many bytes a request each process grows that lives through them all. */
    async function growthOver(count: number, send: () => Promise<unknown>): Promise<number[]> {
      const before = await liveBytes();
      for (let k = 0; k < count; k++) await send();
      const after = [...(await liveBytes())].filter(([pid]) => before.has(pid));
      return after.map(([pid, bytes]) => Math.round((bytes - before.get(pid)) / count));
    }

    const MOST_BYTES_A_REQUEST = 300;

    it('stays level through good and bad ones, in the server and in its worker', async () => {
      const { url } = server;
      const status = async (answer) => (await answer).status;
      const soapStatus = async (answer) => (await answer)['service-status'];
      // Every request has ids of its own, so that nothing can stay level by a cache.
      const own = (k) => ({
        ...offers,
        performanceTable: {
          ...offers.performanceTable,
          rows: { ...offers.performanceTable.rows, [`flat ${k}`.padEnd(8000, 'x')]: [k, 1, 2, 3] },
        },
      });
      const kinds = [
        [200, (k) => status(post(`${url}/api/topsis`, JSON.stringify(own(k))))],
        [422, (k) => status(post(`${url}/api/topsis`, JSON.stringify({ ...own(k), weights: { rent: -k } })))],
        [400, (k) => status(post(`${url}/api/topsis`, JSON.stringify(own(k)).slice(0, -1)))],
        ['0', (k) => soapStatus(callSoap(`${url}/soap/topsis`, 'solve', { ...own(k), weights }))],
        [
          '2',
          (k) =>
            soapStatus(
              callSoap(`${url}/soap/topsis.py`, 'solve', { ...own(k), weights: weights.replaceAll('real', `r${k}`) }),
            ),
        ],
        [500, (k) => status(postSoap(`${url}/soap/topsis`, envelope('solve', own(k)).slice(0, -5)))],
        [200, async (k) => status(look(server, await submit(server, 'topsis', own(k)), 25))],
        [200, (k) => status(post(`${url}/mcdss/topsis`, mcdssProblem(2 + (k % 50))))],
        [404, (k) => status(post(`${url}/api/none${k}`, JSON.stringify(own(k))))],
        [400, (k) => status(post(`${url}/api/topsis`, JSON.stringify(own(k)), { 'Content-Encoding': 'gzip' }))],
      ];
      let sent = 0;
      const next = async () => {
        const [wanted, send] = kinds[++sent % kinds.length];
        expect(await send(sent), `${send}`).to.equal(wanted);
      };
      while (sent < 4000) await next();
      const resident = residentBytes(server, 'RssAnon');
      const growth = await growthOver(5000, next);
      expect(growth).to.have.length.above(1);
      expect(Math.max(...growth), `${growth}`).to.be.below(MOST_BYTES_A_REQUEST);
      // Native memory shows only here. The long ids that were sent come to 36 MB.
      expect(residentBytes(server, 'RssAnon') - resident).to.be.below(25e6);
    });

    it('would show a leak of 1 KB a request', async () => {
      const [growth] = await growthOver(3000, () =>
        fetchJson(`${server.url}/health`, undefined, { headers: { 'X-Leak': '1' } }),
      );
      expect(growth).to.be.above(2 * MOST_BYTES_A_REQUEST);
    });
  });
});
