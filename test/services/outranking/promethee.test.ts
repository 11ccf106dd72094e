import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf } from '../../support/outranking.js';

const DEGREES = {
  usual: () => 1,
  quasi: (x, q) => Number(x > q),
  linear: (x, _, p) => (x > p ? 1 : x / p),
  level: (x, q, p) => (x <= q ? 0 : x > p ? 1 : 0.5),
  'linear with indifference threshold': (x, q, p) => (x <= q ? 0 : x > p ? 1 : (x - q) / (p - q)),
};

/** The flows of one criterion by the definition. It is exact in whole numbers. */
function flowsOf(values, shape, q, p) {
  const degree = (x) => (x <= 0 ? 0 : DEGREES[shape](x, q, p));
  const flow = (sign) =>
    numbered(
      ...values.map((a) => values.reduce((sum, b) => sum + degree(sign * (a - b)), 0) / (values.length - 1 || 1)),
    );
  return { positiveFlows: flow(1), negativeFlows: flow(-1) };
}

function oneCriterion(values, shape, thresholds, direction = 'max') {
  const problem = problemOf(numbered(...values.map((x) => [x])), { directions: [direction], thresholds: [thresholds] });
  return shape ? { ...problem, preferenceFunctions: { g1: shape } } : problem;
}

const flowsOnly = { outputs: ['positiveFlows', 'negativeFlows'] };

describe('promethee2', () => {
  it('gives the net flows of pyDecision 4.9.1 for the power stations of Brans, Vincke and Mareschal', async () => {
    const rows = numbered(
      [80, 90, 6, 5.4, 8, 5],
      [65, 58, 2, 9.7, 1, 1],
      [83, 60, 4, 7.2, 4, 7],
      [40, 80, 10, 7.5, 7, 10],
      [52, 72, 6, 2, 3, 8],
      [94, 96, 7, 3.6, 5, 6],
    );
    const problem = problemOf(rows, {
      directions: ['min', 'max', 'min', 'min', 'min', 'max'],
      thresholds: [[10], { preference: 30 }, [0.5, 5], [1, 6], {}, { sigma: 5 }],
    });
    expectClose(await run('promethee2', { ...problem, preferenceFunctions: { g4: 'level' } }), {
      scores: numbered(
        -0.1456640678382,
        0.01716213243012,
        -0.08952365006821,
        -0.02000253549263,
        0.2928999264736,
        -0.05487180550471,
      ),
      ranks: numbered(6, 2, 5, 3, 1, 4),
    });
  });

  it('holds the sliding window and the matrix to the pairwise definition, in tenths that lie on the thresholds', async () => {
    const values = fc.array(fc.integer({ min: -15, max: 15 }), { minLength: 1, maxLength: 25, size: 'max' });
    const shapes = fc.constantFrom(...Object.keys(DEGREES));
    await fc.assert(
      fc.asyncProperty(
        values,
        shapes,
        fc.nat(6),
        fc.nat(8),
        fc.constantFrom(1, -1),
        async (tenths, shape, q, more, sign) => {
          const performances = tenths.map((x) => (sign * x) / 10);
          const problem = oneCriterion(performances, shape, [q / 10, (q + more) / 10], sign > 0 ? 'max' : 'min');
          const answer = await run('promethee2', problem);
          const expected = flowsOf(tenths, shape, q, q + more);
          expectClose(answer, expected, 1e-13);
          for (const [id, row] of Object.entries(answer.preferenceIndices.rows)) {
            expectClose(row.reduce((sum, x) => sum + x, 0) / (tenths.length - 1), expected.positiveFlows[id], 1e-13);
          }
        },
      ),
      { seed: 4, numRuns: 300 },
    );
  });

  it('takes 0.9 − 0.6 for a lead of exactly 0.3, but compares two performances exactly', async () => {
    expectClose(await run('promethee2', oneCriterion([0.9, 0.6], 'quasi', [0.3])), { scores: numbered(0, 0) });
    expectClose(await run('promethee2', oneCriterion([0.9, 0.6], 'level', [0, 0.3])), { scores: numbered(0.5, -0.5) });
    expectClose(await run('promethee2', oneCriterion([0.1 + 0.2, 0.3], 'usual', {})), { scores: numbered(1, -1) });
  });

  it('loses no digits on large, close performances beside a far one', async () => {
    const offsets = Array.from({ length: 400 }, (_, k) => (k * k) % 997);
    const problem = oneCriterion([-1e300, ...offsets.map((x) => 2 ** 50 + x)], 'linear', { preference: 70 });
    expectClose(await run('promethee2', problem, flowsOnly), flowsOf([-1e6, ...offsets], 'linear', 0, 70), 1e-13);
  });

  it('ranks 30,000 alternatives (derived: on 0, 1, 2 … with p = 2, the k-th has k − 0.5 ahead)', async () => {
    const n = 30_000;
    const rows = Object.fromEntries(Array.from({ length: n }, (_, k) => [`a${k}`, [k]]));
    const answer = await run('promethee2', problemOf(rows, { thresholds: [{ preference: 2 }] }));
    expectClose(answer, { positiveFlows: { a0: 0, a777: 776.5 / (n - 1) }, ranks: { a0: n, a29999: 1 } }, 1e-13);
    expect(answer).to.not.have.property('preferenceIndices');
  }).timeout(30_000);

  it('takes an affine threshold at the worse performance, or at the better if it is inverse', async () => {
    const flow = async (preference, direction) =>
      Math.abs((await run('promethee2', oneCriterion([100, 110], 'linear', { preference }, direction))).scores.a1);
    expectClose(await flow({ slope: 0.2, intercept: 0 }, 'max'), 10 / 20);
    expectClose(await flow({ slope: 0.2, intercept: 0 }, 'min'), 10 / 22);
    expectClose(await flow({ slope: 0.2, intercept: 0, type: 'inverse' }, 'max'), 10 / (20 / 0.8));
    expectClose(await flow({ slope: 0.2, intercept: 0, type: 'inverse' }, 'min'), 10 / (22 / 1.2));
    await expectRefusal(flow({ slope: 1, intercept: 0, type: 'inverse' }, 'max'), '"g1"', 'below 1');
  });

  it('checks only the thresholds that a function needs', async () => {
    expectClose(await run('promethee2', oneCriterion([0, 1], 'vShape', [9, 2, -1])), { scores: numbered(-0.5, 0.5) });
    await expectRefusal(run('promethee2', oneCriterion([0, 1], 'level', [9, 2])), '"g1"', 'preference');
    await expectRefusal(run('promethee2', oneCriterion([0, 1], 'level', [1])), '"g1" has no preference', 'level');
    await expectRefusal(run('promethee2', oneCriterion([0, 1], undefined, { sigma: 0 })), '"g1"', 'more than 0');
    await expectRefusal(run('promethee2', oneCriterion([0, 1], 'gausian', {})), '"g1"', 'Did you mean "gaussian"');
    await expectRefusal(
      run('promethee2', { ...oneCriterion([0, 1], '', {}), preferenceFunctions: { G1: 'level' } }),
      '"G1"',
    );
  });
});

describe('promethee1', () => {
  it('tells preference, indifference and incomparability apart (derived: a3 wins 6 and loses 3 ninths, a1 2 and 2)', async () => {
    const answer = await run('promethee1', problemOf(numbered([1, 1, 1], [1, 1, 1], [2, 2, 0], [0, 1, 1])));
    const relations = (a, b) =>
      ['preferences', 'indifferences', 'incomparabilities'].map((one) => cell(answer[one], a, b));
    expectClose(answer, { positiveFlows: { a1: 2 / 9, a3: 6 / 9 }, negativeFlows: { a1: 2 / 9, a3: 3 / 9 } });
    expect(relations('a1', 'a4')).to.deep.equal([1, 0, 0]);
    expect(relations('a4', 'a1')).to.deep.equal([0, 0, 0]);
    expect(relations('a1', 'a2')).to.deep.equal([0, 1, 0]);
    expect(relations('a1', 'a3')).to.deep.equal([0, 0, 1]);
    expect(relations('a1', 'a1')).to.deep.equal([null, null, null]);
  });
});
