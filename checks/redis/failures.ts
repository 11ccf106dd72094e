// All with the default settings, so a dead worker takes some 25 s to be noticed.
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import {
  asleep,
  expectEcho,
  FOREVER,
  health,
  look,
  newTally,
  offer,
  outcome,
  submit,
  underLoad,
} from '../../test/support/jobs.js';
import { until } from '../../test/support/server.js';
import { startFront, startRedis, startWorker } from './support.js';

const TWO_AT_ONCE = { XMCDA_THREADS: '2' };

async function setUp() {
  const redis = await startRedis();
  const [front, worker] = await Promise.all([startFront(redis), startWorker(redis, TWO_AT_ONCE)]);
  return { redis, front, worker };
}

async function sleeper(front, ms: number, service = 'sleep') {
  const tally = newTally();
  const ticket = await submit(front, service, { parameters: { ms, tally: tally.file } });
  await until(tally.count);
  const expectDone = async () => expect((await outcome(front, ticket)).json.summary).to.eql({ slept: ms });
  return { ticket, tries: tally.count, expectDone };
}

const healthy = (front) => until(async () => (await health(front)).status === 200);

export const failures: Record<string, () => Promise<void>> = {
  async 'does not take a computation of over a minute for stalled'() {
    const { redis, front } = await setUp();
    const job = await sleeper(front, 65_000);
    await startWorker(redis);
    await job.expectDone();
    expect(job.tries()).to.equal(1);
  },

  async "starts a dead worker's job again within a minute"() {
    const { redis, front, worker } = await setUp();
    const job = await sleeper(front, FOREVER.parameters.ms);
    await startWorker(redis);
    await worker.stop('SIGKILL');
    const killed = performance.now();
    await until(() => job.tries() === 2);
    expect(performance.now() - killed).to.be.below(60_000);
    await until(async () => (await health(front)).json.workers === 1);
    await asleep(front, job.ticket);
  },

  async 'fails a job that kills its worker after three tries, and not the job beside it'() {
    const { redis, front, worker } = await setUp();
    const innocent = await sleeper(front, 15_000);
    const tally = newTally();
    const ticket = await submit(front, 'crash', { parameters: { how: 'killParent', tally: tally.file } });
    for (let deaths = 0, current = worker; deaths < 3; deaths++) {
      await current.ended;
      current = await startWorker(redis, TWO_AT_ONCE);
    }
    const { status, json } = await outcome(front, ticket);
    expect([status, tally.count(), json.messages[0].text]).to.match(/^500,3,.*died in each of 3 tries/);
    await innocent.expectDone();
  },

  async 'has a job handed back on SIGTERM, however often'() {
    const { redis, front, worker } = await setUp();
    const job = await sleeper(front, FOREVER.parameters.ms);
    for (let stops = 1, current = worker; stops <= 3; stops++) {
      expect(await current.stop('SIGTERM')).to.equal(0);
      expect((await health(front)).json).to.include({ waiting: 1, running: 0, workers: 0 });
      expect(await redis.call('LRANGE', 'xmcda:queue:long:wait', 0, -1)).to.eql([job.ticket]);
      current = await startWorker(redis);
      await until(() => job.tries() > stops);
    }
  },

  async 'finishes a long job that looked small'() {
    const { front } = await setUp();
    await (await sleeper(front, 5000, 'nap')).expectDone();
  },

  async 'loses nothing when a front end is killed under load'() {
    const { redis, front } = await setUp();
    const other = await startFront(redis);
    const acknowledged = await underLoad(front, () => front.stop('SIGKILL'));
    for (const [ticket, text] of acknowledged) await expectEcho(other, ticket, text);
  },

  async 'loses nothing when Redis is killed under load, nor a result that is computed meanwhile'() {
    const { redis, front, worker } = await setUp();
    const job = await sleeper(front, 20_000);
    const acknowledged = await underLoad(front, redis.stop);
    const answers = [await offer(front, 'echo', { text: 'a' }), await look(front, job.ticket), await health(front)];
    expect(answers.map(({ status }) => status)).to.eql([503, 503, 503]);
    await until(() => worker.log().some(({ service }) => service === 'sleep'));
    // Until every lock has run out.
    await delay(20_000);
    await redis.start();
    await healthy(front);
    for (const [ticket, text] of acknowledged) await expectEcho(front, ticket, text);
    await job.expectDone();
    expect(job.tries()).to.equal(1);
    await expectEcho(front, await submit(front, 'echo', { text: 'back' }), 'back');
  },

  async 'refuses while Redis hangs, and runs a job on through it'() {
    const { redis, front } = await setUp();
    const job = await sleeper(front, 50_000);
    redis.signal('SIGSTOP');
    expect([(await offer(front, 'echo', { text: 'a' })).status, (await health(front)).status]).to.eql([503, 503]);
    await delay(22_000);
    redis.signal('SIGCONT');
    await healthy(front);
    await job.expectDone();
    expect(job.tries()).to.equal(1);
  },

  async 'stores nothing in database 0 when a Redis that starts later lacks the one in the URL'() {
    const redis = await startRedis({ databases: '2' });
    await redis.stop();
    const both = await Promise.all([startFront, startWorker].map((start) => start({ url: `${redis.url}/5` })));
    await redis.start();
    for (const one of both) await until(() => one.output().includes('no database of that number'));
    await delay(2000);
    const answers = [await offer(both[0], 'echo', { text: 'a' }), await health(both[0])];
    expect([answers.map(({ status }) => status), await redis.call('KEYS', '*')]).to.eql([[503, 503], []]);
    await redis.stop();
    await redis.start('--databases', '6');
    await healthy(both[0]);
    await expectEcho(both[0], await submit(both[0], 'echo', { text: 'late' }), 'late');
    expect(await redis.call('KEYS', '*')).to.eql([]);
  },

  async 'starts before Redis does'() {
    const redis = await startRedis();
    await redis.stop();
    const [front] = await Promise.all([startFront(redis), startWorker(redis)]);
    expect((await health(front)).status).to.equal(503);
    await redis.start();
    await healthy(front);
    await expectEcho(front, await submit(front, 'echo', { text: 'late' }), 'late');
  },
};
