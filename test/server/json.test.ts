import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { services } from '../../services/index.js';
import { readXmcda, run } from '../../src/index.js';
import { fetchJson, useServer } from '../support/server.js';

describe('the JSON API', () => {
  const server = useServer({ flags: ['--max-bytes', '100K', '--max-depth', '8'] });
  const call = (path: string, body?: unknown, init?: RequestInit) => fetchJson(server.url + path, body, init);

  it('answers what the library computes, whatever the content type', async () => {
    const { status, json } = await call('/api/topsis', offers, { headers: { 'Content-Type': 'image/png' } });
    expect([status, json]).to.eql([200, await run('topsis', offers)]);
    const chosen = await call('/api/topsis?outputs=ranks,weighted&outputs=idealPoint', offers);
    expect(chosen.json).to.have.all.keys('ranks', 'weighted', 'idealPoint', 'messages');
  });

  it('answers in XMCDA or CSV on request, and loses no message', async () => {
    const { ranks } = await run('topsis', offers);
    const problem = { ...offers, categories: ['é'] };
    const { json } = await call('/api/topsis?format=xmcda', problem);
    expect(Object.keys(ranks)).to.eql([...readXmcda(json.ranks).fragments[0].content.keys()]);
    expect(json.messages[0].text).to.contain('categories is ignored');
    const csv = await fetch(`${server.url}/api/topsis?format=csv&outputs=ranks`, {
      method: 'POST',
      body: JSON.stringify(problem),
    });
    expect(csv.headers.get('content-type')).to.contain('text/csv');
    expect((await csv.text()).split('\n')).to.include.members(Object.entries(ranks).map(String));
    expect(JSON.parse(csv.headers.get('xmcda-messages'))).to.eql(json.messages);
  });

  it('gives a ticket, and then what the service would have answered', async () => {
    for (const problem of [offers, {}, '{']) {
      const { status, headers, json } = await call('/api/topsis/jobs?outputs=ranks', problem);
      expect([status, headers.get('location')]).to.eql([202, `/api/jobs/${json.ticket}`]);
      const later = await call(`/api/jobs/${json.ticket}?wait=25`);
      const direct = await call('/api/topsis?outputs=ranks', problem);
      expect([later.status, later.json]).to.eql([direct.status, direct.json]);
      const ended = await call(`/api/jobs/${json.ticket}`, undefined, { method: 'DELETE' });
      expect(ended.json.status).to.equal(problem === offers ? 'done' : 'failed');
    }
  });

  const gzipped = (body: Uint8Array) => ({ method: 'POST', body, headers: { 'Content-Encoding': 'gzip' } });
  const refusals: [number, string, string, unknown?, RequestInit?][] = [
    [400, 'malformed', '/api/topsis', '{"a":'],
    [400, 'expected a JSON object', '/api/topsis', '[]'],
    [400, 'expected a JSON object', '/api/topsis', ''],
    [400, 'Did you mean "outputs"', '/api/topsis?output=ranks', offers],
    [400, 'expected one of json', '/api/topsis?format=constructor', offers],
    [400, 'percent sign', '/api/%zz', offers],
    [400, 'not compressed', '/api/topsis', undefined, gzipped(Buffer.from('{}'))],
    [404, 'Did you mean "topsis"', '/api/topsys', offers],
    [404, 'unknown', `/api/jobs/${'x'.repeat(3000)}`],
    [404, 'nothing at this address', '/nowhere'],
    [405, 'GET, POST', '/api/topsis', undefined, { method: 'PUT' }],
    [413, '--max-bytes', '/api/topsis', ' '.repeat(2_000_000)],
    [413, '--max-bytes', '/api/topsis', undefined, gzipped(gzipSync(Buffer.alloc(2_000_000)))],
    [422, 'performanceTable: this input is missing', '/api/topsis?format=csv', {}],
    [422, '"a" is repeated', '/api/topsis', '{"weights": {"a": 1, "a": 2}}'],
    [422, '--max-depth', '/api/topsis', `{"a": ${'['.repeat(9)}${']'.repeat(9)}}`],
  ];
  for (const [expected, text, path, body, init] of refusals) {
    it(`gives ${expected}: ${text}`, async () => {
      const { status, json } = await call(path, body, init);
      expect([status, json.messages[0].level]).to.eql([expected, 'error']);
      expect(json.messages[0].text).to.contain(text);
    });
  }

  it('takes and gives gzip', async () => {
    expect((await call('/api/topsis', undefined, gzipped(gzipSync(JSON.stringify(offers))))).status).to.equal(200);
    for (const path of ['/api', '/openapi.json']) {
      const packed = await call(path, undefined, { headers: { 'Accept-Encoding': 'br, gzip;q=0.5' } });
      const plain = await call(path, undefined, { headers: { 'Accept-Encoding': 'gzip;q=0' } });
      expect([packed, plain].map(({ headers }) => headers.get('content-encoding'))).to.eql(['gzip', null]);
      expect(packed.json).to.eql(plain.json);
    }
  });

  it('lists and describes the services', async () => {
    const { json } = await call('/api');
    expect(json.map(({ name }) => name)).to.eql(services.map(({ name }) => name));
    expect(json[0]).to.have.all.keys('name', 'purpose', 'summary');
    const { example } = (await call('/api/topsis')).json;
    expect((await call('/api/topsis', example)).status).to.equal(200);
  });

  it('has an OpenAPI path for each service, and no dangling reference', async () => {
    const { json } = await call('/openapi.json');
    expect(json).to.deep.include({ openapi: '3.1.0', servers: [{ url: server.url }] });
    expect(json.paths).to.include.keys(services.map(({ name }) => `/api/${name}`));
    for (const [, kind, name] of JSON.stringify(json).matchAll(/"#\/components\/(\w+)\/(\w+)"/g))
      expect(json.components[kind]).to.have.property(name);
  });
});
