import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { problems } from '../../support/problems.js';
import { textsOf } from '../analysis/problems.js';

const problem = {
  performanceTable: { columns: ['cost', 'size'], rows: { a: [1, 2], b: [2, null], c: [3, 9], d: [4, 3], e: [8, 10] } },
  criteriaScales: { cost: 'min', size: 'max' },
};

describe('screen', () => {
  const screen = (requirements, parameters) =>
    run('screen', { ...problem, requirements, parameters: { gaps: 'pass', ...parameters } });

  it('lets the limit pass, then drops the dominated', async () => {
    const answer = await screen({ cost: 4, size: 3 });
    expectClose(answer, { alternatives: ['b', 'c'], rejected: ['a', 'd', 'e'], dominatedBy: { d: 'c' } });
    expect(answer.failedRequirements).to.deep.equal({ a: ['size'], e: ['cost'] });
    expect(answer.performanceTable.rows).to.deep.equal({ b: [2, null], c: [3, 9] });
  });

  it('takes a range, any one requirement, and a gap that fails', async () => {
    const answer = await screen({ cost: [3, 4], size: 10 }, { rule: 'any', gaps: 'fail', dropDominated: false });
    expect(answer.alternatives).to.deep.equal(['c', 'd', 'e']);
  });

  it('warns if nobody stays, and refuses what it cannot read', async () => {
    expect(textsOf(await screen({ cost: 0 }), 'warning')).to.have.lengthOf(1);
    await expectRefusal(screen({}, { gaps: 'refuse' }), '"b"', '"size"', 'fillGaps');
    await expectRefusal(screen({ cots: 1 }), '"cots"', '"cost"');
    await expectRefusal(screen({ cost: [4, 3] }), '"cost"', 'the floor first');
  });

  it('keeps the first Pareto front', () => {
    const property = fc.asyncProperty(problems(), async ({ performanceTable, criteriaScales }) => {
      const { ranks } = await run('nonDominatedSorting', { performanceTable, criteriaScales });
      const { alternatives } = await run('screen', { performanceTable, criteriaScales });
      expect(alternatives).to.have.members(Object.keys(ranks).filter((id) => ranks[id] === 1));
    });
    return fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

describe('fillGaps', () => {
  const fill = (parameters, more) => run('fillGaps', { ...problem, ...more, parameters });

  it('fills by each rule, and says so', async () => {
    for (const [rule, value] of Object.entries({ worst: 2, best: 10, mean: 6, median: 6 })) {
      const answer = await fill({ rule });
      expectClose(answer, { performanceTable: { rows: { b: [2, value] } }, summary: { gaps: 1 } });
      expect(textsOf(answer, 'warning')).to.deep.equal([`On "size", "b" gets ${value}, by the rule ${rule}.`]);
    }
    expectClose((await fill({ rule: 'median' }, { alternatives: ['a', 'b', 'c', 'd'] })).filled.rows.b, [null, 3]);
    expectClose((await fill({ rule: 'mean' }, { fillRules: { size: 0 } })).filled.rows.b, [null, 0]);
  });

  it('makes nothing up unasked', async () => {
    await expectRefusal(fill({}), '"size"', 'no rule');
    await expectRefusal(fill({ rule: 'constant' }), 'value is missing');
    await expectRefusal(fill({ rule: 'mean' }, { alternatives: ['b'] }), '"size" has no value at all');
    await expectRefusal(run('saw', { ...problem, weights: { cost: 1, size: 1 } }), '"b"', 'fillGaps', 'screen');
  });
});
