import { once } from 'node:events';
import { request } from 'node:http';
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { useServer } from '../support/server.js';
import { envelope } from '../support/soap.js';

const APP = 'https://app.example';

/** Unlike `fetch`, this can set `Host`, as a proxy does. */
async function ask({ url }, method: string, path: string, headers: object, body?: string) {
  const [response] = await once(request(url + path, { method, headers }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') };
}

describe('calls from web pages', () => {
  describe('by default', () => {
    const server = useServer({ flags: ['--public-url', 'https://public.example/mcda'] });
    const post = (path: string, headers: object) => ask(server, 'POST', path, headers, JSON.stringify(offers));

    it('are refused from any other origin, in the form of each API', async () => {
      const others = [APP, 'null', 'http://127.0.0.1:1', `${server.url}.app.example`];
      for (const origin of others)
        for (const path of ['/api/topsis', '/api/topsis/jobs', '/page/upload', '/soap/topsis', '/cgi-bin/topsis.py']) {
          const { status, headers, text } = await post(path, { origin, 'content-type': 'text/plain' });
          expect([status, headers['access-control-allow-origin']], `${origin} ${path}`).to.eql([403, undefined]);
          expect(text).to.match(/soap|cgi/.test(path) ? /<faultstring>.*--origins/ : /"messages".*--origins/);
        }
      expect((await post('/mcdss/topsis', { origin: APP })).headers['access-control-allow-origin']).to.equal(APP);
    });

    it('are taken from its own page, behind a proxy too, and from programs', async () => {
      for (const headers of [
        {},
        { origin: server.url },
        { origin: 'https://proxy.example:8443', host: 'proxy.example:8443' },
        { origin: 'https://public.example' },
        { origin: 'https://rewritten.example', 'sec-fetch-site': 'same-origin' },
      ])
        expect((await post('/api/topsis', headers)).status, JSON.stringify(headers)).to.equal(200);
    });
  });

  describe('with --origins', () => {
    const server = useServer({ flags: ['--origins', `${APP},https://b.example`], env: { XMCDA_TOKEN: 't' } });
    const preflight = { 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' };

    it('get a preflight without the token, and can read answers and refusals', async () => {
      const { status, headers } = await ask(server, 'OPTIONS', '/api/topsis', { origin: APP, ...preflight });
      expect([status, headers['access-control-allow-headers']]).to.eql([204, 'authorization']);
      expect(headers['access-control-allow-methods']).to.contain('DELETE');
      for (const [wanted, authorization] of [
        [200, 'Bearer t'],
        [401, 'Bearer u'],
      ]) {
        const answer = await ask(server, 'POST', '/soap/topsis.py', { origin: APP, authorization }, envelope('hello'));
        expect([answer.status, answer.headers['access-control-allow-origin']]).to.eql([wanted, APP]);
        expect(answer.headers['access-control-expose-headers']).to.contain('Location');
        expect(answer.headers.vary).to.contain('Origin');
      }
    });

    it('are still refused from the origins that are not listed', async () => {
      const { status } = await ask(server, 'OPTIONS', '/api/topsis', { origin: `${APP}.org`, ...preflight });
      expect(status).to.equal(403);
    });
  });
});
