import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { textsOf } from './problems.js';

// Divided by the column maxima, the sums are a 1.25, b 1.1 and c 1.1. Without c they are a 1.5 and b 1.6; without a, b 1.5 and c 1.17.
const problem = {
  performanceTable: { columns: ['x', 'y'], rows: { a: [5, 10], b: [10, 6], c: [20, 1] } },
  criteriaScales: { x: 'max', y: 'max' },
  weights: { x: 1, y: 1 },
  parameters: { method: 'saw' },
};

describe('rankReversal', () => {
  it('counts and names the pairs that are turned round', async () => {
    const answer = await run('rankReversal', problem);
    expect(answer.reversals).to.deep.equal({ a: 0, b: 0, c: 1 });
    expect(textsOf(answer, 'info')).to.deep.equal(['Without "c", "b" overtakes "a".']);
  });

  it('leaves inactive alternatives out, and skips a variation without any', async () => {
    expect((await run('rankReversal', { ...problem, alternatives: ['a', 'b'] })).reversals).to.deep.equal({
      a: 0,
      b: 0,
    });
    const alone = await run('rankReversal', { ...problem, alternatives: ['a'] });
    expect(alone.reversals).to.deep.equal({});
    expect(textsOf(alone, 'warning')[0]).to.include('Skipped 1 of 1');
  });

  it('drops the examples that name the alternative left out', async () => {
    const { performanceTable, criteriaScales } = problem;
    const examples = { performanceTable, criteriaScales, referenceRanks: { a: 1, b: 2, c: 3 } };
    const answer = await run('rankReversal', { ...examples, parameters: { method: 'uta' } });
    expect(answer.reversals).to.deep.equal({ a: 0, b: 0, c: 0 });
  });
});
