import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { bestVertex, inner, range, requestOf, total, transpose } from '../../support/oracles.js';

const dea = (rows, directions, returnsToScale = 'constant', options = {}) =>
  run('dea', { ...requestOf(rows, directions), parameters: { returnsToScale } }, options);

/** The multiplier form, which is the dual of ours, over all its vertices. The last unknown is the intercept. */
function multiplierEfficiency(rows, directions, o, convex) {
  const part = (row, direction) => row.map((x, j) => (directions[j] === direction ? x : 0));
  const both = (row) => [row, row.map((x) => -x)];
  const zeros = directions.map(() => 0);
  return -bestVertex(
    [...part(rows[o], 'max').map((y) => -y), -1],
    [
      ...both([...part(rows[o], 'min'), 0, 1]),
      ...rows.map((row) => [...row.map((x, j) => (directions[j] === 'min' ? x : -x)), -1, 0]),
      ...directions.map((_, j) => [...zeros.with(j, 1), 0, 0]),
      ...(convex ? [] : both([...zeros, 1, 0])),
    ],
  );
}

describe('dea', () => {
  it('gives the figures of the test in JMcDM 0.8.3', async () => {
    const rows = [
      [96, 300, 166],
      [84, 282, 150],
      [90, 273, 140],
      [81, 270, 136],
      [102, 309, 171],
      [83, 285, 144],
      [108, 294, 172],
      [99, 288, 170],
      [95, 306, 165],
    ];
    const { scores, references } = await dea(rows, ['min', 'min']);
    expectClose(
      Object.values(scores),
      [0.9879816, 1, 0.8959654, 0.9421687, 0.9659435, 0.9715663, 0.9911164, 1, 0.9841049],
      1e-6,
    );
    expectClose(references.rows.a1, [0, 0.544106, 0, 0, 0, 0, 0, 0.496377, 0], 1e-5);
  });

  for (const returns of ['constant', 'variable']) {
    it(`meets the dual optimum with feasible references, in any unit (${returns})`, async () => {
      const random = seededRandom(3);
      for (const k of range(20)) {
        const directions = ['min', 'max', k % 2 ? 'min' : 'max'];
        const draw = (direction, i) => Math.floor(6 * random()) + Number(direction === 'min' || i === 0);
        const rows = range(6).map((i) => directions.map((direction) => draw(direction, i)));
        const units = [
          [1, 1, 1],
          [1e6, 1e-6, 1e9],
          [1e-300, 1e300, 1],
        ][k % 3];
        const given = rows.map((row) => row.map((x, j) => x * units[j]));
        const { scores, references, targets } = await dea(given, directions, returns, { outputs: ['explain'] });
        Object.entries(scores).forEach(([id, theta], o) => {
          expect(theta).to.be.closeTo(multiplierEfficiency(rows, directions, o, returns === 'variable'), 1e-8);
          const lambdas = references.rows[id];
          expect(Math.min(...lambdas)).to.be.at.least(0);
          if (returns === 'variable') expect(total(lambdas)).to.be.closeTo(1, 1e-9);
          transpose(rows).forEach((column, j) => {
            const mix = inner(lambdas, column);
            expect(directions[j] === 'min' ? theta * column[o] - mix : mix - column[o]).to.be.above(-1e-8);
            expect(targets.rows[id][j] / units[j]).to.be.closeTo(mix, 1e-8);
          });
        });
      }
    });
  }

  it('gives the ratio to the best ratio for one input and one output, however unlike the sizes', async () => {
    const random = seededRandom(4);
    const rows = range(300).map((_, __, ___, size = 10 ** (14 * random())) => [size, size * (0.1 + random())]);
    const best = Math.max(...rows.map(([x, y]) => y / x));
    const { scores } = await dea(rows, ['min'], 'constant', { outputs: ['scores'] });
    expectClose(
      Object.values(scores),
      rows.map(([x, y]) => y / x / best),
      1e-8,
    );
  });

  it('sees the smallest lead in an output under variable returns', async () => {
    const { scores } = await dea(
      [
        [1, 0],
        [2, 1e12],
        [8, 1e12 + 2],
        [10, 1e12 + 1],
      ],
      ['min'],
      'variable',
    );
    expectClose(scores, { a1: 1, a2: 1, a3: 1, a4: 0.5 }, 1e-4);
  });

  it('gives twins one score, and a single alternative 1', async () => {
    const { scores } = await dea(
      [
        [3, 7, 1],
        [2, 1, 5],
        [3, 7, 1],
        [1, 9, 3],
      ],
      ['min', 'min'],
    );
    expect(scores.a1).to.equal(scores.a3);
    expectClose(await dea([[3, 7]], ['min']), { scores: { a1: 1 }, references: { rows: { a1: [1] } } });
  });

  it('reports progress, stops when told to, and works afterwards', async () => {
    const rows = range(200).map((i) => [1 + i, 1 + (i % 7)]);
    const controller = new AbortController();
    const stopped = dea(rows, ['min'], 'constant', { signal: controller.signal, onProgress: () => controller.abort() });
    expect(await stopped.catch(({ name }) => name)).to.equal('AbortError');
    const heard = [];
    await dea(rows, ['min'], 'constant', { outputs: ['scores'], onProgress: (done) => heard.push(done) });
    expect([heard[0], heard.at(-1)]).to.eql([0, 1]);
  });

  it('refuses a problem without inputs or outputs, a 0 as input, and values beyond any solver', async () => {
    await expectRefusal(dea([[1, 2]], []), 'criteriaScales', 'input');
    await expectRefusal(dea([[1, 2]], ['min', 'min']), 'criteriaScales', 'output');
    await expectRefusal(
      dea(
        [
          [1, 2],
          [0, 1],
        ],
        ['min'],
      ),
      'c1',
      'a2',
    );
    await expectRefusal(
      dea(
        [
          [1, 1e308],
          [2, 1e-320],
        ],
        ['min'],
      ),
      'c2',
    );
  });
});
