import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

describe('anp', () => {
  const columns = ['p', 'q', 'a', 'b'];
  const rows = { p: [0, 0, 0.75, 0.4], q: [0, 0, 0.25, 0.6], a: [0.7, 0.2, 0, 0], b: [0.3, 0.8, 0, 0] };

  it('finds the limit of powers that go round in a cycle', async () => {
    // p = 0.75 a + 0.4 (1 − a) and a = 0.7 p + 0.2 (1 − p) give a = 16/33 and p = 94/165.
    const clusters = { p: 'criteria', q: 'criteria', a: 'options', b: 'options' };
    const answer = await run('anp', { supermatrix: { columns, rows }, clusters, alternatives: ['a', 'b'] });
    expectClose(answer, { scores: { a: 16 / 33 }, weights: { p: 47 / 165 }, weightsInCluster: { p: 94 / 165 } });
  });

  it('gives a hierarchy its weighted sums', async () => {
    const hierarchy = { p: [3, 0, 0], q: [1, 0, 0], a: [0, 0.8, 0.4], b: [0, 0.2, 0.6] };
    const supermatrix = { columns: ['goal', 'p', 'q'], rows: hierarchy };
    expectClose((await run('anp', { supermatrix, alternatives: ['a', 'b'] })).scores, { a: 0.7, b: 0.3 });
    expectClose((await run('anp', { supermatrix, parameters: { goal: 'q' } })).weights, { a: 0.4, b: 0.6 });
  });

  it('follows a weak link to its end', async () => {
    const supermatrix = { columns: ['a', 'b'], rows: { a: [1, 3e-15], b: [1e-15, 1] } };
    expectClose((await run('anp', { supermatrix })).weights, { a: 0.75, b: 0.25 });
  });

  it('weighs the clusters, and names two that lack a weight', async () => {
    const problem = {
      supermatrix: { columns: ['goal'], rows: { p: [2], q: [6], r: [5] } },
      clusters: { goal: 'top', p: 'cost', q: 'cost', r: 'risk' },
    };
    const weighed = (risk) =>
      run('anp', { ...problem, clusterWeights: { columns: ['top'], rows: { cost: [0.8], risk } } });
    expectClose((await weighed([0.2])).weights, { p: 0.2, q: 0.6, r: 0.2 });
    await expectRefusal(weighed([null]), '"risk"', '"top"');
  });
});
