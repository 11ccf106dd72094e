import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { gate, seesaw, textsOf } from './problems.js';

const bounded = { direction: 'max', minimum: 0, maximum: 1 };
const problem = { ...seesaw, criteriaScales: { x: bounded, y: bounded }, weights: { x: 0.7, y: 0.3 } };
const ask = (parameters, inputs = problem) =>
  run('breakEven', { ...inputs, parameters: { method: 'saw', resolution: 0.05, ...parameters } });

describe('breakEven', () => {
  it('finds what it takes to win: 0.7 x + 0.3 y = 0.7', async () => {
    const answer = await ask({ alternative: 'c' });
    expectClose(answer.breakEvenValues, { x: 0.52 / 0.7, y: 0.28 / 0.3 }, 1e-7);
    expectClose(answer, { changes: { x: 1 / 7, y: 1 / 3 }, summary: { met: false } }, 1e-7);
    expect(textsOf(answer, 'info')[0]).to.match(/^"c" misses first place.*"x" to rise from 0.6 to 0.743\.$/);
  });

  it('finds how much can be lost, and names the criteria that cannot lose it', async () => {
    // c scores 0.6 against b's 0.3, so y alone cannot cost it the second place.
    const answer = await ask({ alternative: 'c', rank: 2 });
    expect(answer.breakEvenValues).to.have.keys('x');
    expectClose(answer, { breakEvenValues: { x: 0.12 / 0.7 }, summary: { met: true } }, 1e-7);
    expect(textsOf(answer, 'info')[1]).to.include('"y"');
  });

  it('gives the very value of a profile, from either side', async () => {
    for (const [alternative, met] of [
      ['b', false],
      ['a', true],
    ]) {
      const answer = await ask({ method: 'mrSort', alternative, category: 'in' }, gate);
      expect([answer.breakEvenValues, answer.summary]).to.deep.equal([{ x: 0.5 }, { met }]);
    }
  });

  it('reaches a profile that lies far beyond the only alternative', async () => {
    const alone = { ...gate, performanceTable: { columns: ['x', 'y'], rows: { b: [0.1, 1] } } };
    expect((await ask({ method: 'mrSort', alternative: 'b', category: 'in' }, alone)).changes).to.deep.equal({
      x: 0.4,
    });
  });

  it('moves through the labels of a scale', async () => {
    const labelled = {
      ...problem,
      performanceTable: { columns: ['x', 'y'], rows: { a: ['top', 0], b: ['none', 1], c: ['fair', 0.6] } },
      criteriaScales: {
        x: { direction: 'max', labels: { top: 1, none: 0, good: 0.7, fair: 0.6, fine: 0.8 } },
        y: bounded,
      },
    };
    expectClose(await ask({ alternative: 'c' }, labelled), { breakEvenValues: { x: 'fine' }, changes: { x: 0.2 } });
  });

  it('looks both ways where a criterion has no direction', async () => {
    // Under minimax the least of the row maxima wins: b must come down to c's 0.6.
    const answer = await ask({ method: 'minimax', alternative: 'b' }, { performanceTable: seesaw.performanceTable });
    expectClose(answer.breakEvenValues, { y: 0.6 }, 1e-7);
  });

  it('refuses a goal that does not fit the method', async () => {
    const sorting = (more) => ask({ method: 'mrSort', alternative: 'a', ...more }, gate);
    await expectRefusal(ask({ alternative: 'd' }), 'alternative is "d"');
    await expectRefusal(ask({ alternative: 'a', rank: 4 }), 'rank is 4', 'at most 3');
    await expectRefusal(ask({ alternative: 'a', category: 'in' }), 'saw does not sort');
    await expectRefusal(sorting({}), 'category is missing', '"in", "out"');
    await expectRefusal(sorting({ category: 'in', rank: 1 }), 'the method sorts');
    await expectRefusal(sorting({ category: 'in', assignments: 'optimistic' }), 'one of assignments');
  });
});
