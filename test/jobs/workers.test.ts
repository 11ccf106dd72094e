import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { Channel } from '../../src/jobs/pool/channel.js';
import { Store } from '../../src/jobs/store.js';
import { asleep, expectEcho, FOREVER, newTally, outcome, submit } from '../support/jobs.js';
import { isAlive, needsProc, workersOf } from '../support/processes.js';
import { fetchJson, startServer, temporaryDirectory, until } from '../support/server.js';

describe('worker processes', () => {
  before(needsProc);

  it('get each message whole, however its bytes are cut', () => {
    const message = fc.record(
      { text: fc.string({ unit: 'binary' }), body: fc.uint8Array() },
      { requiredKeys: ['text'] },
    );
    const property = fc.property(fc.array(message), fc.integer({ min: 1, max: 60 }), (sent, step) => {
      const [written, received] = [[], []];
      const sender = new Channel({ on() {}, cork() {}, uncork() {}, write: (bytes) => written.push(bytes) }, () => {});
      for (const one of sent) sender.send(one);
      const [socket, bytes] = [new PassThrough(), Buffer.concat(written)];
      new Channel(socket, (one) => received.push(one));
      for (let at = 0; at < bytes.length; at += step) socket.emit('data', bytes.subarray(at, at + step));
      expect(received).to.eql(sent.map(({ text, body }) => (body ? { text, body: Buffer.from(body) } : { text })));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('end with a server that is killed, busy or not', async () => {
    const server = await startServer({ testServices: true });
    await asleep(server, await submit(server, 'sleep', FOREVER));
    await expectEcho(server, await submit(server, 'echo', { text: 'idle' }), 'idle');
    const workers = workersOf(server);
    expect(workers).to.have.length.above(1);
    await server.stop('SIGKILL');
    await until(() => !workers.some(isAlive));
  });

  it('are replaced when they are killed between jobs', async () => {
    const server = await startServer({ testServices: true });
    for (const pid of await until(() => workersOf(server).length > 0 && workersOf(server)))
      process.kill(pid, 'SIGKILL');
    await until(() => server.log().some(({ code }) => code === 'SIGKILL'));
    expect((await fetchJson(`${server.url}/api/nap`, {})).status).to.equal(200);
    await server.stop('SIGKILL');
  });

  it('finish a call through a SIGTERM to every process, and the server exits with 0 under any number more', async () => {
    const [server, tally] = [await startServer({ testServices: true }), newTally()];
    const call = fetchJson(`${server.url}/api/nap`, { parameters: { ms: 1000, tally: tally.file } });
    await until(tally.count);
    const workers = workersOf(server);
    for (const pid of workers) process.kill(pid, 'SIGTERM');
    const signals = setInterval(() => server.stop('SIGTERM'), 1);
    const ended = await server.ended.finally(() => clearInterval(signals));
    expect([ended, (await call).status, workers.filter(isAlive)]).to.eql([0, 200, []]);
  });

  it('may be stopped while they load', async () => {
    for (const ms of [0, 150]) {
      const server = await startServer();
      await delay(ms);
      expect([await server.stop('SIGTERM'), server.log().filter(({ level }) => level !== 'info')]).to.eql([0, []]);
    }
  });

  it('stop trying a ticket that looks small and under which the server keeps dying', async () => {
    const [dataDir, ticket, tally] = [temporaryDirectory(), 'T'.repeat(22), newTally()];
    const store = await Store.open(dataDir, { keepTime: 3600, keepBytes: 2 ** 30 });
    const body = Buffer.from(JSON.stringify({ parameters: { how: 'killParent', tally: tally.file } }));
    const order = { kind: 'json', service: 'smallCrash', details: { outputs: [], format: 'json' } };
    await store.add(ticket, { order, size: body.length, submitted: Date.now(), deaths: 9 }, body);
    await store.close();
    expect(await (await startServer({ testServices: true, dataDir })).ended).to.equal('SIGKILL');
    const server = await startServer({ testServices: true, dataDir });
    const { json } = await outcome(server, ticket);
    expect([json.messages[0].text, tally.count()]).to.match(/died 10 times.*,1$/);
    await server.stop('SIGKILL');
  });
});
