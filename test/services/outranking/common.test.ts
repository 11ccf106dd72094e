import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems } from '../../support/outranking.js';

const choosing = ['electre1', 'electre1v', 'electre1s'];
const ranking = ['electre2', 'electre3', 'electre4', 'promethee2', 'maut'];

describe('the outranking methods', () => {
  it('take a single alternative', async () => {
    const alone = problemOf({ only: [1, 2] });
    for (const name of choosing)
      expect(await run(name, alone), name).to.deep.include({ kernel: ['only'], dominated: [] });
    for (const name of ranking) expect((await run(name, alone)).ranks, name).to.deep.equal({ only: 1 });
    expectClose(await run('promethee1', alone), { positiveFlows: { only: 0 }, negativeFlows: { only: 0 } });
  });

  it('take constant thresholds that are out of order by rounding alone', async () => {
    const concordance = (q) => run('electre3', problemOf(numbered([0.6], [0.9]), { thresholds: [[q, 0.3]] }));
    expect((await concordance(0.1 + 0.2)).concordance.rows).to.deep.equal(numbered([null, 1], [1, null]));
    await expectRefusal(concordance(0.300001), '"g1"');
  });

  it('take the largest and the smallest numbers', async () => {
    const extreme = problemOf(numbered([1e308, 1e-320], [-1e308, 0]), {
      weights: [1e308, 1e308],
      thresholds: [[1, 2, 3]],
    });
    for (const name of choosing) expect((await run(name, extreme)).kernel, name).to.deep.equal(['a1']);
    for (const name of ranking) expect((await run(name, extreme)).ranks, name).to.deep.equal(numbered(1, 2));
  });

  it('give the same when the rows are reversed and every criterion is mirrored', async () => {
    await fc.assert(
      fc.asyncProperty(tenthsProblems(7), async (problem) => {
        const { columns, rows } = problem.performanceTable;
        const negated = Object.entries(rows).map(([id, row]) => [id, row.map((x) => -x)]);
        const mirrored = {
          ...problem,
          performanceTable: { columns, rows: Object.fromEntries(negated.reverse()) },
          criteriaScales: Object.fromEntries(
            columns.map((id) => [id, problem.criteriaScales[id] === 'max' ? 'min' : 'max']),
          ),
        };
        for (const name of [...choosing, ...ranking]) {
          const outputs = [choosing.includes(name) ? 'kernel' : 'ranks'];
          const [one, other] = [await run(name, problem, { outputs }), await run(name, mirrored, { outputs })];
          expect(one.ranks ?? one.kernel, name).to.deep.equal(other.ranks ?? other.kernel.reverse());
        }
      }),
      { seed: 4, numRuns: 25 },
    );
  });

  for (const name of [...choosing, 'electre2', 'electre3', 'electre4', 'promethee1', 'promethee2']) {
    it(`${name} reports progress and stops when aborted`, async () => {
      const controller = new AbortController();
      const onProgress = () => controller.abort(new Error('enough'));
      const problem = problemOf(numbered([1], [2], [3]), { thresholds: [{ sigma: 1 }] });
      const outcome = await run(name, problem, { signal: controller.signal, onProgress }).catch((error) => error);
      expect(outcome.message).to.equal('enough');
    });
  }
});

describe('thresholds', () => {
  const concordance = async (thresholds, values = [0.6, 0.9]) => {
    const answer = await run('electre3', problemOf(numbered(...values.map((x) => [x])), { thresholds: [thresholds] }));
    return cell(answer.concordance, 'a1', 'a2');
  };

  it('go by either name in any case, and p defaults to q', async () => {
    expectClose(await concordance({ IND: 0.1, Pref: 0.5 }), 0.5);
    expect(await concordance({ Indifference: 0.3 })).to.equal(1);
    expect(await concordance({ indifference: 0.29, sigma: -1 })).to.equal(0);
  });

  it('never vanish unseen', async () => {
    await expectRefusal(concordance({ vetto: 1 }), 'criteriaThresholds', '"g1"', 'Did you mean "veto"');
    await expectRefusal(concordance({ ind: 1, indifference: 1 }), 'two indifference');
    const problem = problemOf(numbered([1], [2]));
    await expectRefusal(run('electre3', { ...problem, criteriaThresholds: { g7: { veto: 1 } } }), '"g7"');
    const { messages } = await run('electre3', { ...problem, criteriaThresholds: { g1: { pre_veto: 1 } } });
    expect(messages[0].text).to.include('pre_veto of "g1" is ignored');
  });

  it('must be in order, but only where they are used', async () => {
    await expectRefusal(concordance({ indifference: 2, veto: 1 }), 'veto threshold of "g1" is 1', 'indifference');
    const falling = { indifference: { slope: -1, intercept: 5 } };
    expect(await concordance(falling, [2, 4, 9])).to.equal(1);
    await expectRefusal(concordance(falling, [2, 6, 9]), 'is -1 at the performance 6');
  });
});

describe('maut', () => {
  const problem = problemOf(numbered([2, 10, 7], [4, 30, 7]), { directions: ['max', 'min'], weights: [1, 2, 1] });

  it('applies value functions as R MCDA 0.0.24 does, with no scales and no weights', async () => {
    const { performanceTable } = problemOf(numbered([3, 10, 1], [4, 20, 2], [2, 20, 0], [6, 40, 0], [30, 30, 3]));
    const valueFunctions = {
      g1: [
        [30, 0],
        [16, 0],
        [2, 0.0875],
      ],
      g2: [
        [40, 0],
        [30, 0],
        [20, 0.025],
        [10, 0.9],
      ],
      g3: [
        [0, 0],
        [1, 0],
        [2, 0.0125],
        [3, 0.0125],
      ],
    };
    expectClose(await run('maut', { performanceTable, valueFunctions }), {
      scores: numbered(0.98125, 0.1125, 0.1125, 0.0625, 0.0125),
      ranks: numbered(1, 2, 2, 4, 5),
    });
  });

  it('takes each bound from the scale or else the table, and gives a constant criterion 0', async () => {
    const criteriaScales = { ...problem.criteriaScales, g1: { direction: 'max', minimum: 0 } };
    expectClose(await run('maut', { ...problem, criteriaScales }), {
      utilities: { rows: numbered([0.5, 1, 0], [1, 0, 0]) },
      scores: numbered(2.5 / 4, 1 / 4),
    });
  });

  it('keeps the end values of a function beyond its points', async () => {
    const { utilities } = await run('maut', {
      ...problem,
      valueFunctions: {
        g2: [
          [20, 0.25],
          [15, 0.75],
        ],
      },
    });
    expect(utilities.rows).to.deep.equal(numbered([0, 0.75, 0], [1, 0.25, 0]));
  });

  it('refuses what it cannot value', async () => {
    const criteriaScales = { ...problem.criteriaScales, g1: { direction: 'max', maximum: 3 } };
    await expectRefusal(run('maut', { ...problem, criteriaScales }), '"a2" has 4 on "g1"', 'at most 3');
    await expectRefusal(run('maut', { ...problem, weights: undefined }), 'weights', '"g1"');
    await expectRefusal(run('maut', { ...problem, valueFunctions: { g1: [[1, 0]] } }), '"g1"', 'two or more');
    await expectRefusal(
      run('maut', {
        ...problem,
        valueFunctions: {
          g1: [
            [1, 0],
            [1, 1],
          ],
        },
      }),
      '"g1"',
      'two points at 1',
    );
    await expectRefusal(
      run('maut', {
        ...problem,
        valueFunctions: {
          g9: [
            [0, 0],
            [1, 1],
          ],
        },
      }),
      '"g9"',
    );
  });
});
