import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { connect } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { BodyReader } from '../../src/server/http/body.js';
import { fetchJson, until, useServer } from '../support/server.js';

const KIB = 1024;

/** A request whose body the test writes. `outcome` is the body's length, or the refusal. */
function upload(reader: BodyReader, headers = {}) {
  const request = Object.assign(new PassThrough(), { headers });
  const outcome = reader.read(request).then(
    ({ length }) => length,
    ({ status = 503, message }) => `${status} ${message}`,
  );
  return { outcome, request, send: (bytes: number) => turn(request.write(Buffer.alloc(bytes))) };
}

describe('bodies that are arriving', () => {
  const limits = { maxBytes: 1000 * KIB, maxWaitingBytes: 100 * KIB };

  it('lock out other uploads beyond the bound, but not a small whole one, until they end', async () => {
    const reader = new BodyReader(limits);
    const [large, second, small] = [upload(reader), upload(reader), upload(reader, { 'content-length': '10' })];
    await large.send(500 * KIB);
    await second.send(1);
    small.request.end(Buffer.alloc(10));
    expect([await second.outcome, await small.outcome]).to.match(/^503 .*--max-waiting-bytes.*,10$/);
    large.request.end();
    expect(await large.outcome).to.equal(500 * KIB);
    const later = upload(reader);
    later.request.end(Buffer.alloc(200 * KIB));
    expect(await later.outcome).to.equal(200 * KIB);
  });

  it('are dropped when they stall or break off, and then count no more', async () => {
    const reader = new BodyReader(limits, 50);
    const stalling = upload(reader);
    await stalling.send(500 * KIB);
    expect(await stalling.outcome).to.match(/^408 .*stopped arriving/);
    const broken = upload(reader);
    broken.request.write(Buffer.alloc(500 * KIB));
    broken.request.destroy(new Error());
    expect(await broken.outcome).to.match(/^400 /);
    const later = upload(reader);
    later.request.end(Buffer.alloc(200 * KIB));
    expect(await later.outcome).to.equal(200 * KIB);
  });

  describe('at a server', () => {
    const server = useServer({ flags: ['--max-waiting-bytes', '1M'] });

    it('count as they are unpacked, on every route', async () => {
      const unfinished = gzipSync(Buffer.alloc(8 * KIB * KIB, ' ')).subarray(0, -8);
      const paths = ['/api/topsis', '/api/topsis/jobs', '/soap/topsis', '/mcdss/topsis', '/page/upload'];
      const statuses = [];
      const sockets = paths.map((path) => {
        const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
        socket.write(`POST ${path} HTTP/1.1\r\nHost: a\r\nContent-Encoding: gzip\r\nContent-Length: 99999\r\n\r\n`);
        socket.write(unfinished);
        void once(socket, 'data').then(([head]) => statuses.push(String(head).slice(9, 12)));
        return socket;
      });
      await until(() => statuses.length >= paths.length - 1);
      expect(statuses).to.eql(paths.slice(1).map(() => '503'));
      expect((await fetchJson(`${server.url}/api/topsis`, offers)).status).to.equal(200);
      for (const socket of sockets) socket.destroy();
    });
  });
});
