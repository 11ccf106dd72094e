import { expect } from 'chai';
import fc from 'fast-check';
import { offers } from '../../../services/examples.js';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { mapValues, problemOf, problems } from '../../support/problems.js';

const forProblems = (check) => fc.assert(fc.asyncProperty(problems(), check), { seed: 1, numRuns: 15 });

describe('multimoora', () => {
  it('has the ratio and the reference point of MOORA, and the product of wpm', () =>
    forProblems(async (problem) => {
      const { ratioScores, referenceScores, productScores } = await run('multimoora', problem);
      expectClose(ratioScores, (await run('mooraRatio', problem)).scores);
      expectClose(referenceScores, (await run('mooraReference', problem)).scores);
      const { scores } = await run('wpm', problem);
      expectClose(
        mapValues(productScores, (log) => Math.exp(log - productScores.north)),
        mapValues(scores, (product) => product / scores.north),
      );
    }));
});

describe('methods that rank as another does', () => {
  it('regime as promethee2 with usual functions, and mara as saw', () =>
    forProblems(async (problem) => {
      expect((await run('regime', problem)).ranks).to.deep.equal((await run('promethee2', problem)).ranks);
      expect((await run('mara', problem)).ranks).to.deep.equal((await run('saw', problem)).ranks);
    }));

  it('regime sums its indices, and shows the cycle of Condorcet', async () => {
    const cycle = problemOf({ a: [3, 1, 2], b: [2, 3, 1], c: [1, 2, 3] }, 'max max max', [1, 1, 1]);
    const { scores, regimeIndices, preferences } = await run('regime', cycle);
    expectClose(scores, { a: 0, b: 0, c: 0 });
    expectClose(regimeIndices.rows.a, [null, 1 / 3, -1 / 3]);
    expectClose(preferences.rows, { a: [null, 1, 0], b: [0, null, 1], c: [1, 0, null] });
  });
});

describe('methods on bounds', () => {
  for (const name of ['comet', 'rafsi', 'rim']) {
    it(`${name} keeps a score when the others leave`, () =>
      forProblems(async (problem) => {
        const criteriaScales = mapValues(problem.criteriaScales, (direction) => ({
          direction,
          minimum: 1,
          maximum: 10,
        }));
        const { scores } = await run(name, { ...problem, criteriaScales });
        expectClose(scores, (await run(name, { ...problem, criteriaScales, alternatives: ['north'] })).scores);
      }));
  }

  it('comet interpolates between given values', async () => {
    // The three objects have the preferences 0, 1/2 and 1.
    const problem = { ...problemOf({ a: [1], b: [6] }, 'max', [1]), characteristicValues: { x: [0, 2, 10] } };
    const { scores, objects } = await run('comet', problem, { outputs: ['explain'] });
    expectClose(scores, { a: 0.25, b: 0.75 });
    expectClose(objects.rows, { CO1: [0], CO2: [2], CO3: [10] });
    await expectRefusal(run('comet', { ...problem, characteristicValues: { x: [0, 5] } }), '"b"', '"x"');
    await expectRefusal(run('comet', { ...problem, characteristicValues: { x: [9, 0] } }), '"x"', 'rising');
  });

  it('comet refuses a grid of over a million objects', () =>
    expectRefusal(run('comet', { ...offers, parameters: { levels: 32 } }), 'levels'));

  it('rim agrees with pymcdm 1.4.0 on a target range, in either form', async () => {
    for (const size of [[60, 70], { lower: 60, upper: 70 }]) {
      const { scores } = await run('rim', { ...offers, targets: { size } });
      expectClose(Object.values(scores), [0.6897157, 0.2877802, 0.4572659, 0.5458365], 1e-7);
    }
    await expectRefusal(run('rim', { ...offers, targets: { size: [70, 60] } }), '"size"', '[70, 60]');
    await expectRefusal(run('rim', { ...offers, targets: { sise: 60 } }), '"sise"', '"size"');
  });
});

describe('ervd', () => {
  it('gives no gain to a value on the mean, however that rounds', async () => {
    const problem = problemOf({ a: [0.1], b: [0.2], c: [0.3] }, 'max', [1], { alpha: 0.05, lambda: 1 });
    expectClose((await run('ervd', problem)).scores, { a: 0, b: 0.5, c: 1 });
  });
});

describe('oreste', () => {
  it("gives ties Besson's ranks", async () => {
    // The places are (1.5, 2) and (1.5, 1), those of the criteria 1 and 2; so the distances are (1.25, 2) and (1.25, 1.5).
    const { scores } = await run('oreste', problemOf({ a: [5, 1], b: [5, 2] }, 'max max', [2, 1]));
    expect(scores).to.deep.equal({ a: 1.5 + 4, b: 1.5 + 3 });
  });
});

describe('aroman', () => {
  it('rewards the dearer offer only as published, and then warns', async () => {
    const rows = { cheap: [10, 5], dear: [20, 5] };
    const directed = await run('aroman', problemOf(rows, 'min max', [1, 1]));
    const published = await run('aroman', problemOf(rows, 'min max', [1, 1], { variant: 'published' }));
    expect([directed.ranks.cheap, published.ranks.cheap]).to.deep.equal([1, 2]);
    expect(directed.messages.filter(({ level }) => level === 'warning')).to.deep.equal([]);
    expect(published.messages.find(({ level }) => level === 'warning').text).to.include('"x"');
  });
});

describe('wisp', () => {
  it('keeps the product of many criteria, which underflows', async () => {
    const columns = Array.from({ length: 200 }, (_, j) => `c${j}`);
    const each = (value) => Object.fromEntries(columns.map((id) => [id, value]));
    const rows = { a: columns.map(() => 2), b: columns.map((_, j) => (j === 0 ? 1 : 2)) };
    const problem = { performanceTable: { columns, rows }, criteriaScales: each('max'), weights: each(1) };
    const { utilities } = await run('wisp', problem, { outputs: ['utilities'] });
    expectClose(utilities.rows.b[utilities.columns.indexOf('productDifference')], 0.5);
  });
});
