import { expect } from 'chai';
import { offers } from '../../../services/examples.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

describe('fucomWeights and swaraWeights', () => {
  const weightOrder = { a: 1, b: 2, c: 3 };

  it('agree on the same ratios', async () => {
    const weights = { a: 6 / 11, b: 3 / 11, c: 2 / 11 };
    expectClose(await run('fucomWeights', { bestToOthers: { a: 1, b: 2, c: 3 } }), { weights });
    expectClose(await run('swaraWeights', { weightOrder, steps: { b: 1, c: 0.5 } }), { weights });
  });

  it('keeps the step of an inactive criterion in the chain', async () => {
    const { weights } = await run('swaraWeights', { weightOrder, steps: { b: 1, c: 0.5 }, criteria: ['a', 'c'] });
    expectClose(weights, { a: 0.75, c: 0.25 });
  });

  it('name what is wrong', async () => {
    await expectRefusal(run('fucomWeights', { bestToOthers: { a: 2, b: 3 } }), 'bestToOthers', 'value 1');
    await expectRefusal(run('swaraWeights', { weightOrder: { a: 1, b: 1 }, steps: { b: 0 } }), '"a" and "b"');
    await expectRefusal(run('swaraWeights', { weightOrder, steps: { a: 1, b: 1, c: 1 } }), '"a"', 'none');
    await expectRefusal(run('swaraWeights', { weightOrder, steps: { b: 1, c: 1, d: 1 } }), '"d"');
  });
});

describe('giniWeights', () => {
  it('agrees with pymcdm 1.4.0', async () => {
    const { weights } = await run('giniWeights', { performanceTable: offers.performanceTable });
    expectClose(Object.values(weights), [0.1601023, 0.1504152, 0.5092768, 0.1802057], 1e-7);
  });
});

describe('rancomWeights', () => {
  it('counts the wins, from an order or from half a matrix', async () => {
    const weights = { a: 2.5 / 4.5, b: 1 / 4.5, c: 1 / 4.5 };
    const weightOrder = { a: 1, b: 5, c: 5 };
    const comparisons = { columns: ['b', 'c'], rows: { a: [1, 1], b: [null, 0.5] } };
    expectClose(await run('rancomWeights', { weightOrder }), { weights });
    expectClose(await run('rancomWeights', { comparisons }), { weights });
    await expectRefusal(run('rancomWeights', { weightOrder, comparisons }), 'not both');
  });

  it('refuses two criteria that each matter more', () => {
    const comparisons = { columns: ['a', 'b'], rows: { a: [null, 1], b: [1, null] } };
    return expectRefusal(run('rancomWeights', { comparisons }), '"a" over "b"');
  });
});

describe('opa', () => {
  const columns = ['x', 'y'];
  const group = {
    performanceTable: { columns, rows: { a: [1, 2], b: [3, 3], c: [2, 1] } },
    tablesByMember: [{ id: 'Ben', columns, rows: { a: [3, 1], b: [1, 2], c: [2, 3] } }],
    weightOrderByMember: { columns, rows: { Ana: [1, 2], Ben: [2, 1] } },
    memberOrder: { Ana: 2, Ben: 1 },
  };

  it("agrees with pyDecision 4.9.1's linear programme", async () => {
    const expected = {
      scores: { a: 0.462963, b: 0.2962963, c: 0.2407407 },
      weights: { x: 0.4444444, y: 0.5555556 },
      votingWeights: { Ana: 0.3333333, Ben: 0.6666667 },
    };
    expectClose(await run('opa', group), expected, 1e-7);
  });

  it('names the member who lacks a cell or a place', async () => {
    const tablesByMember = [{ id: 'Ben', columns, rows: { a: [2, 1], b: [1, 2] } }];
    const { place } = await expectRefusal(run('opa', { ...group, tablesByMember }), '"Ben"', '"c"');
    expect(place.port).to.equal('tablesByMember');
    await expectRefusal(run('opa', { ...group, memberOrder: { Ben: 1 } }), '"Ana"');
  });
});
