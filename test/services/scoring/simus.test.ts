import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { problemOf } from '../../support/problems.js';

const warnings = ({ messages }) => messages.flatMap(({ level, text }) => (level === 'warning' ? text : [])).join(' ');

describe('simus', () => {
  it('gives the figures of Munier, Carignano and Alberto, as the tests of scikit-criteria quote them', async () => {
    const rows = { a: [250, 120, 20, 800], b: [130, 200, 40, 1000], c: [350, 340, 15, 600] };
    const answer = await run('simus', { ...problemOf(rows, 'max max min max'), limits: { y: 500 } });
    expectClose(answer.scores, { a: 0.0909091, b: 0.6660354, c: 0.7430556 }, 1e-6);
  });

  it('warns of a winner that is dominated', async () => {
    const answer = await run('simus', problemOf({ a: [10, 10], b: [9, 2], c: [2, 9] }, 'max max'));
    expect(answer.ranks).to.deep.equal({ a: 3, b: 1, c: 1 });
    expect(warnings(answer)).to.include('"b" comes first, although "a"');
  });

  it('warns where the optimum is a matter of chance, as between proportional rows', async () => {
    expect(warnings(await run('simus', problemOf({ a: [1, 2], b: [2, 4] }, 'max max')))).to.include('not the only one');
  });

  it('names the programme that has no solution', () => {
    const problem = problemOf({ a: [1, 2, 1], b: [2, 1, 1] }, 'max max min');
    return expectRefusal(run('simus', { ...problem, limits: { z: 100 } }), 'maximises "x"', 'no solution');
  });
});
