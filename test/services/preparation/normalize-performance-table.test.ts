import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

function normalize(values, parameters, scale = 'min') {
  const performanceTable = { columns: ['g'], rows: { ...values.map((x) => [x]) } };
  return run('normalizePerformanceTable', { performanceTable, criteriaScales: { g: scale }, parameters });
}

async function expectColumn(answer, values) {
  expectClose(Object.values((await answer).normalizedPerformanceTable.rows).flat(), values);
}

describe('normalizePerformanceTable', () => {
  // By hand for 2, 4, 4: the sum is 10, the length 6, the variance 8/9, and the logarithms are as 1, 2, 2.
  const forms = {
    minMax: [
      [0, 1, 1],
      [1, 0, 0],
    ],
    zScore: [
      [-Math.SQRT2, Math.SQRT1_2, Math.SQRT1_2],
      [Math.SQRT2, -Math.SQRT1_2, -Math.SQRT1_2],
    ],
    max: [
      [0.5, 1, 1],
      [0.5, 0, 0],
    ],
    linear: [
      [0.5, 1, 1],
      [1, 0.5, 0.5],
    ],
    sum: [
      [0.2, 0.4, 0.4],
      [0.5, 0.25, 0.25],
    ],
    vector: [
      [1 / 3, 2 / 3, 2 / 3],
      [2 / 3, 1 / 3, 1 / 3],
    ],
    logarithmic: [
      [0.2, 0.4, 0.4],
      [0.4, 0.3, 0.3],
    ],
    none: [
      [2, 4, 4],
      [-2, -4, -4],
    ],
  };
  for (const [method, [plain, turned]] of Object.entries(forms)) {
    it(`${method} turns a column round only for orient and min`, async () => {
      await expectColumn(normalize([2, 4, 4], { method }), plain);
      await expectColumn(normalize([2, 4, 4], { method, orient: true }, 'max'), plain);
      await expectColumn(normalize([2, 4, 4], { method, orient: true }), turned);
    });
  }

  it('stretches minMax between declared bounds and the targets, and clips it', async () => {
    await expectColumn(normalize([-5, 2, 8], { targetMinimum: 1, targetMaximum: 5 }, { minimum: 0 }), [1, 2, 5]);
    await expectColumn(normalize([-1e308, 0, 1e308], {}), [0, 0.5, 1]);
    await expectRefusal(normalize([1, 2], {}, { minimum: 10 }), '"g"', 'outside its scale');
  });

  it('has a value for a constant column, and warns where only noise makes it so', async () => {
    await expectColumn(normalize([3, 3], { orient: true, targetMaximum: 7 }), [7, 7]);
    await expectColumn(normalize([3], { method: 'zScore', deviation: 'sample' }), [0]);
    await expectColumn(normalize([0, 0], { method: 'vector', orient: true }), [1, 1]);
    const noisy = normalize([0.3, 0.1 + 0.2], { method: 'zScore' });
    await expectColumn(noisy, [0, 0]);
    expect((await noisy).messages[0].text).to.include('"g"');
  });

  it('takes a method for each criterion', async () => {
    const answer = await run('normalizePerformanceTable', {
      performanceTable: { columns: ['x', 'y'], rows: { a: [1, 1], b: [2, 2], c: [3, 5] } },
      methods: { x: 'ZSCORE' },
      parameters: { method: 'sum', deviation: 'sample' },
    });
    expectClose(answer.normalizedPerformanceTable.rows, { a: [-1, 0.125], b: [0, 0.25], c: [1, 0.625] });
  });

  it('refuses a column outside the domain of its method', async () => {
    await expectRefusal(normalize([-1, 2], { method: 'max' }), '"0" has -1 on "g"');
    await expectRefusal(normalize([0, 0], { method: 'sum' }), '"g"', 'are 0');
    await expectRefusal(normalize([0, 2], { method: 'linear', orient: true }), '"g"', 'above 0');
    await expectColumn(normalize([0, 2], { method: 'max', orient: true }), [1, 0]);
    await expectRefusal(normalize([0.5, 2], { method: 'logarithmic' }), '"g"', 'logarithms');
    await expectRefusal(normalize([2], { method: 'logarithmic' }), '"g"', 'two alternatives');
    await expectRefusal(normalize([1, 2], { orient: true }, { minimum: 0 }), '"g"', 'direction');
    await expectRefusal(normalize([1, 2], { targetMinimum: 1 }), 'targetMinimum', 'targetMaximum');
  });
});
