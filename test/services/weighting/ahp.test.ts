import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { documentOf } from '../../support/documents.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { inner, range, total } from '../../support/oracles.js';

function matrix(rows, prefix = 'c') {
  const columns = rows.map((_, j) => `${prefix}${j + 1}`);
  return { columns, rows: Object.fromEntries(rows.map((row, j) => [columns[j], row])) };
}
const ratios = (w) => w.map((x) => w.map((y) => x / y));
const ahp = (rows, more = {}) => run('ahp', { comparisons: matrix(rows), ...more });
const on = (id, w) => ({ id, ...matrix(ratios(w), 'a') });

describe('ahp', () => {
  for (const method of ['eigenvector', 'mean', 'geometric']) {
    it(`restores the weights behind consistent comparisons, of any size (${method})`, async () => {
      const answer = await ahp(ratios([6, 3, 1]), { parameters: { method } });
      expectClose(
        answer,
        { weights: { c1: 0.6, c2: 0.3, c3: 0.1 }, summary: { lambdaMax: 3, consistencyRatio: 0 } },
        1e-14,
      );
      expect(answer).to.not.have.any.keys('scores', 'ranks', 'priorities');
      const { weights, summary } = await ahp(ratios([1e150, 1, 1e-150]), { parameters: { method } });
      expectClose([weights.c2 * 1e150, weights.c3 * 1e300, summary.lambdaMax], [1, 1, 3]);
    });
  }

  it('does not lose an id whose row and column are empty', async () => {
    const rows = [
      [1, 2, null],
      [0.5, 1, null],
      [null, null, null],
    ];
    await expectRefusal(ahp(rows), '"c1" over "c3" is missing');
    await expectRefusal(run('ahp', { comparisons: ',c1,c2,c3\nc1,1,2,\nc2,,1,\nc3,,,' }), '"c1" over "c3" is missing');
    await expectRefusal(ahp([[1]], { alternativesComparisons: [{ id: 'c1', ...matrix(rows, 'a') }] }), '"a3"');
    expectClose((await ahp(rows, { criteria: ['c1', 'c2'] })).weights, { c1: 2 / 3, c2: 1 / 3 });
    expect((await ahp([[null]])).weights).to.deep.equal({ c1: 1 });
  });

  it('gives lambdaMax = 1 + ∛d + 1/∛d on three criteria, where d = a12 a23 / a13, and warns', async () => {
    const answer = await ahp([
      [null, 4, 0.5],
      [null, null, 1],
      [null, null, null],
    ]);
    expectClose(answer.summary, {
      lambdaMax: 3.5,
      consistencyIndex: 0.25,
      consistencyRatio: 0.25 / 0.58,
      consistent: false,
    });
    expect(answer.messages.find(({ level }) => level === 'warning').text).to.include('0.431');
  });

  it('finds a positive eigenvector, hence the principal one, however wild the judgements', async () => {
    const random = seededRandom(9);
    for (const k of range(40)) {
      const m = 3 + (k % 14);
      const upper = range(m).map(() => range(m).map(() => (k % 2 ? 9 : 1e3) ** (2 * random() - 1)));
      const a = upper.map((row, j) => row.map((x, l) => (j < l ? x : j === l ? 1 : 1 / upper[l][j])));
      const { weights, summary } = await ahp(a);
      const w = Object.values(weights);
      expectClose(
        [total(w), ...a.map((row, j) => inner(row, w) / w[j] / summary.lambdaMax)],
        range(m + 1).fill(1),
        1e-12,
      );
    }
  });

  it('sums the priorities over the hierarchy, from JSON and from XMCDA', async () => {
    const levels = [on('c2', [1, 1, 2]), on('c1', [5, 4, 1])];
    const expected = {
      scores: { a1: 0.4375, a2: 0.3625, a3: 0.2 },
      ranks: { a1: 1, a3: 3 },
      priorities: { rows: { a3: [0.1, 0.5] } },
      consistencyRatios: { c1: 0, c2: 0 },
    };
    const documents = ['2.2.2', '3.1.0', '4.0.0'].map((version) =>
      documentOf(version, ...levels.map(({ id, ...json }) => ['alternativesMatrix', json, { id }])),
    );
    for (const alternativesComparisons of [levels, ...documents])
      expectClose(await ahp(ratios([3, 1]), { alternativesComparisons }), expected);
    const fewer = await ahp(ratios([3, 1]), {
      alternativesComparisons: levels,
      criteria: ['c1'],
      alternatives: ['a2', 'a3'],
    });
    expectClose(fewer, { weights: { c1: 1 }, scores: { a2: 0.8, a3: 0.2 } });
  });

  it('takes a product within 0.05 of 1 as it is given, and refuses other faults by their pair', async () => {
    expectClose(
      await ahp([
        [1, 1],
        [0.95, 1],
      ]),
      { summary: { lambdaMax: 1 + Math.sqrt(0.95), consistencyIndex: 0 } },
    );
    for (const [a, b] of [
      [3, 0.3],
      [0, null],
      [null, -2],
      [null, null],
      [1e-320, null],
    ])
      await expectRefusal(
        ahp([
          [1, a],
          [b, 1],
        ]),
        'c1',
        'c2',
      );
    await expectRefusal(
      ahp([
        [1, 2],
        [0.5, 2],
      ]),
      '"c2" over "c2"',
    );
  });

  it('refuses a hierarchy with a matrix too few, too many, or over other alternatives', async () => {
    const refused = (more, ...words) =>
      expectRefusal(ahp(ratios([3, 1]), { alternativesComparisons: [on('c1', [1, 2]), ...more] }), ...words);
    await refused([], 'c2', 'no matrix');
    await refused([on('c2', [1, 2]), on('c2', [1, 2])], 'c2', 'two');
    await refused([on('c2', [1, 2]), on('c9', [1, 2])], 'c9');
    await refused([on('c2', [1, 2, 3])], 'c1', 'c2', 'a3');
    await refused([on('c2', [1, -2])], 'c2', 'a1', 'a2');
  });
});
