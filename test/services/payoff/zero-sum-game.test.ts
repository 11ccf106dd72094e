import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { inner, range, requestOf, total, transpose } from '../../support/oracles.js';

const play = (rows) =>
  run('zeroSumGame', { performanceTable: requestOf(rows).performanceTable }, { outputs: ['explain'] });

describe('zeroSumGame', () => {
  const rows = [
    [-2, 6, 3],
    [3, -4, 7],
    [-1, 2, 4],
  ];
  const strategies = {
    rowStrategy: { a1: 7 / 15, a2: 8 / 15, a3: 0 },
    columnStrategy: { c1: 2 / 3, c2: 1 / 3, c3: 0 },
  };

  it('gives the figures of the test in JMcDM 0.8.3, in any unit and from any origin', async () => {
    expectClose(await play(rows), { rowMinima: { a3: -1 }, columnMaxima: { c1: 3 }, rowPayoffs: { a3: 0 } });
    for (const unit of [1, 1e6, 1e-6, 2.5e307, 2 ** -1030]) {
      const answer = await play(rows.map((row) => row.map((x) => x * unit)));
      expectClose(answer, strategies);
      expect(answer.summary.value / unit).to.be.closeTo(2 / 3, 1e-9);
    }
    expectClose(await play(rows.map((row) => row.map((x) => x + 1e15))), strategies);
  });

  it('is not blinded by a huge payoff that nobody plays', async () => {
    const guarded = [...rows.map((row) => [...row, 1e13]), [-1e13, 0, 0, 0]];
    expectClose(await play(guarded), { ...strategies, summary: { value: 2 / 3 } });
  });

  it('solves a column in millions beside one in millionths, as the formula for 2 × 2 games does', async () => {
    const [[a, b], [c, d]] = [
      [1e6, -1e-6],
      [-1e6, 2e-6],
    ];
    const { summary, rowStrategy } = await play([
      [a, b],
      [c, d],
    ]);
    expect(summary.value).to.be.closeTo((a * d - b * c) / (a + d - b - c), 1e-15);
    expect(rowStrategy.a1).to.be.closeTo((d - c) / (a + d - b - c), 1e-9);
  });

  it('gives strategies that both secure the value, which proves them optimal', async () => {
    const random = seededRandom(5);
    for (const k of range(80)) {
      const game = range(1 + (k % 7)).map(() => range(1 + (k % 5)).map(() => Math.floor(9 * random()) - 4));
      const { rowStrategy, columnStrategy, summary } = await play(game);
      const [p, q] = [rowStrategy, columnStrategy].map(Object.values);
      expect(Math.min(...p, ...q)).to.be.at.least(0);
      expectClose([total(p), total(q)], [1, 1]);
      expect(Math.min(...transpose(game).map((column) => inner(p, column)))).to.be.closeTo(summary.value, 1e-9);
      expect(Math.max(...game.map((row) => inner(q, row)))).to.be.closeTo(summary.value, 1e-9);
    }
  });

  it('names the column whose payoffs are out of all proportion', () =>
    expectRefusal(
      play([
        [0, 1e308],
        [1e-320, -1e-320],
      ]),
      'c2',
    ));
});
