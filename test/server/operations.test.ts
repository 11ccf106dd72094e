import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { fetchJson, startServer, temporaryDirectory, until, useServer } from '../support/server.js';
import { envelope, postSoap, SOAP_12 } from '../support/soap.js';

describe('operating a server', () => {
  const server = useServer({ env: { XMCDA_TOKEN: 'a:b', XMCDA_PUBLIC_URL: 'https://example.org/mcda/' } });
  const headers = { Authorization: 'Bearer a:b' };

  it('wants the token everywhere but on /health', async () => {
    for (const path of ['/api', '/metrics', '/openapi.json', '/soap/topsis?wsdl', '/soap/topsis.py', '/nowhere']) {
      const answer = await fetch(server.url + path);
      expect([answer.status, answer.headers.get('www-authenticate')], path).to.match(/^401,Basic realm=.*Bearer/);
    }
    const { status, namespace, fields } = await postSoap(`${server.url}/soap/topsis`, envelope('hello', {}, SOAP_12));
    expect([status, namespace, fields.Code]).to.eql([401, SOAP_12, 'soap:Sender']);
    expect((await fetchJson(`${server.url}/health`)).json).to.eql({ status: 'ok', waiting: 0, running: 0 });
  });

  it('takes the token as bearer or as password, and nothing like it', async () => {
    const given = ['bearer a:b', `Basic ${btoa('anyone:a:b')}`, `Basic ${btoa('a:b')}`, 'Bearer a:', 'Digest a:b'];
    const answers = given.map((Authorization) => fetch(`${server.url}/api/topsis`, { headers: { Authorization } }));
    expect((await Promise.all(answers)).map(({ status }) => status)).to.eql([200, 200, 401, 401, 401]);
  });

  it('puts its public address into the WSDL', async () => {
    const wsdl = await (await fetch(`${server.url}/soap/topsis?wsdl`, { headers })).text();
    expect(wsdl).to.contain('location="https://example.org/mcda/soap/topsis"');
  });

  it("logs one line a job under the request's id, without its data, and counts it", async () => {
    const problem = { ...offers, weights: { confidential: 1 } };
    const answer = await fetchJson(`${server.url}/api/topsis`, problem, { headers });
    const lines = () => server.log().filter(({ request }) => request === answer.headers.get('x-request-id'));
    await until(() => lines().length);
    expect(lines()).to.have.length(1);
    expect(lines()[0]).to.include({ level: 'info', message: 'job', service: 'topsis', status: 'refused' });
    expect(JSON.stringify(server.log())).not.to.match(/confidential|harbour|a:b/);
    const metrics = await (await fetch(`${server.url}/metrics`, { headers })).text();
    expect(metrics).to.contain('xmcda_jobs_total{service="topsis",status="refused"} 1').and.contain('xmcda_store_up 1');
  });

  it('warns of an empty token, whatever the log level', async () => {
    const open = await startServer({ env: { XMCDA_TOKEN: '' }, flags: ['--log-level', 'silent'] });
    await open.stop();
    expect(open.log().map(({ level, message }) => [level, message])).to.match(/^warn,XMCDA_TOKEN is set but empty/);
  });

  it('says why it cannot start', async () => {
    const [taken, schemas] = await Promise.all(
      [
        ['--port', new URL(server.url).port],
        ['--schemas', temporaryDirectory()],
      ].map((flags) => startServer({ flags }).catch(({ message }) => message)),
    );
    expect(taken).to.match(/^exit 1: .*the port is in use.*--port\.\n$/);
    expect(schemas).to.contain('--schemas');
  });
});
