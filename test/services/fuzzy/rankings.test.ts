import { expect } from 'chai';
import fc from 'fast-check';
import { offers } from '../../../services/examples.js';
import { vagueOffers } from '../../../services/fuzzy/ports.js';
import { InvalidInputError, run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { mapValues, ordinaryValues, problemOf, problems } from '../../support/problems.js';

const fuzzy = (...corners) => ({ fuzzy: corners });
const triangles = fc.tuple(ordinaryValues, ordinaryValues, ordinaryValues).map((x) => fuzzy(...x.sort()));
const forAll = (inputs, check) => fc.assert(fc.asyncProperty(inputs, check), { seed: 1, numRuns: 12 });
const RANKINGS = ['fuzzyTopsis', 'fuzzySaw', 'fuzzyVikor', 'fuzzyEdas', 'fuzzyCocoso'];

describe('the fuzzy rankings', () => {
  const figures = [
    ['fuzzyTopsis', {}, 'pyfdm 5e92464', [0.6000501, 0.448183, 0.5894102, 0.5427679]],
    ['fuzzyTopsis', { ideal: 'corners' }, 'pyDecision 4.9.1', [0.7058166, 0.1560619, 0.6657432, 0.5113337]],
    ['fuzzyVikor', {}, 'pyfdm 5e92464', [0.0456667, 0.4665633, 0.0908082, 0.1116769]],
    ['fuzzyEdas', {}, 'pyfdm 5e92464', [0.9598035, 0, 0.869544, 0.4166622]],
  ];
  for (const [name, parameters, source, scores] of figures) {
    it(`${name} agrees with ${source}`, async () => {
      expectClose(Object.values((await run(name, { ...vagueOffers, parameters })).scores), scores, 1e-7);
    });
  }

  it('fuzzySaw turns a min criterion round, and widens all to trapezoids if there is one', async () => {
    const problem = problemOf({ a: [fuzzy(2, 4, 8), { lower: 1, upper: 3 }], b: [2, 4] }, 'min max', [
      fuzzy(1, 2, 3),
      4,
    ]);
    const { fuzzyScores, scores } = await run('fuzzySaw', { ...problem, parameters: { defuzzification: 'meanArea' } });
    // (1, 2, 2, 3) · (2/8, 2/4, 2/4, 2/2) + 4 · (1/4, 1/4, 3/4, 3/4)
    expectClose(fuzzyScores.a, fuzzy(1.25, 2, 4, 6));
    expectClose(scores.a, 13.25 / 4);
  });

  for (const [name, crisp] of Object.entries({
    fuzzySaw: 'saw',
    fuzzyEdas: 'edas',
    fuzzyVikor: 'vikor',
    fuzzyCocoso: 'cocoso',
  })) {
    it(`${name} gives plain numbers the scores of ${crisp}`, async () => {
      expectClose((await run(name, offers)).scores, (await run(crisp, offers)).scores);
    });
  }

  for (const name of RANKINGS) {
    it(`${name} depends neither on the order of the rows nor on the unit of the values`, () =>
      forAll(problems(triangles, triangles), async (problem) => {
        const answer = await run(name, problem).catch((error) => {
          fc.pre(!(error instanceof InvalidInputError));
          throw error;
        });
        const { columns, rows } = problem.performanceTable;
        const scaled = mapValues(rows, (row) => row.map((x) => fuzzy(...x.fuzzy.map((corner) => corner * 1000))));
        const performanceTable = { columns, rows: Object.fromEntries(Object.entries(scaled).reverse()) };
        expectClose((await run(name, { ...problem, performanceTable })).scores, answer.scores);
      }));
  }

  it('multiply words down a hierarchy', async () => {
    const problem = { ...problemOf({ a: [1, 1, 1] }, 'max max max'), criteriaHierarchy: { both: ['x', 'y'] } };
    const weights = { both: 'medium', z: 'medium', x: 3, y: 1 };
    const { fuzzyWeights } = await run('fuzzySaw', { ...problem, weights }, { outputs: ['fuzzyWeights'] });
    expectClose(fuzzyWeights, { x: fuzzy(0.225, 0.375, 0.525), z: fuzzy(0.3, 0.5, 0.7) });
  });

  it('join compareMethods only where a vague value takes part', async () => {
    const columnsOf = async (problem) => (await run('compareMethods', problem)).rankings.columns;
    expect(await columnsOf(vagueOffers)).to.deep.equal(RANKINGS);
    const plain = { ...vagueOffers, weights: { rent: 0, size: 1, light: 0 } };
    expect(await columnsOf(plain))
      .to.include('saw')
      .and.not.include('fuzzySaw');
  });
});

describe('words', () => {
  const problem = problemOf({ a: ['Very_Good'], b: ['fair'] }, 'max', [1]);
  const valuesOf = async (request) => Object.values((await run('defuzzify', request)).performanceTable.rows).flat();

  it("take their meaning from the criterion's scale, else from the input words, else from the built-in scale", async () => {
    const words = { Very_Good: 20, fair: fuzzy(0, 3, 9) };
    expectClose(await valuesOf(problem), [29 / 3, 5]);
    expectClose(await valuesOf({ ...problem, words }), [20, 4]);
    expectClose(
      await valuesOf({ ...problem, words, criteriaScales: { x: { labels: { Very_Good: 2, fair: 1 } } } }),
      [2, 1],
    );
    await expectRefusal(run('defuzzify', { ...problem, words: { fair: 1 } }), '"a"', '"x"', '"Very_Good"', '"fair"');
  });

  it('are refused where the built-in scale would mislead', async () => {
    await expectRefusal(run('fuzzySaw', { ...problem, criteriaScales: { x: 'min' } }), '"x"', 'lower is better');
    await expectRefusal(run('fuzzySaw', problemOf({ a: ['good'], b: [700] }, 'max', [1])), '"x"', '"a"', '"b"');
  });

  it('and fuzzy numbers are refused by a crisp method, which names the way out', async () => {
    await expectRefusal(run('topsis', problem), '"a"', 'defuzzify', 'fuzzyTopsis');
    await expectRefusal(run('topsis', problemOf({ a: [1] }, 'max', [fuzzy(1, 2, 3)])), '"x"', 'defuzzify');
    await expectRefusal(run('ahp', { comparisons: { columns: ['b'], rows: { a: ['strong'] } } }), 'fuzzyAhp');
  });
});

describe('defuzzify', () => {
  // The trapezoid is a triangle of area 1 around 4/3, a rectangle of 1 around 2.5, and a triangle of 3 around 5.
  const expected = { centroid: (4 / 3 + 2.5 + 15) / 5, meanArea: 14 / 4, gradedMean: 19 / 6, mode: 2.5 };
  for (const [defuzzification, value] of Object.entries(expected)) {
    it(`finds the ${defuzzification}, also far from 0`, async () => {
      const weights = { near: fuzzy(0, 2, 3, 9), far: fuzzy(1e9, 1e9 + 2, 1e9 + 3, 1e9 + 9) };
      const answer = await run('defuzzify', { weights, parameters: { defuzzification } });
      expectClose(answer.weights, { near: value, far: 1e9 + value }, 1e-6);
    });
  }
});
