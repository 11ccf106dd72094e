// Needs: redis-server
import { expect } from 'chai';
import { offers } from '../services/examples.js';
import { ended, expectFormat1, keptBytes, unfinished } from '../test/jobs/format-1.js';
import { describeRunning, lifetimes } from '../test/jobs/guarantees.js';
import { asleep, cancel, expectEcho, FOREVER, health, look, offer, submit } from '../test/support/jobs.js';
import { fetchJson, until } from '../test/support/server.js';
import { callSoap } from '../test/support/soap.js';
import { failures } from './redis/failures.js';
import { install, installOn, sideBySide, startFront, startRedis, startWorker, stopAll } from './redis/support.js';

const refusal = (starting) => starting.then(() => 'It started.').catch(({ message }) => message);
const warnings = (process) => process.log().flatMap(({ level, message }) => (level === 'warn' ? message : []));

describe('jobs on Redis', function () {
  this.timeout(300_000);
  after(stopAll);

  describeRunning(install);

  describe('with two front ends', () => {
    let redis, one, other;
    before(async () => {
      redis = await startRedis();
      [one, other] = await Promise.all([startFront(redis), startFront(redis)]);
    });
    after(stopAll);

    it('answers calls without a worker, and keeps tickets until one comes', async () => {
      const { ticket } = await callSoap(`${one.url}/soap/topsis`, 'submitProblem', offers);
      const direct = await callSoap(`${other.url}/soap/topsis`, 'solve', offers);
      expect((await health(other)).json).to.eql({ status: 'ok', waiting: 1, running: 0, workers: 0 });
      const worker = await startWorker(redis);
      const solution = await until(async () => {
        const answer = await callSoap(`${other.url}/soap/topsis.py`, 'requestSolution', { ticket });
        return answer['service-status'] !== '1' && answer;
      });
      expect(solution).to.include({ 'service-status': '0', scores: direct.scores });
      expect([one, other, worker].flatMap(warnings)).to.eql([]);
    });

    it('wakes a request at one for what happens through the other', async () => {
      // Without the news, it would look again only after three seconds. A busy machine may need several rounds.
      for (let round = 0, ms = Infinity; ms > 1000; round++) {
        expect(round).to.be.below(10);
        const ticket = await submit(one, 'sleep', FOREVER);
        await asleep(other, ticket);
        const held = look(other, ticket, 25);
        await look(other, ticket, 0.1);
        const start = performance.now();
        await cancel(one, ticket);
        expect((await held).status).to.equal(410);
        ms = performance.now() - start;
      }
    });

    it('carries a large input and its answer', async () => {
      const text = 'é'.repeat(20_000_000);
      await expectEcho(other, await submit(one, 'echo', { text }), text);
    });

    it('is unavailable while Redis is full or read-only, and recovers', async () => {
      const ticket = await submit(one, 'echo', { text: 'kept' });
      await expectEcho(one, ticket, 'kept');
      for (const setting of ['maxmemory', 'min-replicas-to-write']) {
        await redis.call('CONFIG', 'SET', setting, 1);
        expect([(await offer(one, 'echo', { text: 'a' })).status, (await health(other)).status]).to.eql([503, 503]);
        await expectEcho(other, ticket, 'kept');
        await redis.call('CONFIG', 'SET', setting, 0);
        await expectEcho(other, await submit(one, 'echo', { text: setting }), setting);
        expect((await health(other)).status).to.equal(200);
      }
    });

    it('leaves no key of a ticket that has expired', async () => {
      await startFront(redis, { XMCDA_KEEP_TIME: '50ms' });
      await until(async () => !(await redis.call('KEYS', '*')).some((key) => /[A-Za-z0-9]{22}/.test(key)));
      expect(await redis.call('HVALS', 'xmcda:totals')).to.eql(['0', '0']);
    });

    it('refuses keys of another format, at the start and later', async () => {
      await redis.call('SET', 'xmcda:format', '2');
      for (const message of await Promise.all([startFront(redis), startWorker(redis)].map(refusal)))
        expect(message).to.match(/^exit 1[^]*its keys are in format 2, which this release does not read/);
      expect([(await offer(one, 'echo', { text: 'a' })).status, (await health(one)).status]).to.eql([503, 503]);
    });
  });

  describe('at the start', () => {
    afterEach(stopAll);

    it('opens keys of format 1, and queues their unfinished jobs anew', async () => {
      const redis = await startRedis();
      await redis.call('SET', 'xmcda:format', '1');
      for (const [k, { ticket, order, body }] of unfinished.entries()) {
        await redis.call('HSET', `xmcda:ticket:${ticket}`, 'order', order, 'size', body.length, 'body', body);
        await redis.call('ZADD', ['xmcda:unfinished:quick', 'xmcda:unfinished:long'][k], Date.now(), ticket);
        await redis.call('SADD', `xmcda:tries:${ticket}`, 'a worker that died');
        await redis.call('HINCRBY', 'xmcda:totals', 'unfinishedBytes', body.length);
      }
      for (const { ticket, ...fields } of ended) {
        await redis.call('HSET', `xmcda:ticket:${ticket}`, ...Object.entries(fields).flat());
        await redis.call('ZADD', 'xmcda:ended', Date.now(), ticket);
      }
      await redis.call('HSET', 'xmcda:totals', 'keptBytes', keptBytes);
      await expectFormat1(await installOn(redis));
      expect(await redis.call('HGET', 'xmcda:totals', 'unfinishedBytes')).to.equal('0');
    });

    it('warns of each setting under which tickets can be lost', async () => {
      const redis = await startRedis({ appendonly: 'no', appendfsync: 'everysec', 'maxmemory-policy': 'allkeys-lru' });
      for (const process of await Promise.all([startFront(redis), startWorker(redis)])) {
        await until(() => warnings(process).length >= 3);
        expect(warnings(process)).to.match(/appendonly no.*appendfsync everysec.*maxmemory-policy allkeys-lru/);
        await process.stop();
        expect([warnings(process).length, process.strayLines()]).to.eql([3, []]);
      }
    });

    it('signs in, and never shows the password', async () => {
      const redis = await startRedis({ requirepass: 'se/same@1' });
      const as = (password, path = '') => ({ url: `redis://:${password}@127.0.0.1:${redis.port}${path}` });
      const right = as('se%2Fsame%401', '/3');
      const [front, worker, ...refused] = await Promise.all([
        startFront(right),
        startWorker(right),
        ...[startFront(as('same')), startWorker(as('se/same')), startFront(as('se%2Fsame%401', '/99'))].map(refusal),
      ]);
      expect(refused).to.match(/password is missing or wrong[^]*percent-encoded[^]*no database of that number/);
      await expectEcho(front, await submit(front, 'echo', { text: 'in' }), 'in');

      await redis.stop();
      const answers = [await offer(front, 'echo', { text: 'out' }), await fetchJson(`${front.url}/health`)];
      for (const process of [front, worker]) await until(() => process.output().includes('cannot be used'));
      expect(await Promise.all([front.stop(), worker.stop()])).to.eql([0, 0]);
      expect(JSON.stringify([refused, answers, front.output(), worker.output()])).not.to.contain('same');
    });
  });

  describe('through failures', () => sideBySide({ ...lifetimes(install), ...failures }));
});
