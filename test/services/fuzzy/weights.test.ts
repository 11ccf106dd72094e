import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const fuzzy = (...corners) => ({ fuzzy: corners });

describe('fuzzyAhp', () => {
  const matrix = (ab, ac, bc) => ({ columns: ['b', 'c'], rows: { a: [ab, ac], b: [null, bc] } });

  it('agrees with pyDecision 4.9.1, from words or from numbers with a spread', async () => {
    const expected = {
      weights: { a: 0.6373641, b: 0.2332786, c: 0.1293574 },
      fuzzyWeights: { a: fuzzy(0.4292606, 0.648329, 0.9578179) },
    };
    expectClose(await run('fuzzyAhp', { comparisons: matrix('moderate', 'strong', fuzzy(1, 2, 3)) }), expected, 1e-7);
    expectClose(await run('fuzzyAhp', { comparisons: matrix(3, 5, 2), parameters: { spread: 1 } }), expected, 1e-7);
  });

  it('is ahp on plain numbers, down a hierarchy too', async () => {
    const comparisons = { columns: ['b', 'c', 'd'], rows: { a: [3, null, null], p: [null, 2, 7], c: [null, null, 3] } };
    const problem = { comparisons, criteriaHierarchy: { p: ['a', 'b'] }, parameters: { method: 'geometric' } };
    const { weights, localWeights } = await run('ahp', problem);
    expectClose(await run('fuzzyAhp', problem), { weights, localWeights });
  });

  it('warns that extent analysis drops criteria', async () => {
    const comparisons = matrix('very strong', 'extreme', 'equal');
    const { weights, messages } = await run('fuzzyAhp', { comparisons, parameters: { method: 'extent' } });
    expect(weights).to.deep.equal({ a: 1, b: 0, c: 0 });
    expect(messages.find(({ level }) => level === 'warning').text)
      .to.include('0 to "b" and "c"')
      .and.include('geometric gives');
  });

  it('names a pair that is missing or not reciprocal', async () => {
    await expectRefusal(run('fuzzyAhp', { comparisons: matrix(2, null, 2) }), '"a" over "c"', 'missing');
    const comparisons = { columns: ['a', 'b'], rows: { a: [1, 'strong'], b: [0.2, 1] } };
    await expectRefusal(run('fuzzyAhp', { comparisons }), '"a" over "b"', '(0.166667; 0.2; 0.25)');
  });
});

describe('fuzzyDematel', () => {
  const pair = (ab, ba) => ({ columns: ['a', 'b'], rows: { a: [null, ab], b: [ba, null] } });

  it('scales every corner by the last', async () => {
    // With N = ((0, p), (q, 0)), the total of a on b is p / (1 − p q).
    const { fuzzyTotalInfluences } = await run('fuzzyDematel', { influences: pair(fuzzy(1, 2, 4), fuzzy(0, 1, 2)) });
    expectClose(fuzzyTotalInfluences.rows.a[1], fuzzy(0.25, 0.5 / (1 - 0.125), 2));
  });

  it('is dematel on plain numbers, in both variants', async () => {
    const { weights, totalInfluences } = await run('dematel', { influences: pair(3, 1) });
    for (const variant of ['corners', 'cfcs'])
      expectClose(await run('fuzzyDematel', { influences: pair(3, 1), parameters: { variant } }), {
        weights,
        totalInfluences,
      });
  });
});

describe('fuzzyBestWorstWeights', () => {
  it('reproduces the first example of Guo and Zhao (2017)', async () => {
    const answer = await run('fuzzyBestWorstWeights', {
      bestToOthers: { load: 'AI', access: 'WI', cost: 'EI' },
      othersToWorst: { load: 'EI', access: 'FI', cost: 'AI' },
    });
    // The graded means of the paper's triangles, which are one optimum of many.
    expectClose(answer.weights, { load: 0.1431, access: 0.3496, cost: 0.5073 }, 2e-4);
    // The middles need (1 + xi) (2 + xi) = 4 − xi.
    expectClose(answer.summary.xi, Math.sqrt(6) - 2);
    expectClose(answer.summary.consistencyRatio, (Math.sqrt(6) - 2) / 8.04, 1e-4);
  });

  it('is bestWorstWeights on plain numbers', () => {
    const comparison = fc.integer({ min: 2, max: 8 });
    const property = fc.asyncProperty(fc.array(fc.tuple(comparison, comparison), { maxLength: 5 }), async (others) => {
      const list = (k) => Object.fromEntries([[1, 9], [9, 1], ...others].map((pair, j) => [`c${j}`, pair[k]]));
      const problem = { bestToOthers: list(0), othersToWorst: list(1) };
      const { weights, summary } = await run('bestWorstWeights', problem);
      expectClose(await run('fuzzyBestWorstWeights', problem), { weights, summary: { xi: summary.xi } }, 1e-7);
    });
    return fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('refuses lists that differ on the best over the worst', () =>
    expectRefusal(
      run('fuzzyBestWorstWeights', { bestToOthers: { a: 1, b: 'VI' }, othersToWorst: { a: 'FI', b: 1 } }),
      '"a"',
      '"b"',
      '(1.5; 2; 2.5)',
    ));
});
