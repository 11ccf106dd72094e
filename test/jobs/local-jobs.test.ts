import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { fetchJson, startServer, temporaryDirectory, type TestServer, until, useServer } from '../support/server.js';
import { callSoap, envelope, postSoap } from '../support/soap.js';

const FOREVER = { parameters: { ms: 600_000 } };

const submit = async ({ url }: TestServer, service: string, body: unknown): Promise<string> =>
  (await fetchJson(`${url}/api/${service}/jobs`, body)).json.ticket;
const look = ({ url }: TestServer, ticket: string, wait = 0) => fetchJson(`${url}/api/jobs/${ticket}?wait=${wait}`);
const cancel = ({ url }: TestServer, ticket: string) =>
  fetchJson(`${url}/api/jobs/${ticket}`, undefined, { method: 'DELETE' });
const health = ({ url }: TestServer) => fetchJson(`${url}/health`);

describe('jobs on one machine', () => {
  const flags = ['--threads', '2', '--max-waiting', '2', '--max-memory', '64MiB'];
  const server = useServer({ testServices: true, flags });
  afterEach(() => until(async () => (await health(server)).json.running === 0));

  it('shows progress, and cancels one of two jobs', async () => {
    const [one, other] = [await submit(server, 'sleep', FOREVER), await submit(server, 'sleep', FOREVER)];
    for (const ticket of [one, other]) await until(async () => (await look(server, ticket)).json.progress === 0.25);
    expect((await cancel(server, one)).json).to.include({ ticket: one, status: 'cancelled' });
    await until(async () => (await health(server)).json.running === 1);
    expect((await look(server, one)).status).to.equal(410);
    expect((await look(server, other)).json).to.include({ status: 'running', progress: 0.25 });
    await cancel(server, other);
  });

  it('refuses long jobs beyond --max-waiting on both doors, and still answers a small one', async () => {
    const tickets = [];
    for (let k = 0; k < 4; k++) tickets.push(await submit(server, 'sleep', FOREVER));
    const json = await fetchJson(`${server.url}/api/sleep`, FOREVER);
    const soap = await postSoap(`${server.url}/soap/sleep.py`, envelope('submitProblem', FOREVER));
    for (const { status, headers } of [json, soap]) expect([status, headers.get('retry-after')]).to.eql([503, '5']);
    for (const text of [json.json.messages[0].text, soap.fields.faultstring]) expect(text).to.contain('--max-waiting');
    expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
    expect((await look(server, await submit(server, 'topsis', offers), 25)).status).to.equal(200);
    for (const ticket of tickets.reverse()) await cancel(server, ticket);
  });

  it('stops a call whose client goes away', async () => {
    const controller = new AbortController();
    const call = fetchJson(`${server.url}/api/nap`, FOREVER, { signal: controller.signal }).catch(() => undefined);
    await until(async () => (await health(server)).json.running === 1);
    controller.abort();
    await call;
    const line = await until(() => server.log().find(({ service }) => service === 'nap'));
    expect(line.status).to.equal('cancelled');
  });

  it('fails a job that kills its thread, after three tries', async () => {
    const tally = join(temporaryDirectory(), 'tally');
    const { status, json } = await look(server, await submit(server, 'crash', { parameters: { tally } }), 25);
    expect([status, readFileSync(tally, 'utf8')]).to.eql([500, 'xxx']);
    expect(json.messages[0].text).to.contain('3 tries');
  });

  it('names --max-memory for a job that exhausts it', async () => {
    const { status, json } = await fetchJson(`${server.url}/api/crash`, { parameters: { how: 'memory' } });
    expect(status).to.equal(422);
    expect(json.messages[0].text).to.contain('--max-memory');
  });

  it('keeps a fault of ours out of the answer, and its message out of the log', async () => {
    const { status, json } = await fetchJson(`${server.url}/api/crash`, { parameters: { how: 'throw' } });
    expect(status).to.equal(500);
    expect(JSON.stringify(json)).not.to.match(/secret|\.js|TypeError/);
    const line = await until(() => server.log().find(({ error }) => error === 'TypeError'));
    expect(JSON.stringify(line)).to.contain('solve').and.not.contain('secret');
  });

  it('refuses a second server on its directory', async () => {
    const { message } = await startServer({ dataDir: server.dataDir }).catch((error) => error);
    expect(message).to.contain('exit 1').and.contain(`another server (process ${server.pid})`);
  });
});

describe('tickets', () => {
  it('survive kill -9 and SIGTERM, cancelled ones as cancelled', async () => {
    let server = await startServer({ testServices: true });
    const restart = (flags: string[] = []) => startServer({ testServices: true, dataDir: server.dataDir, flags });
    const [endless, cancelled] = [await submit(server, 'sleep', FOREVER), await submit(server, 'sleep', FOREVER)];
    const { ticket: overSoap } = await callSoap(`${server.url}/soap/sleep.py`, 'submitProblem', FOREVER);
    await cancel(server, cancelled);
    const small = await Promise.all(Array.from({ length: 20 }, () => submit(server, 'topsis', offers)));
    await server.stop('SIGKILL');

    server = await restart();
    for (const ticket of small) expect((await look(server, ticket, 25)).json).to.have.property('ranks');
    expect((await look(server, cancelled)).status).to.equal(410);
    const held = look(server, endless, 25);
    const call = fetchJson(`${server.url}/api/nap`, { parameters: { ms: 500 } });
    await Promise.race([call, until(async () => (await health(server)).json.running === 3)]);
    expect(await server.stop('SIGTERM')).to.equal(0);
    expect([(await held).status, (await call).status]).to.eql([202, 200]);

    // The two endless jobs start again, and now meet the time limit.
    server = await restart(['--max-time', '200ms']);
    const overrun = await look(server, endless, 25);
    expect([overrun.status, overrun.json.messages[0].text]).to.match(/^422,.*0\.2 s.*--max-time/);
    const answer = await callSoap(`${server.url}/soap/sleep.py`, 'requestSolution', { ticket: overSoap });
    expect([answer['service-status'], answer.messages]).to.match(/^2,[^]*--max-time/);
    expect((await callSoap(`${server.url}/soap/sleep`, 'solve', FOREVER)).faultstring).to.contain('--max-time');
    await server.stop();
  });

  it('are refused when the disk is full, while the server lives on', async function () {
    if (process.platform === 'win32') this.skip();
    // A cap on the size of a file stands in for the end of the disk.
    const server = await startServer({ testServices: true, wrapper: ['sh', '-c', 'ulimit -f 800; exec "$@"', 'sh'] });
    const kept = await submit(server, 'topsis', offers);
    for (let k = 0; k < 3; k++) {
      const refused = await fetchJson(`${server.url}/api/nap/jobs`, { padding: 'x'.repeat(1_000_000) });
      expect([refused.status, refused.json.messages[0].text]).to.match(/^503,.*disk/);
    }
    expect((await health(server)).status).to.equal(503);
    expect((await look(server, kept, 25)).status).to.equal(200);
    expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
    expect(await server.stop()).to.equal(0);
  });
});
