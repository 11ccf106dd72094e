import { setImmediate as turn, setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { UnavailableError } from '../../src/jobs/jobs.js';
import { Lanes } from '../../src/jobs/lanes.js';
import { until } from '../support/server.js';

const limits = { threads: 1, maxWaiting: 100, maxWaitingBytes: 2 ** 30 };
const LONG = { cost: 'open', size: 10 } as const;
const SMALL = { size: 10 };

/** A job that ends when the test says so. */
function job(lanes: Lanes, weight) {
  const controller = new AbortController();
  const one = {
    starts: [],
    running: false,
    ranMs: 1,
    finish: () => {},
    abort: () => controller.abort('aborted'),
    ended: null,
  };
  const start = (lane) => {
    const attempt = { ranMs: () => one.ranMs };
    one.starts.push(lane);
    one.running = true;
    attempt.result = new Promise((resolve, reject) => {
      one.finish = () => resolve('done');
      attempt.stop = reject;
    }).finally(() => (one.running = false));
    return attempt;
  };
  one.ended = lanes.run(weight, start, controller.signal).catch((reason) => reason);
  return one;
}

describe('Lanes', () => {
  it('starts a small job at once, behind any number of long ones', () => {
    const lanes = new Lanes(limits, 1);
    const long = [LONG, { size: 1e6 }, { cost: 'quadratic', size: 1e5 }, LONG].map((weight) => job(lanes, weight));
    const small = job(lanes, SMALL);
    expect([...long, small].map(({ starts }) => starts)).to.eql([['long'], ['trial'], [], [], ['quick']]);
  });

  it('tries the newest first, and gives the long lane to the oldest', async () => {
    const lanes = new Lanes(limits, 60_000);
    const jobs = Array.from({ length: 5 }, () => job(lanes, LONG));
    jobs[1].finish();
    jobs[0].finish();
    await turn();
    expect(jobs.map(({ starts }) => starts)).to.eql([['long'], ['trial'], ['long'], [], ['trial']]);
    for (const one of jobs) one.abort();
  });

  it('stops a job that only looked small when its place is needed, and starts it again in its turn', async () => {
    const lanes = new Lanes(limits, 1);
    const [long, slow, starting] = [job(lanes, LONG), job(lanes, SMALL), job(lanes, SMALL)];
    starting.ranMs = 0;
    await delay(5);
    expect(slow.running).to.equal(true);
    const small = job(lanes, SMALL);
    await until(() => small.running);
    expect([slow.running, starting.running]).to.eql([false, true]);
    long.finish();
    await until(() => slow.running);
    for (const one of [slow, starting, small]) one.finish();
    expect([await slow.ended, slow.starts]).to.eql(['done', ['quick', 'long']]);
  });

  it('takes a slow job off trial for a newer one, but moves it to a free long lane as it runs', async () => {
    const lanes = new Lanes(limits, 1);
    const [long, slow, newer] = [job(lanes, LONG), job(lanes, LONG), job(lanes, LONG)];
    await until(() => newer.running);
    expect(slow.running).to.equal(false);
    slow.abort();
    long.finish();
    await until(() => lanes.waiting === 0);
    expect([newer.running, newer.starts, await slow.ended]).to.eql([true, ['trial'], 'aborted']);
  });

  it('refuses what would wait beyond a limit, naming its flag', async () => {
    const lanes = new Lanes({ threads: 1, maxWaiting: 2, maxWaitingBytes: 25 }, 1);
    job(lanes, LONG);
    job(lanes, LONG);
    expect(() => lanes.admit({ ...LONG, size: 16 })).to.throw(UnavailableError, '--max-waiting-bytes');
    await lanes.holding(LONG, async () => expect(() => lanes.admit(LONG)).to.throw('(--max-waiting)'));
    job(lanes, LONG);
    expect(() => lanes.admit(LONG)).to.throw('(--max-waiting)');
    expect(() => lanes.admit(SMALL)).not.to.throw();
  });

  it('ends every job, and never runs more than its lanes hold, in any order of events', async () => {
    const event = fc.tuple(fc.constantFrom('small', 'long', 'finish', 'abort'), fc.nat());
    const property = fc.asyncProperty(fc.array(event, { maxLength: 40, size: 'max' }), async (events) => {
      const lanes = new Lanes(limits, 1);
      const jobs = [];
      for (const [what, k] of events) {
        if (what === 'small' || what === 'long') jobs.push(job(lanes, what === 'long' ? LONG : SMALL));
        else jobs[k % jobs.length]?.[what]();
        await turn();
        expect(jobs.filter(({ running }) => running).length).to.be.at.most(4);
      }
      const finisher = setInterval(() => jobs.forEach((one) => one.finish()));
      expect(['done', 'aborted']).to.include.members(await Promise.all(jobs.map(({ ended }) => ended)));
      clearInterval(finisher);
      expect([lanes.waiting, lanes.running]).to.eql([0, 0]);
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
