import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { inner, range, total, transpose } from '../../support/oracles.js';

function dematel(rows, parameters = {}, more = {}) {
  const columns = rows.map((_, j) => `c${j + 1}`);
  const influences = { columns, rows: Object.fromEntries(rows.map((row, j) => [columns[j], row])) };
  return run('dematel', { influences, parameters, ...more });
}

describe('dematel', () => {
  it('counts a criterion whose row and column are empty', async () => {
    // T is [[1, 2], [1, 1]] bordered by zeros, so its mean is 5/9 rather than 5/4.
    const expected = { weights: { c1: 0.5, c2: 0.5, c3: 0 }, summary: { threshold: 5 / 9 } };
    expectClose(
      await dematel([
        [0, 2, null],
        [1, 0, null],
        [null, null, null],
      ]),
      expected,
    );
    expectClose(await run('dematel', { influences: ',c1,c2,c3\nc1,0,2,\nc2,1,0,\nc3,,,' }), expected);
  });

  it('gives T = [[1, 2], [1, 1]] for N = [[0, 1], [½, 0]], in any unit', async () => {
    for (const unit of [1, 8e307, 2 ** -1070]) {
      expectClose(
        await dematel([
          [null, 2 * unit],
          [unit, 0],
        ]),
        {
          totalInfluences: { rows: { c1: [1, 2], c2: [1, 1] } },
          significantInfluences: { rows: { c1: [0, 1], c2: [0, 0] } },
          given: { c1: 3, c2: 2 },
          received: { c1: 2, c2: 3 },
          prominence: { c1: 5, c2: 5 },
          relation: { c1: 1, c2: -1 },
          summary: { threshold: 1.25 },
        },
      );
    }
    expectClose(
      await dematel(
        [
          [0, 2],
          [1, 0],
        ],
        { threshold: 1 },
      ),
      { significantInfluences: { rows: { c1: [0, 1] } } },
    );
  });

  it('gives the T for which T = N + N T, under either scaling and weighting', async () => {
    const random = seededRandom(10);
    for (const k of range(20)) {
      const rows = range(3 + k).map((j, _, all) => all.map((l) => (j === l ? 0 : 4 * random())));
      const scale = Math.max(...[...rows, ...(k % 2 ? transpose(rows) : [])].map(total));
      const answer = await dematel(rows, k % 2 ? { scaling: 'rowsAndColumns', weighting: 'prominence' } : {});
      const t = Object.values(answer.totalInfluences.rows);
      expectClose(
        t,
        rows.map((row) => transpose(t).map((column, l) => (row[l] + inner(row, column)) / scale)),
      );
      const sizes = transpose(t).map((column, j) =>
        k % 2 ? total(column) + total(t[j]) : Math.hypot(total(column), total(t[j])),
      );
      expectClose(
        Object.values(answer.weights),
        sizes.map((size) => size / total(sizes)),
      );
    }
  });

  it('takes a listed criterion that the matrix does not mention as isolated, and says so', async () => {
    const answer = await dematel(
      [
        [0, 2],
        [1, 0],
      ],
      {},
      { criteria: ['c1', 'c2', 'c3'] },
    );
    expectClose(answer, { weights: { c3: 0 }, summary: { threshold: 5 / 9 } });
    expect(answer.messages.find(({ level }) => level === 'warning').text).to.include('c3');
  });

  it('refuses influences that are all 0, negative, on the diagonal, or that never fade', async () => {
    await expectRefusal(
      dematel([
        [0, 0],
        [0, 0],
      ]),
      'influences',
    );
    await expectRefusal(
      dematel([
        [0, -1],
        [1, 0],
      ]),
      'c1',
      'c2',
    );
    await expectRefusal(
      dematel([
        [0, 1],
        [1, 2],
      ]),
      'c2',
      'itself',
    );
    await expectRefusal(
      dematel([
        [0, 0.1, 0.2],
        [0.3, 0, 0],
        [0.15, 0.15, 0],
      ]),
      'influences',
      'singular',
    );
    await expectRefusal(
      dematel([
        [0, 5, 0],
        [5, 0, 0],
        [1, 1, 0],
      ]),
      'influences',
      'singular',
    );
  });
});
