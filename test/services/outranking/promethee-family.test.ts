import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems } from '../../support/outranking.js';

const runs = { seed: 16, numRuns: 30 };
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
// One usual criterion: the net flows are 1, 1/3, −1/3 and −1.
const ladder = problemOf(numbered([4], [3], [2], [1]));

describe('promethee3', () => {
  it('gives the intervals worked by hand', async () => {
    // a1 leads by 0, 1, 1, 1: mean 3/4, deviation √3/4. a2 by −1, 0, 1, 1: mean 1/4, deviation √11/4.
    const answer = await run('promethee3', { ...ladder, parameters: { alpha: 0.5 } });
    expectClose(answer.lowerScores, { a1: 0.75 - Math.sqrt(3) / 8, a2: 0.25 - Math.sqrt(11) / 8 });
    expect(answer.ranks).to.deep.equal({ a1: 1, a2: 1, a3: 2, a4: 3 });
    expect([cell(answer.indifferences, 'a2', 'a3'), cell(answer.preferences, 'a1', 'a3')]).to.deep.equal([1, 1]);
  });

  it('ranks as promethee2 at alpha 0, and a wider interval never adds a preference', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(7), async (problem) => {
        const [sharp, wide] = await Promise.all(
          [0, 0.4].map((alpha) => run('promethee3', { ...problem, parameters: { alpha } })),
        );
        expect(sharp.ranks).to.deep.equal((await run('promethee2', problem)).ranks);
        for (const id in sharp.ranks) expect(wide.ranks[id]).to.be.at.most(sharp.ranks[id]);
      }),
      runs,
    ));
});

describe('promethee5', function () {
  this.timeout(30_000);
  const choose = (more) => run('promethee5', { ...ladder, ...more });

  it('reaches the best sum that trying every subset finds', () =>
    fc.assert(
      fc.asyncProperty(
        tenthsProblems(7),
        fc.nat(30),
        fc.nat(3),
        fc.constantFrom(0, 0.2, 1, 50),
        async (problem, tenths, minCount, offset) => {
          const { scores } = await run('promethee2', problem);
          const subsets = Object.keys(scores).reduce((all, id) => [...all, ...all.map((ids) => [...ids, id])], [[]]);
          const fits = (ids) =>
            ids.length >= minCount &&
            total(ids.map((id) => Math.round(10 * problem.performanceTable.rows[id][0]))) <= tenths;
          const sums = subsets.filter(fits).map((ids) => total(ids.map((id) => scores[id] + offset)));
          const answer = run('promethee5', {
            ...problem,
            upperLimits: { g1: tenths / 10 },
            parameters: { minCount, offset },
          });
          if (sums.length === 0) return void (await expectRefusal(answer, 'portfolio'));
          const { selected, summary } = await answer;
          expect(fits(selected)).to.equal(true);
          expectClose(summary.optimum, Math.max(...sums), 1e-7);
        },
      ),
      runs,
    ));

  it('keeps to a budget of trillions to the unit', async () => {
    const resources = { columns: ['cost'], rows: { a1: [2e12], a2: [1e12 + 1] } };
    const { selected, usage } = await choose({ resources, upperLimits: { cost: 3e12 } });
    expect([selected, usage]).to.deep.equal([['a1'], { cost: 2e12 }]);
  });

  it('takes linear constraints, in which an inactive alternative counts as not chosen', async () => {
    const constraints = [{ coefficients: { a1: 1, a3: -1 }, operator: 'leq', rhs: 0 }];
    expect((await choose({ constraints })).selected).to.deep.equal(['a1', 'a2', 'a3']);
    expect(
      (await choose({ constraints, alternatives: ['a1', 'a2', 'a4'], parameters: { offset: 0.1 } })).selected,
    ).to.deep.equal(['a2']);
    await expectRefusal(choose({ constraints: [{ ...constraints[0], coefficients: { a9: 1 } }] }), 'constraints', 'a9');
  });

  it('says which resources it has no use for', async () => {
    const { messages } = await choose({ resources: { columns: ['staff'], rows: { A1: [1] } } });
    expect(messages.map(({ text }) => text).join())
      .to.include('"A1"')
      .and.include('"staff"');
  });
});

describe('gaia', () => {
  it('has the plane of promethee2, and keeps all of three criteria in three directions', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(7), async (problem) => {
        const steps = await run('promethee2', problem, { outputs: ['explain'] });
        const { gaiaPoints, summary } = await run('gaia', problem);
        expect([gaiaPoints, summary]).to.deep.equal([steps.gaiaPoints, steps.gaiaSummary]);
        const { varianceShare = 1, stickW } = (await run('gaia', { ...problem, parameters: { dimensions: 3 } }))
          .summary;
        expectClose(varianceShare, 1);
        expect(stickW).to.be.at.least(-1e-9);
      }),
      runs,
    ));
});
