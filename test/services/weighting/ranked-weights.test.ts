import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const runs = { seed: 16, numRuns: 50 };
const total = (weights) => Object.values(weights).reduce((a, b) => a + b);
const orders = fc
  .array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 9 })
  .map((places) => Object.fromEntries(places.map((place, j) => [`g${j}`, place])));
const weigh = async (name, weightOrder, parameters) => (await run(name, { weightOrder, parameters })).weights;

describe('rankOrderWeights', () => {
  it('gives the centroid weights of Barron and Barrett (1996) for three criteria', async () => {
    expectClose(await weigh('rankOrderWeights', { a: 1, b: 2, c: 3 }), { a: 11 / 18, b: 5 / 18, c: 2 / 18 });
  });

  it('sums to 1, and follows the order and its ties', () =>
    fc.assert(
      fc.asyncProperty(orders, fc.constantFrom('centroid', 'sum', 'reciprocal'), async (order, method) => {
        const weights = await weigh('rankOrderWeights', order, { method });
        expectClose(total(weights), 1);
        for (const a in order)
          for (const b in order) expect(Math.sign(weights[a] - weights[b])).to.equal(Math.sign(order[b] - order[a]));
      }),
      runs,
    ));
});

describe('srfWeights', () => {
  it('counts the blank cards from the top, in any of their forms', async () => {
    // Positions 5, 2 and 1 with the ratio 5 have the shares 5, 2 and 1.
    for (const blankCards of [[2, 0], '2, 0'])
      expectClose(await weigh('srfWeights', { a: 1, b: 2, c: 3 }, { ratio: 5, blankCards }), {
        a: 5 / 8,
        b: 2 / 8,
        c: 1 / 8,
      });
    expectClose(await weigh('srfWeights', { a: 1, b: 2 }, { ratio: 3, blankCards: 4 }), { a: 0.75 });
    await expectRefusal(weigh('srfWeights', { a: 1, b: 2 }, { ratio: 3, blankCards: [0.5] }), 'blankCards');
  });

  it('rounds each weight by less than a unit, and keeps the sum', () =>
    fc.assert(
      fc.asyncProperty(
        orders,
        fc.integer({ min: 1, max: 20 }),
        fc.integer({ min: 1, max: 6 }),
        async (order, ratio, decimals) => {
          const rounded = await weigh('srfWeights', order, { ratio, decimals });
          expectClose(total(rounded), 1, 1e-12);
          expectClose(rounded, await weigh('srfWeights', order, { ratio }), 10 ** -decimals);
        },
      ),
      runs,
    ));
});
