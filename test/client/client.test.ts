import { createServer } from 'node:http';
import { once } from 'node:events';
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { connect, ConnectionError, FaultError, readXmcda, run } from '../../src/index.js';
import { fetchJson, startServer, until, useServer } from '../support/server.js';

const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.fail('it did not fail'),
    (error) => error,
  );

const contentOf = (document: string) => readXmcda(document).fragments[0].content;

describe('the SOAP client', () => {
  const token = 'sé:same';
  const server = useServer({ testServices: true, env: { XMCDA_TOKEN: token }, flags: ['--max-wait', '100ms'] });
  const client = () => connect(server.url, { token });
  const running = async () => (await fetchJson(`${server.url}/health`)).json.running;

  it('gets what the library computes, by solve and by ticket', async () => {
    const { scores } = await run('topsis', offers);
    expect(await client().hello('topsis')).to.contain('topsis');
    for (const solution of [await client().solve('topsis', offers), await client().run('topsis', offers)]) {
      expect(solution.status).to.equal('done');
      expect(Object.keys(solution.documents)).to.eql(['scores', 'ranks', 'messages']);
      expect(Object.fromEntries(contentOf(solution.documents.scores))).to.eql(scores);
    }
  });

  it('sends text unchanged, and bytes as their text', async () => {
    for (const text of ['\ta;é\r\n<b> & "c" ', '<![CDATA[x]]>']) {
      const { documents } = await client().solve('echo', { text: Buffer.from(`\uFEFF${text}`, 'utf16le') });
      expect(contentOf(documents.summary)[0].value).to.equal(Buffer.from(text).toString('base64'));
    }
  });

  it('selects outputs, and gives a refused problem as a failed solution', async () => {
    const chosen = await client().run('topsis', offers, { outputs: ['idealPoint'] });
    expect(Object.keys(chosen.documents)).to.eql(['idealPoint', 'messages']);
    const { status, messages } = await client().solve('topsis', { ...offers, wieghts: 'a,1' });
    expect(status).to.equal('failed');
    expect(messages[0].level).to.equal('error');
    expect(messages[0].text).to.contain('Did you mean "weights"?');
  });

  it('tells pending, cancelled and unknown tickets apart', async () => {
    const ticket = await client().submitProblem('sleep', { parameters: { ms: 60_000 } });
    expect((await client().requestSolution('sleep', ticket)).status).to.equal('pending');
    expect(await client().cancel('sleep', ticket)).to.equal('failed');
    expect((await client().follow('sleep', ticket)).messages[0].text).to.contain('cancelled');
    expect((await client().requestSolution('sleep', 'none')).status).to.equal('unknown');
  });

  it('stops the job when its signal fires', async () => {
    for (const method of ['run', 'solve']) {
      await until(async () => (await running()) === 0);
      const controller = new AbortController();
      const ended = failure(client()[method]('sleep', { parameters: { ms: 600_000 } }, controller));
      await until(running);
      controller.abort(new Error('enough'));
      expect((await ended).message).to.equal('enough');
    }
    await until(async () => (await running()) === 0);
  });

  it('throws a Fault with its text', async () => {
    const unknown = await failure(client().hello('topsys'));
    expect(unknown).to.be.instanceOf(FaultError).and.include({ code: 'Client' });
    expect(unknown.message).to.contain('Did you mean "topsis"');
    expect(await failure(connect(server.url).hello('topsis'))).to.include({ name: 'FaultError', status: 401 });
    const crashed = await failure(client().solve('crash', { parameters: { how: 'throw' } }));
    expect(crashed).to.include({ name: 'FaultError', code: 'Server' });
  });

  it('names an address that is not our server, or that does not answer', async () => {
    const other = createServer((_request, response) => response.end('<html>Welcome</html>')).listen(0, '127.0.0.1');
    await once(other, 'listening');
    const url = `http://127.0.0.1:${other.address().port}`;
    expect((await failure(connect(url).hello('topsis'))).message).to.contain('not in SOAP');
    other.close().closeAllConnections();
    const refused = await failure(connect(url).hello('topsis'));
    expect(refused).to.be.instanceOf(ConnectionError);
    expect(refused.message).to.contain(url).and.contain('cannot be reached');
    expect(() => connect('localhost:7070')).to.throw('expected a URL');
  });

  it('passes by a proxy for loopback', async () => {
    const proxy = createServer((_request, response) => response.writeHead(502).end()).listen(0, '127.0.0.1');
    await once(proxy, 'listening');
    const before = process.env;
    process.env = { http_proxy: `http://127.0.0.1:${proxy.address().port}` };
    try {
      expect(await client().hello('topsis')).to.contain('topsis');
    } finally {
      process.env = before;
      proxy.close();
    }
  });

  it('gives up a frozen server, but not one whose job outlasts the timeout', async () => {
    const slow = await connect(server.url, { token, timeout: 3000 }).solve('nap', { parameters: { ms: 3500 } });
    expect(slow.status).to.equal('done');
    const [fresh, used] = [0, 1].map(() => connect(server.url, { token, timeout: 3000 }));
    await used.hello('topsis');
    process.kill(server.pid, 'SIGSTOP');
    const errors = await Promise.all([fresh.run('topsis', offers), used.solve('topsis', offers)].map(failure)).finally(
      () => process.kill(server.pid, 'SIGCONT'),
    );
    for (const error of errors)
      expect(error)
        .to.be.instanceOf(ConnectionError)
        .and.match(/answered nothing for 3 s/);
    expect(() => connect(server.url, { timeout: 0 })).to.throw('above 0');
  });

  it('follows a ticket through a restart', async () => {
    const first = await startServer({ testServices: true });
    const steady = connect(first.url);
    const solution = steady.follow('sleep', await steady.submitProblem('sleep', { parameters: { ms: 300 } }));
    await first.stop('SIGKILL');
    const flags = ['--port', new URL(first.url).port];
    const second = await startServer({ testServices: true, dataDir: first.dataDir, flags });
    expect((await solution).status).to.equal('done');
    await second.stop();
  });
});
