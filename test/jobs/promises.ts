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
  /** Stops them all, and gives an exit code that is 0 only if each one's is. */
  stop(signal: NodeJS.Signals): Promise<number | NodeJS.Signals>;
  /** Starts them again on the same store. */
  again(settings?: Settings): Promise<Installation>;
}

/** A `cramped` store has room for a few megabytes. */
export type Install = (settings?: Settings, options?: { cramped?: boolean }) => Promise<Installation>;

export function describeRunning(install: Install): void {
  describe('while it runs', () => {
    let site: Installation;
    before(async () => {
      const bounds = { XMCDA_MAX_WAITING: '3', XMCDA_MAX_WAITING_BYTES: '1MiB', XMCDA_MAX_MEMORY: '96MiB' };
      site = await install({ XMCDA_THREADS: '2', ...bounds });
    });
    after(() => site?.stop('SIGKILL'));
    afterEach(() => until(async () => (await health(site)).json.running === 0));

    async function occupy(): Promise<string[]> {
      const tickets = [await submit(site, 'sleep', FOREVER), await submit(site, 'sleep', FOREVER)];
      for (const ticket of tickets) await asleep(site, ticket);
      return tickets;
    }
    const cancelAll = async (tickets: string[]) => {
      for (const ticket of tickets.toReversed()) await cancel(site, ticket);
    };

    it('shows progress, and cancels one of two jobs', async () => {
      const [one, other] = await occupy();
      expect((await cancel(site, one)).json).to.include({ ticket: one, status: 'cancelled' });
      const stopped = await until(() => site.log().find(({ ticket }) => ticket === one.slice(0, 8)));
      expect(stopped.status).to.equal('cancelled');
      expect((await look(site, one)).status).to.equal(410);
      expect((await look(site, other)).json).to.include({ status: 'running', progress: 0.25 });
      expect((await health(site)).json).to.include({ running: 1, waiting: 0 });
      await cancel(site, other);
    });

    it('leaves a result alone that is cancelled too late, and knows no other tickets', async () => {
      const ticket = await submit(site, 'echo', { text: 'kept' });
      await outcome(site, ticket);
      expect((await cancel(site, ticket)).json.status).to.equal('done');
      await expectEcho(site, ticket, 'kept');
      for (const unknown of ['A'.repeat(22), 'format'])
        expect([(await look(site, unknown, 25)).status, (await cancel(site, unknown)).status]).to.eql([404, 404]);
    });

    it('refuses long jobs beyond either bound of the queue, and still takes a small one', async () => {
      const tickets = await occupy();
      const padded = { ...FOREVER, padding: 'x'.repeat(600_000) };
      tickets.push(await submit(site, 'sleep', padded));
      expect((await offer(site, 'sleep', padded)).json.messages[0].text).to.contain('(--max-waiting-bytes)');
      tickets.push(await submit(site, 'sleep', FOREVER), await submit(site, 'sleep', FOREVER));
      const json = await offer(site, 'sleep', FOREVER);
      const soap = await postSoap(`${site.url}/soap/sleep.py`, envelope('submitProblem', FOREVER));
      for (const { status, headers } of [json, soap]) expect([status, headers.get('retry-after')]).to.eql([503, '5']);
      for (const text of [json.json.messages[0].text, soap.fields.faultstring])
        expect(text).to.contain('(--max-waiting)');
      expect((await fetchJson(`${site.url}/api/topsis`, offers)).status).to.equal(200);
      await expectEcho(site, await submit(site, 'echo', { text: 'small' }), 'small');
      await cancelAll(tickets);
    });

    it('runs short jobs behind long ones, whatever either looks like', async () => {
      const long = [...(await occupy()), await submit(site, 'nap', FOREVER), await submit(site, 'nap', FOREVER)];
      for (const ticket of long.slice(2)) await asleep(site, ticket);
      for (const service of ['nap', 'sleep']) {
        const { json } = await outcome(site, await submit(site, service, { parameters: { ms: 1 } }));
        expect(json.summary).to.eql({ slept: 1 });
      }
      for (const ticket of long) expect((await look(site, ticket)).status).to.equal(202);
      await cancelAll(long);
    });

    it('fails a job that kills its thread, after three tries', async () => {
      // It begins on trial, and its turn among the long ones comes meanwhile.
      const [long, tally] = [await occupy(), newTally()];
      const ticket = await submit(site, 'crash', { parameters: { tally: tally.file } });
      await until(tally.count);
      await cancelAll(long);
      const { status, json } = await outcome(site, ticket);
      expect([status, tally.count()]).to.eql([500, 3]);
      expect(json.messages[0].text).to.contain('3 tries');
    });

    it('stops a call whose client goes away', async () => {
      const [controller, tally] = [new AbortController(), newTally()];
      const body = { parameters: { ...FOREVER.parameters, tally: tally.file } };
      const call = fetchJson(`${site.url}/api/nap`, body, { signal: controller.signal }).catch(() => undefined);
      await until(tally.count);
      controller.abort();
      await call;
      const line = await until(() => site.log().find(({ service, ticket }) => service === 'nap' && !ticket));
      expect(line.status).to.equal('cancelled');
    });

    it('names --max-memory for a job that exhausts it', async () => {
      const { status, json } = await fetchJson(`${site.url}/api/crash`, { parameters: { how: 'memory' } });
      expect(status).to.equal(422);
      expect(json.messages[0].text).to.contain('--max-memory');
    });

    it('keeps a fault of ours out of the answer, and its message out of the log', async () => {
      const { status, json } = await outcome(site, await submit(site, 'crash', { parameters: { how: 'throw' } }));
      expect(status).to.equal(500);
      expect(JSON.stringify(json)).not.to.match(/secret|\.js|TypeError/);
      const line = await until(() => site.log().find(({ error }) => error === 'TypeError'));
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
    const site = await first.again();
    for (const [ticket, text] of acknowledged) await expectEcho(site, ticket, text);
    expect((await outcome(site, interrupted)).json.summary).to.eql({ slept: 1500 });
    expect((await look(site, cancelled)).status).to.equal(410);
    await site.stop('SIGKILL');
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

    const site = await first.again({ XMCDA_MAX_TIME: '200ms' });
    const overrun = await outcome(site, endless);
    expect([overrun.status, overrun.json.messages[0].text]).to.match(/^422,.*0\.2 s.*--max-time/);
    const answer = await callSoap(`${site.url}/soap/sleep.py`, 'requestSolution', { ticket });
    expect([answer['service-status'], answer.messages]).to.match(/^2,[^]*--max-time/);
    expect((await callSoap(`${site.url}/soap/sleep`, 'solve', FOREVER)).faultstring).to.contain('--max-time');
    await site.stop('SIGKILL');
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

    const site = await first.again({ XMCDA_KEEP_TIME: '50ms' });
    for (const ticket of tickets) await until(async () => (await look(site, ticket)).status === 404);
    expect((await look(site, endless)).status).to.equal(202);
    await site.stop('SIGKILL');
  },

  async 'refuses submissions when the store is full, and loses none that it took'() {
    const site = await install({}, { cramped: true });
    const text = 'x'.repeat(400_000);
    const taken = [];
    const refused = await until(async () => {
      const answer = await offer(site, 'echo', { text });
      if (answer.status !== 202) return (await health(site)).status === 503 && answer;
      expect(taken.push(answer.json.ticket)).to.be.below(50);
      await outcome(site, answer.json.ticket);
    });
    expect([refused.status, refused.json.messages[0].text]).to.match(/^503,.*not accepted.*full/);
    expect(taken.length).to.be.above(0);
    for (const ticket of taken) await expectEcho(site, ticket, text);
    expect((await fetchJson(`${site.url}/api/topsis`, offers)).status).to.equal(200);
    expect(await site.stop('SIGTERM')).to.equal(0);
  },
});
