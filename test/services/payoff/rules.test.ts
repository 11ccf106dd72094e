import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { problemOf } from '../../support/problems.js';

const payoffs = (rows, weights?, parameters?) => problemOf(rows, undefined, weights, parameters);

describe('the payoff rules', () => {
  // The table of the tests of JMcDM 0.8.3. The scores are worked out from each rule.
  const rows = { a: [26, 26, 18, 22], b: [22, 34, 30, 18], c: [28, 24, 34, 26], d: [22, 30, 28, 20] };
  const odds = [0.2, 0.5, 0.2, 0.1];
  const cases = [
    ['maximin', payoffs(rows), [18, 18, 24, 20], [3, 3, 1, 2]],
    ['maximax', payoffs(rows), [26, 34, 34, 30], [4, 1, 1, 3]],
    ['minimax', payoffs(rows), [26, 34, 34, 30], [1, 3, 3, 2]],
    ['minimin', payoffs(rows), [18, 18, 24, 20], [1, 1, 4, 3]],
    ['savage', payoffs(rows), [16, 8, 10, 6], [4, 2, 3, 1]],
    ['hurwicz', payoffs(rows), [22, 26, 29, 25], [4, 2, 1, 3]],
    ['hurwicz', payoffs(rows, undefined, { alpha: 0.75 }), [24, 30, 31.5, 27.5], [4, 2, 1, 3]],
    ['laplace', payoffs(rows), [23, 26, 28, 25], [4, 2, 1, 3]],
    ['mle', payoffs(rows, odds), [24, 29.2, 27, 27], [4, 1, 2, 2]],
    ['mle', payoffs(rows, [2, 5, 2, 1], { normalizeWeights: false }), [240, 292, 270, 270], [4, 1, 2, 2]],
    ['mle', payoffs(rows, [3, 3, 2, 1], { variant: 'mostLikelyState' }), [26, 28, 26, 26], [2, 1, 2, 2]],
    ['expectedRegret', payoffs(rows, odds), [8, 2.8, 5, 5], [4, 1, 2, 2]],
  ];
  for (const [service, problem, scores, ranks] of cases) {
    it(`${service} ${JSON.stringify(problem.parameters ?? {})} follows its rule`, async () => {
      const answer = await run(service, problem);
      expectClose(Object.values(answer.scores), scores);
      expect(Object.values(answer.ranks)).to.deep.equal(ranks);
    });
  }

  it('shows the regrets, and what each state adds', async () => {
    const explain = (service, problem) => run(service, problem, { outputs: ['explain'] });
    const regrets = { rows: { a: [2, 8, 16, 4], c: [0, 10, 0, 0] } };
    expectClose(await run('savage', payoffs(rows)), { regrets });
    expectClose(await explain('expectedRegret', payoffs(rows, odds)), {
      regrets,
      weighted: { rows: { a: [0.4, 4, 3.2, 0.4] } },
    });
    expectClose(await explain('mle', payoffs(rows, odds)), { weighted: { rows: { a: [5.2, 13, 3.6, 2.2] } } });
    expectClose(await explain('hurwicz', payoffs(rows)), { bestPayoffs: { b: 34 }, worstPayoffs: { b: 18 } });
  });

  it('takes the mean of payoffs whose sum overflows, or cancels', async () => {
    const { scores } = await run('laplace', payoffs({ a: [1.5e308, 1.5e308, 1.5e308], b: [1e308, 3, -1e308] }));
    expect(scores.a / 1.5e308).to.be.closeTo(1, 1e-15);
    expect(scores.b).to.equal(1);
  });

  it('refuses a regret that overflows, naming the action and the state', () =>
    expectRefusal(run('savage', payoffs({ a: [0, 1e308], b: [0, -1e308] })), '"b" overflows on "y"'));
});
