import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const matrix = (ab, ac, bc, id?) => ({ ...(id && { id }), columns: ['b', 'c'], rows: { a: [ab, ac], b: [null, bc] } });

describe('macbeth', () => {
  it('finds the shortest scale', async () => {
    // Weak is at least 2 and strong at least 4, which 2 + 2 just reaches.
    const answer = await run('macbeth', { judgements: matrix('Weak', 'strong', 2), parameters: { neutral: 'b' } });
    expectClose(answer, { basicScale: { a: 4, b: 2, c: 0 }, scores: { a: 100, b: 0, c: -100 } });
  });

  it('puts an open value in the middle of its range', async () => {
    const { basicScale } = await run('macbeth', { judgements: matrix('positive', 'extreme', 'positive') });
    expectClose(basicScale, { a: 6, b: 3, c: 0 });
  });

  it('keeps the order of all differences that were judged apart', () => {
    const values = fc.uniqueArray(fc.integer({ min: 0, max: 60 }), { minLength: 3, maxLength: 6 });
    const property = fc.asyncProperty(values, async (truth) => {
      const ids = truth.map((_, k) => `o${k}`);
      const category = (a, b) => (truth[a] > truth[b] ? Math.ceil((truth[a] - truth[b]) / 10) : null);
      const rows = Object.fromEntries(ids.map((id, a) => [id, ids.map((_, b) => category(a, b))]));
      const { basicScale: v } = await run('macbeth', { judgements: { columns: ids, rows } });
      const judged = ids.flatMap((a, i) => ids.map((b, k) => [category(i, k), v[a] - v[b]])).filter(([c]) => c);
      for (const [c, gap] of judged) {
        for (const [lower, other] of [[0, 0], ...judged])
          if (lower < c) expect(gap - other).to.be.above(c - lower - 1e-6);
      }
    });
    return fc.assert(property, { seed: 1, numRuns: 8 });
  });

  it('weighs the scales of several criteria', async () => {
    const judgements = [matrix(2, 4, 2, 'pay'), matrix('no', 'weak', 'weak', 'travel')];
    expectClose((await run('macbeth', { judgements, weights: { pay: 3, travel: 1 } })).scores, {
      a: 100,
      b: 62.5,
      c: 0,
    });
    await expectRefusal(run('macbeth', { judgements }), 'weights', '2 matrices');
    await expectRefusal(run('macbeth', { judgements, weights: { pay: 1 } }), '"travel"');
    await expectRefusal(run('macbeth', { judgements, weights: { pay: 1, travel: 1, rest: 1 } }), '"rest"');
  });

  it('lists only the judgements that contradict each other', async () => {
    const rows = { a: ['strong', 'weak', 'extreme'], b: [null, 'weak', null] };
    const refusal = run('macbeth', { judgements: { columns: ['b', 'c', 'd'], rows } });
    const { message } = await expectRefusal(refusal, '"a" over "b" (strong)', '"a" over "c" (weak)', '"b" over "c"');
    expect(message).to.not.include('"d"');
  });

  it('names an unknown word, an option without a link, and anchors the wrong way round', async () => {
    await expectRefusal(run('macbeth', { judgements: matrix('huge', 4, 2) }), '"a" over "b"', '"huge"', 'very strong');
    await expectRefusal(run('macbeth', { judgements: matrix(2, null, null) }), 'links "c"');
    const parameters = { good: 'c', neutral: 'a' };
    await expectRefusal(run('macbeth', { judgements: matrix(2, 4, 2), parameters }), 'good ("c")', 'neutral ("a")');
  });
});
