// What every store of tickets must do. The embedded one is held to it here, and Redis in checks/.
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import {
  asleep,
  cancel,
  expectEcho,
  FOREVER,
  health,
  look,
  newTally,
  offer,
  outcome,
  submit,
  underLoad,
} from '../support/jobs.js';
import { fetchJson, until } from '../support/server.js';
import { callSoap, envelope, postSoap } from '../support/soap.js';

/** Flags as variables, which each process picks its own from. */
export type Settings = Readonly<Record<string, string>>;

/** Our processes around one store. */
export interface Installation {
  readonly url: string;
  log(): Record<string, unknown>[];
  strayLines(): string[];
  /** Stops them all, and gives an exit code that is 0 only if each one's is. */
  stop(signal: NodeJS.Signals): Promise<number | NodeJS.Signals>;
  /** Starts them again on the same store. */
  again(settings?: Settings): Promise<Installation>;
}

/** A `cramped` store has room for a few megabytes. */
export type Install = (settings?: Settings, options?: { cramped?: boolean }) => Promise<Installation>;

export function describeRunning(install: Install): void {
  describe('while it runs', () => {
    let server: Installation;
    before(async () => {
      const bounds = { XMCDA_MAX_WAITING: '3', XMCDA_MAX_WAITING_BYTES: '1MiB', XMCDA_MAX_MEMORY: '96MiB' };
      // This must not lift --max-memory.
      const NODE_OPTIONS = '--max-old-space-size=8000';
      server = await install({ XMCDA_THREADS: '2', XMCDA_MAX_OUTPUT_BYTES: '512K', NODE_OPTIONS, ...bounds });
    });
    after(() => server?.stop('SIGKILL'));
    afterEach(() => until(async () => (await health(server)).json.running === 0));

    async function occupy(): Promise<string[]> {
      const tickets = [await submit(server, 'sleep', FOREVER), await submit(server, 'sleep', FOREVER)];
      for (const ticket of tickets) await asleep(server, ticket);
      return tickets;
    }
    const cancelAll = async (tickets: string[]) => {
      for (const ticket of tickets.toReversed()) await cancel(server, ticket);
    };

    it('shows progress, and cancels one of two jobs', async () => {
      const [one, other] = await occupy();
      expect((await cancel(server, one)).json).to.include({ ticket: one, status: 'cancelled' });
      const stopped = await until(() => server.log().find(({ ticket }) => ticket === one.slice(0, 8)));
      expect(stopped.status).to.equal('cancelled');
      expect((await look(server, one)).status).to.equal(410);
      expect((await look(server, other)).json).to.include({ status: 'running', progress: 0.25 });
      expect((await health(server)).json).to.include({ running: 1, waiting: 0 });
      await cancel(server, other);
    });

    it('leaves a result alone that is cancelled too late, and knows no other tickets', async () => {
      const ticket = await submit(server, 'echo', { text: 'kept' });
      await outcome(server, ticket);
      expect((await cancel(server, ticket)).json.status).to.equal('done');
      await expectEcho(server, ticket, 'kept');
      for (const unknown of ['A'.repeat(22), 'format'])
        expect([(await look(server, unknown, 25)).status, (await cancel(server, unknown)).status]).to.eql([404, 404]);
    });

    it('refuses long jobs beyond either bound of the queue, and still takes a small one', async () => {
      const tickets = await occupy();
      const padded = { ...FOREVER, padding: 'x'.repeat(600_000) };
      tickets.push(await submit(server, 'sleep', padded));
      expect((await offer(server, 'sleep', padded)).json.messages[0].text).to.contain('(--max-waiting-bytes)');
      tickets.push(await submit(server, 'sleep', FOREVER), await submit(server, 'sleep', FOREVER));
      const json = await offer(server, 'sleep', FOREVER);
      const soap = await postSoap(`${server.url}/soap/sleep.py`, envelope('submitProblem', FOREVER));
      for (const { status, headers } of [json, soap]) expect([status, headers.get('retry-after')]).to.eql([503, '5']);
      for (const text of [json.json.messages[0].text, soap.fields.faultstring])
        expect(text).to.contain('(--max-waiting)');
      expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
      await expectEcho(server, await submit(server, 'echo', { text: 'small' }), 'small');
      await cancelAll(tickets);
    });

    it('runs short jobs behind long ones, whatever either looks like', async () => {
      const long = [...(await occupy()), await submit(server, 'nap', FOREVER), await submit(server, 'nap', FOREVER)];
      for (const ticket of long.slice(2)) await asleep(server, ticket);
      for (const service of ['nap', 'sleep']) {
        const { json } = await outcome(server, await submit(server, service, { parameters: { ms: 1 } }));
        expect(json.summary).to.eql({ slept: 1 });
      }
      for (const ticket of long) expect((await look(server, ticket)).status).to.equal(202);
      await cancelAll(long);
    });

    it('fails a job that kills its worker, after three tries', async () => {
      // It begins on trial, and its turn among the long ones comes meanwhile.
      const [long, tally] = [await occupy(), newTally()];
      const ticket = await submit(server, 'crash', { parameters: { tally: tally.file } });
      await until(tally.count);
      await cancelAll(long);
      const { status, json } = await outcome(server, ticket);
      expect([status, tally.count()]).to.eql([500, 3]);
      expect(json.messages[0].text).to.contain('3 tries');
    });

    it('stops a call whose client goes away', async () => {
      const [controller, tally] = [new AbortController(), newTally()];
      const body = { parameters: { ...FOREVER.parameters, tally: tally.file } };
      const call = fetchJson(`${server.url}/api/nap`, body, { signal: controller.signal }).catch(() => undefined);
      await until(tally.count);
      controller.abort();
      await call;
      const line = await until(() => server.log().find(({ service, ticket }) => service === 'nap' && !ticket));
      expect(line.status).to.equal('cancelled');
    });

    for (const how of ['heap', 'typedArray', 'wasm', 'wasmLimit'])
      it(`ends only the job that runs out of memory, at its first try, and names --max-memory: ${how}`, async () => {
        const [beside, tally] = [newTally(), newTally()];
        const other = await submit(server, 'sleep', { parameters: { ...FOREVER.parameters, tally: beside.file } });
        await asleep(server, other);
        const ticket = await submit(server, 'crash', { parameters: { how, tally: tally.file } });
        const { status, json } = await outcome(server, ticket);
        expect([status, json.messages[0].text]).to.match(/^422,.*100663296 bytes \(--max-memory\)/);
        expect([tally.count(), beside.count(), (await look(server, other)).json.status]).to.eql([1, 1, 'running']);
        await cancel(server, other);
      });

    it('refuses an answer beyond --max-output-bytes, but not a request of that size', async () => {
      const text = 'x'.repeat(700_000);
      const { status, json } = await outcome(server, await submit(server, 'echo', { text }));
      expect([status, json.messages[0].text]).to.match(/^422,.*524288 bytes \(--max-output-bytes\)/);
      expect(await callSoap(`${server.url}/soap/nap`, 'solve', { padding: text })).to.include({
        'service-status': '0',
      });
    });

    it('keeps a fault of ours out of the answer, and its message out of the log', async () => {
      const { status, json } = await outcome(server, await submit(server, 'crash', { parameters: { how: 'throw' } }));
      expect(status).to.equal(500);
      expect(JSON.stringify(json)).not.to.match(/secret|\.js|TypeError/);
      const line = await until(() => server.log().find(({ error }) => error === 'TypeError'));
      expect(JSON.stringify(line)).to.contain('solve').and.not.contain('secret');
    });
  });
}

/** Tests that each have an installation to themselves, so that they can run side by side. */
export const lifetimes = (install: Install): Record<string, () => Promise<void>> => ({
  async 'answers every acknowledged ticket rightly after kill -9 under load'() {
    const first = await install();
    const cancelled = await submit(first, 'sleep', FOREVER);
    await cancel(first, cancelled);
    const tally = newTally();
    const interrupted = await submit(first, 'sleep', { parameters: { ms: 1500, tally: tally.file } });
    await until(tally.count);
    const acknowledged = await underLoad(first, () => first.stop('SIGKILL'));
    const server = await first.again();
    for (const [ticket, text] of acknowledged) await expectEcho(server, ticket, text);
    expect((await outcome(server, interrupted)).json.summary).to.eql({ slept: 1500 });
    expect((await look(server, cancelled)).status).to.equal(410);
    await server.stop('SIGKILL');
  },

  async 'ends cleanly on SIGTERM, and stops the resumed jobs when they overrun'() {
    const first = await install({ XMCDA_THREADS: '2' });
    const endless = await submit(first, 'sleep', FOREVER);
    const { ticket } = await callSoap(`${first.url}/soap/sleep.py`, 'submitProblem', FOREVER);
    await asleep(first, endless);
    const held = look(first, endless, 25);
    const tally = newTally();
    const call = fetchJson(`${first.url}/api/nap`, { parameters: { ms: 500, tally: tally.file } });
    await until(tally.count);
    expect(await first.stop('SIGTERM')).to.equal(0);
    expect([(await held).status, (await call).status]).to.eql([202, 200]);

    const server = await first.again({ XMCDA_MAX_TIME: '200ms' });
    const overrun = await outcome(server, endless);
    expect([overrun.status, overrun.json.messages[0].text]).to.match(/^422,.*0\.2 s.*--max-time/);
    const answer = await callSoap(`${server.url}/soap/sleep.py`, 'requestSolution', { ticket });
    expect([answer['service-status'], answer.messages]).to.match(/^2,[^]*--max-time/);
    expect((await callSoap(`${server.url}/soap/sleep`, 'solve', FOREVER)).faultstring).to.contain('--max-time');
    await server.stop('SIGKILL');
  },

  async 'drops results by their total size and by age, but no unfinished job'() {
    const first = await install({ XMCDA_KEEP_BYTES: '100K' });
    const endless = await submit(first, 'sleep', FOREVER);
    // Each answer has some 40,000 bytes, so that two fit.
    const tickets = [];
    for (const letter of 'abc') {
      tickets.push(await submit(first, 'echo', { text: letter.repeat(30_000) }));
      await outcome(first, tickets.at(-1));
    }
    await until(async () => (await look(first, tickets[0])).status === 404);
    for (const ticket of tickets.slice(1)) expect((await look(first, ticket)).status).to.equal(200);
    await first.stop('SIGTERM');

    const server = await first.again({ XMCDA_KEEP_TIME: '50ms' });
    for (const ticket of tickets) await until(async () => (await look(server, ticket)).status === 404);
    expect((await look(server, endless)).status).to.equal(202);
    await server.stop('SIGKILL');
  },

  async 'refuses submissions when the store is full, and loses none that it took'() {
    const server = await install({}, { cramped: true });
    const text = 'x'.repeat(400_000);
    const taken = [];
    const refused = await until(async () => {
      const answer = await offer(server, 'echo', { text });
      if (answer.status !== 202) return (await health(server)).status === 503 && answer;
      expect(taken.push(answer.json.ticket)).to.be.below(50);
      await outcome(server, answer.json.ticket);
    });
    expect([refused.status, refused.json.messages[0].text]).to.match(/^503,.*not accepted.*full/);
    expect(taken.length).to.be.above(0);
    for (const ticket of taken) await expectEcho(server, ticket, text);
    expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
    // Smaller ones use up what room is left.
    for (let size = 100_000; size > 1000; size /= 2)
      for (let k = 0; k < 5; k++) await offer(server, 'echo', { text: 'x'.repeat(size) });
    expect([await server.stop('SIGTERM'), server.strayLines()]).to.eql([0, []]);
  },
});
