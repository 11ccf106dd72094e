import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { textsOf } from '../analysis/problems.js';

const merge = (inputs, parameters = {}) => run('aggregateJudgements', { ...inputs, parameters });
const tables = (cells) => ({
  tablesByMember: Object.entries(cells).map(([id, row]) => ({ id, columns: ['x', 'y', 'z'], rows: { a: row } })),
});
const rowOf = async (...given) => (await merge(...given)).performanceTable.rows.a;

describe('aggregateJudgements', () => {
  const group = { ...tables({ Ana: [1, 5, null], Ben: [16, null, null] }), votingWeights: { Ana: 3, Ben: 1 } };

  it('merges by each rule, among those who judged a cell', async () => {
    expectClose(await rowOf(group), [4.75, 5, null]);
    expectClose(await rowOf(group, { rule: 'geometric' }), [2, 5, null]);
    expectClose(await rowOf(group, { rule: 'envelope' }), [{ fuzzy: [1, 4.75, 16] }, { fuzzy: [5, 5, 5] }, null]);
    expect(textsOf(await merge(group), 'warning')[1]).to.match(/^"Ben" .*"a" on "y" and "a" on "z"/);
  });

  it('widens all cells to the widest that any member gives', async () => {
    const vague = tables({ Ana: ['good', 1, 1], Ben: ['fair', { lower: 1, upper: 3 }, 1] });
    expectClose(await rowOf(vague), [{ fuzzy: [5, 7, 7, 8.5] }, { fuzzy: [1, 1, 2, 2] }, { fuzzy: [1, 1, 1, 1] }]);
  });

  it('keeps per cents from outvoting fractions', async () => {
    const weightsByMember = { columns: ['x', 'y'], rows: { Ana: [80, 20], Ben: [0.4, 0.6] } };
    expectClose((await merge({ weightsByMember })).weights, { x: 0.6, y: 0.4 });
    expectClose((await merge({ weightsByMember }, { normalizeWeights: false })).weights, { x: 40.2 });
  });

  it('keeps comparisons reciprocal, for ahp to take', async () => {
    const comparisonsByMember = [
      { id: 'Ana', columns: ['y', 'z'], rows: { x: [9, 0.2], y: [null, 3] } },
      { id: 'Ben', columns: ['y'], rows: { x: [0.25] } },
    ];
    const answer = await merge({ comparisonsByMember });
    expect(answer.consistencyRatiosByMember).to.have.keys('Ana');
    expect(textsOf(answer, 'warning').join()).to.include('"Ana" are inconsistent');
    const { weights } = await run('ahp', { comparisons: answer.comparisons, criteria: ['x', 'y'] });
    expectClose(weights, { x: 0.6, y: 0.4 });
  });

  it('counts an influence that is left out as 0', async () => {
    const influencesByMember = [
      { id: 'Ana', columns: ['y'], rows: { x: [4] } },
      { id: 'Ben', columns: ['x'], rows: { y: [1] } },
    ];
    const { columns, rows } = (await merge({ influencesByMember })).influences;
    expect([rows.x[columns.indexOf('y')], rows.y[columns.indexOf('x')]]).to.deep.equal([2, 0.5]);
  });

  it('names the member and the cell at fault', async () => {
    const weighing = (row) => merge({ weightsByMember: { columns: ['x', 'y'], rows: { Ana: [1, 1], Ben: row } } });
    await expectRefusal(weighing([1, null]), 'weightsByMember: for "Ben", "y" has no weight');
    await expectRefusal(weighing([0, 0]), '"Ben"', 'all weights are 0');
    await expectRefusal(merge(tables({ Ana: [1, -1, 1] }), { rule: 'geometric' }), '"Ana"', '"a" has -1 on "y"');
    await expectRefusal(merge(tables({ Ana: [1, 'superb', 1] })), '"Ana"', '"superb"');
    await expectRefusal(merge({ ...group, votingWeights: { Ana: 0, Ben: 0 } }), 'votingWeights');
    await expectRefusal(merge({}), 'missing');
  });
});
