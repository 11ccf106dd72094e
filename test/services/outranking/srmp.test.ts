import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectRefusal } from '../../support/expect.js';

const columns = ['x', 'y', 'cost'];
const model = {
  performanceTable: { columns, rows: { a: [5, 5, 9], b: [1, 1, 5], c: [8, 1, 9], d: [5, 8, 6], e: [0, 0, 9] } },
  criteriaScales: { x: 'max', y: 'max', cost: 'min' },
  weights: { x: 0.1, y: 0.2, cost: 0.3 },
  profilesPerformanceTable: { columns, rows: { high: [8, 8, 2], low: [5, 5, 5] } },
  lexicographicOrder: { low: 1, high: 2 },
};

describe('srmp', () => {
  // In sixths, the supports at (low, high) are a (3, 0), b (3, 0), c (1, 1), d (3, 2) and e (0, 0).
  it('lets the first profile that tells two alternatives apart decide, and takes 0.1 + 0.2 for 0.3', async () => {
    const { scores, ranks } = await run('srmp', model);
    expect(scores).to.deep.equal({ a: 3, b: 3, c: 2, d: 4, e: 1 });
    expect(ranks).to.deep.equal({ a: 2, b: 2, c: 4, d: 1, e: 5 });
    const turned = await run('srmp', { ...model, lexicographicOrder: { high: 1, low: 2 } });
    expect(turned.scores).to.deep.equal({ a: 2, b: 2, c: 3, d: 4, e: 1 });
  });

  it('ranks as the pairwise definition does', async () => {
    const row = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
      const support = ([x, y, cost], [p, q, r]) => Number(x >= p) + 2 * Number(y >= q) + 3 * Number(cost <= r);
      const lead = (a, b) =>
        support(a, [5, 5, 5]) - support(b, [5, 5, 5]) || support(a, [8, 8, 2]) - support(b, [8, 8, 2]);
      const { ranks } = await run('srmp', { ...model, performanceTable: { columns, rows: { ...rows } } });
      expect(Object.values(ranks)).to.deep.equal(rows.map((a) => 1 + rows.filter((b) => lead(b, a) > 0).length));
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('refuses profiles that cross, but not on an inactive criterion', async () => {
    const crossing = { ...model, profilesPerformanceTable: { columns, rows: { high: [8, 8, 7], low: [5, 5, 5] } } };
    await expectRefusal(run('srmp', crossing), '"low"', '"high"', '"cost"');
    expect((await run('srmp', { ...crossing, criteria: ['x', 'y'] })).ranks.d).to.equal(1);
  });

  it('refuses an incomplete profile, and turns that are not 1 … k', async () => {
    const withRows = (rows) => run('srmp', { ...model, profilesPerformanceTable: { columns, rows } });
    await expectRefusal(withRows({}), 'profilesPerformanceTable', 'no profile');
    await expectRefusal(withRows({ high: [8, null, 2], low: [5, 5, 5] }), '"high"', '"y"');
    const withOrder = (lexicographicOrder) => run('srmp', { ...model, lexicographicOrder });
    await expectRefusal(withOrder({ low: 1 }), 'lexicographicOrder', '"high" has no turn');
    await expectRefusal(withOrder({ low: 1, high: 1 }), 'both have turn 1');
    await expectRefusal(withOrder({ low: 1, high: 3 }), '"high" is 3');
    await expectRefusal(withOrder({ low: 1, high: 2, top: 3 }), '"top"');
  });
});
