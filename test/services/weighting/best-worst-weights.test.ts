import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { bestVertex, range } from '../../support/oracles.js';

const named = (numbers) => Object.fromEntries(numbers.map((x, j) => [`c${j + 1}`, x]));
const weigh = (b, w, model = 'nonlinear') =>
  run(
    'bestWorstWeights',
    { bestToOthers: named(b), othersToWorst: named(w), parameters: { model } },
    { outputs: ['explain'] },
  );

/** Comparisons of four criteria, with the best first and the worst last. */
function judgements(random) {
  const draw = () => 2 + Math.floor(8 * random());
  const a = draw();
  return [
    [1, draw(), draw(), a],
    [a, draw(), draw(), 1],
  ];
}

describe('bestWorstWeights', () => {
  it('gives the figures of the test in JMcDM 0.8.3', async () => {
    const expected = { weights: named([0.071, 0.338, 0.589]), summary: { xi: 0.26, consistencyRatio: 0.26 / 4.47 } };
    expectClose(await weigh([8, 2, 1], [1, 5, 8]), { ...expected, roles: { best: 'c3', worst: 'c1' } }, 0.005);
  });

  it('finds the least xi at which some ratio of best to worst suits every criterion', async () => {
    const random = seededRandom(7);
    for (const [b, w] of range(40).map(() => judgements(random))) {
      const feasible = (xi) =>
        Math.max(w[0] - xi, ...[1, 2].map((j) => Math.max(0, b[j] - xi) * Math.max(0, w[j] - xi))) <=
        Math.min(w[0] + xi, ...[1, 2].map((j) => (b[j] + xi) * (w[j] + xi)));
      const { xi } = (await weigh(b, w)).summary;
      expect([feasible(xi - 1e-9), feasible(xi + 1e-9)]).to.eql([false, true]);
    }
  });

  it('finds the best vertex of the linear model', async () => {
    const random = seededRandom(8);
    for (const [b, w] of range(5).map(() => judgements(random))) {
      const gap = (more, times, less) => range(4).map((j) => Number(j === more) - (j === less ? times : 0));
      const gaps = [gap(0, b[3], 3), ...[1, 2].flatMap((j) => [gap(0, b[j], j), gap(j, w[j], 3)])];
      const limits = [1, -1].flatMap((sign) => [
        [sign, sign, sign, sign, 0, sign],
        ...gaps.map((row) => [...row.map((x) => sign * x), 1, 0]),
      ]);
      expectClose(await weigh(b, w, 'linear'), { summary: { xi: bestVertex([0, 0, 0, 0, 1], limits) } });
    }
  });

  for (const model of ['nonlinear', 'linear']) {
    it(`is exact on consistent, equal and single criteria (${model})`, async () => {
      expectClose(await weigh([1, 2, 4], [4, 2, 1], model), {
        weights: named([4 / 7, 2 / 7, 1 / 7]),
        summary: { xi: 0 },
      });
      expectClose(await weigh([1, 1e3, 1e6], [1e6, 1e3, 1], model), {
        weights: named([1e6, 1e3, 1].map((x) => x / 1001001)),
      });
      expect((await weigh([1, 1], [1, 1], model)).summary).to.eql({ xi: 0 });
      expect((await weigh([1], [1], model)).weights).to.eql({ c1: 1 });
    });
  }

  it('refuses lists that do not fit together', async () => {
    await expectRefusal(weigh([2, 3], [3, 1]), 'bestToOthers');
    await expectRefusal(weigh([1, 3], [1, 2]), 'othersToWorst');
    await expectRefusal(weigh([1, 2, 5], [4, 2, 1]), 'c1', 'c3');
    await expectRefusal(weigh([1, 2], [2, 1, 1]), 'bestToOthers', 'c3');
    for (const x of [0.5, 1e308]) await expectRefusal(weigh([1, x, 4], [4, 2, 1]), 'c2');
  });
});
