import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { seesaw, textsOf } from './problems.js';

// Under saw, Ana ranks a, c, b; Ben b, c, a; and Cho c first, with a and b tied.
const weightsByMember = { columns: ['x', 'y'], rows: { Ana: [9, 1], Ben: [1, 9], Cho: [1, 1] } };
const rank = (more, parameters) =>
  run('groupRanking', { ...seesaw, weightsByMember, ...more, parameters: { method: 'saw', ...parameters } });
const merge = (rows, more) => run('groupRanking', { rankings: { columns: ['Ana', 'Ben', 'Cho'], rows }, ...more });

describe('groupRanking', () => {
  it('merges by the mean of the mid-ranks', async () => {
    const answer = await rank();
    expectClose(answer, {
      rankings: { columns: ['Ana', 'Ben', 'Cho'], rows: { a: [1, 3, 2], b: [3, 1, 2], c: [2, 2, 1] } },
      scores: { a: 6.5 / 3, b: 6.5 / 3, c: 5 / 3 },
      // The centred sums are 0.5, 0.5 and −1, and the squares of all centred ranks sum to 5.5.
      summary: { kendallW: 1.5 / (3 * 5.5) },
    });
    // Without Cho the others tie everything.
    expect(answer.agreements).to.have.keys('Ana', 'Ben');
    expect(textsOf(answer, 'info')[0]).to.include('"Ana" agrees least').and.to.include('"a", from rank 1 to 3');
  });

  it('weighs the votes, and drops a member without one', async () => {
    const answer = await rank({ votingWeights: { Ana: 3, Ben: 2, Cho: 0 } }, { rule: 'copeland' });
    expectClose(answer, { scores: { a: 2, c: 0, b: -2 }, agreements: { Ana: -1, Ben: -1 } });
    expect(answer.rankings.columns).to.deep.equal(['Ana', 'Ben']);
  });

  it('takes rankings as given', async () => {
    expectClose(await merge({ a: [10, 1, 0.5], b: [20, 2, 0.7] }), { ranks: { a: 1, b: 2 }, summary: { kendallW: 1 } });
    await expectRefusal(merge({ a: [1, null, 1], b: [2, 2, 2] }), 'rankings', '"a"', '"Ben"');
    await expectRefusal(merge({ a: [1, 1, 1] }, { parameters: { method: 'saw' }, ...seesaw }), 'only one');
    await expectRefusal(run('groupRanking', { weightsByMember }), 'method is missing');
  });

  it("puts a member's own table and local weights in place of the shared ones", async () => {
    const tablesByMember = [{ id: 'Dee', columns: ['x', 'y'], rows: { c: [0, 0], b: [1, 1], a: [0.5, 0.5] } }];
    const answer = await rank({
      tablesByMember,
      criteriaHierarchy: { p: ['x'], q: ['y'] },
      weights: { p: 1, q: 1 },
      weightsByMember: { columns: ['p', 'q'], rows: { Ana: [9, 1] } },
    });
    expectClose(answer.rankings, { columns: ['Dee', 'Ana'], rows: { a: [2, 1], b: [1, 3], c: [3, 2] } });
  });

  it('names the member at fault', async () => {
    const table = (rows) => ({ tablesByMember: [{ id: 'Ben', columns: ['x', 'y'], rows }] });
    await expectRefusal(rank(table({ a: [1, null], b: [1, 1], c: [1, 1] })), 'tablesByMember: for "Ben"', '"a"', '"y"');
    await expectRefusal(rank(table({ a: [1, 0], b: [0, 1] })), '"Ben" does not rank "c"');
    await expectRefusal(rank({ votingWeights: { Ana: 1, Ben: 1 } }), '"Cho" has no voting weight');
    await expectRefusal(rank({ votingWeights: { Ana: 1, Ben: 1, Cho: -1 } }), '"Cho" is -1');
    await expectRefusal(rank({ votingWeights: { Ana: 1, Ben: 1, Cho: 1, Dee: 1 } }), '"Dee" is not a member');
    await expectRefusal(rank({}, { method: 'maximin' }), 'weightsByMember', 'takes no weights');
  });
});
