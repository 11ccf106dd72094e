import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { UnavailableError } from '../../src/jobs/jobs.js';
import { Lanes } from '../../src/jobs/lanes.js';

const limits = { threads: 1, maxWaiting: 100, maxWaitingBytes: 2 ** 30 };
const LONG = { cost: 'open', size: 10 } as const;
const SMALL = { size: 10 };

/** A job that ends, or proves slow, when the test says so. */
function job(lanes: Lanes, weight) {
  const controller = new AbortController();
  const one = {
    starts: 0,
    running: false,
    finish() {},
    slow() {},
    abort: () => controller.abort('aborted'),
    ended: null,
  };
  const attempt = (signal, onSlow) =>
    new Promise((resolve, reject) => {
      one.starts++;
      one.running = true;
      one.finish = () => resolve('done');
      one.slow = () => one.running && onSlow();
      signal.addEventListener('abort', () => reject(signal.reason));
    }).finally(() => (one.running = false));
  one.ended = lanes.run(weight, attempt, controller.signal).catch((reason) => reason);
  return one;
}

async function running(...jobs) {
  await turn();
  return jobs.map((one) => one.running);
}

describe('Lanes', () => {
  it('starts a small job at once, behind any number of long ones', async () => {
    const lanes = new Lanes(limits);
    const long = [LONG, { size: 1e6 }, { cost: 'quadratic', size: 1e5 }, LONG].map((weight) => job(lanes, weight));
    expect(await running(...long, job(lanes, SMALL))).to.eql([true, true, false, false, true]);
  });

  it('tries the newest first, and gives the long lane to the oldest', async () => {
    const lanes = new Lanes(limits);
    const jobs = Array.from({ length: 5 }, () => job(lanes, LONG));
    await turn();
    jobs[1].finish();
    expect(await running(...jobs)).to.eql([true, false, false, false, true]);
    jobs[0].finish();
    expect(await running(...jobs)).to.eql([false, false, true, false, true]);
  });

  it('preempts a job that only looked small when its place is needed, and starts it again in its turn', async () => {
    const lanes = new Lanes(limits);
    const [long, slow, other] = [job(lanes, LONG), job(lanes, SMALL), job(lanes, SMALL)];
    await turn();
    slow.slow();
    expect(await running(slow)).to.eql([true]);
    const small = job(lanes, SMALL);
    expect(await running(slow, other, small)).to.eql([false, true, true]);
    long.finish();
    await turn();
    slow.finish();
    expect([await slow.ended, slow.starts]).to.eql(['done', 2]);
  });

  it('takes a slow job off trial for a newer one, but moves it to a free long lane as it runs', async () => {
    const lanes = new Lanes(limits);
    const [long, slow, newer] = [job(lanes, LONG), job(lanes, LONG), job(lanes, LONG)];
    await turn();
    slow.slow();
    expect(await running(slow, newer)).to.eql([false, true]);
    slow.abort();
    long.finish();
    await turn();
    expect([lanes.waiting, newer.running, newer.starts, await slow.ended]).to.eql([0, true, 1, 'aborted']);
  });

  it('refuses what would wait beyond a limit, naming its flag', async () => {
    const lanes = new Lanes({ threads: 1, maxWaiting: 2, maxWaitingBytes: 25 });
    job(lanes, LONG);
    job(lanes, LONG);
    expect(() => lanes.admit({ ...LONG, size: 16 })).to.throw(UnavailableError, '--max-waiting-bytes');
    await lanes.holding(LONG, async () => expect(() => lanes.admit(LONG)).to.throw('(--max-waiting)'));
    job(lanes, LONG);
    expect(() => lanes.admit(LONG)).to.throw('(--max-waiting)');
    expect(() => lanes.admit(SMALL)).not.to.throw();
  });

  it('ends every job, and never runs more than its lanes hold, in any order of events', async () => {
    const event = fc.tuple(fc.constantFrom('small', 'long', 'finish', 'slow', 'abort'), fc.nat());
    const property = fc.asyncProperty(fc.array(event, { maxLength: 40, size: 'max' }), async (events) => {
      const lanes = new Lanes(limits);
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
