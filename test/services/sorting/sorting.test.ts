import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems } from '../../support/outranking.js';

/** Adds profiles b1, b2 … between the categories C1, C2 …, and lists them from the best. */
function sorting(problem, ...limits) {
  const fromBest = (valueOf) => Object.fromEntries(limits.map((row, h) => [`b${h + 1}`, valueOf(row, h)]).reverse());
  return {
    ...problem,
    categoriesProfiles: fromBest((_, h) => [`C${h + 1}`, `C${h + 2}`]),
    profilesPerformanceTable: { columns: problem.performanceTable.columns, rows: fromBest((row) => row) },
  };
}

const categories = (...numbers) => numbered(...numbers.map((number) => `C${number}`));

const simple = sorting(problemOf(numbered([3, 3], [9, 1])), [3, 3], [6, 6]);

describe('electreTri', () => {
  it('gives the assignments stored with the Ticino data of pymcda', async () => {
    const rows = numbered(
      [120, 284, 5, 3.5, 18],
      [150, 269, 2, 4.5, 24],
      [100, 413, 4, 5.5, 17],
      [60, 596, 6, 8, 20],
      [30, 1321, 8, 7.5, 16],
      [80, 734, 5, 4, 21],
      [45, 982, 7, 8.5, 13],
    );
    const problem = problemOf(rows, {
      directions: ['min', 'min'],
      weights: [25, 45, 10, 12, 8],
      thresholds: [
        [15, 40, 100],
        [80, 350, 850],
        [1, 3, 5],
        [0.5, 3.5, 4.5],
        [1, 5, 8],
      ],
    });
    expectClose(await run('electreTri', sorting(problem, [100, 1000, 4, 4, 15], [50, 500, 7, 7, 20])), {
      pessimisticAssignments: categories(2, 1, 2, 3, 1, 2, 2),
      optimisticAssignments: categories(2, 3, 2, 3, 2, 2, 2),
    });
  });

  it('puts an equal of a profile above it, and parts the rules on one that is incomparable', async () => {
    expectClose(await run('electreTri', simple), {
      pessimisticAssignments: categories(2, 1),
      optimisticAssignments: categories(2, 3),
    });
  });

  it('never sorts lower by the optimistic rule', async () => {
    await fc.assert(
      fc.asyncProperty(tenthsProblems(8), async (problem) => {
        const limits = [0.3, 0.6, 0.9].map((x) =>
          Object.values(problem.criteriaScales).map((way) => (way === 'max' ? x : 1.2 - x)),
        );
        const answer = await run('electreTri', sorting(problem, ...limits));
        for (const [id, low] of Object.entries(answer.pessimisticAssignments)) {
          expect(low <= answer.optimisticAssignments[id], id).to.equal(true);
        }
      }),
      { seed: 4, numRuns: 50 },
    );
  });

  it('takes a threshold at the profile both ways, whatever its type (derived: p = 20 for leads of 10)', async () => {
    const thresholds = [{ preference: { slope: 0.2, intercept: 0, type: 'inverse' } }];
    const answer = await run('electreTri', sorting(problemOf(numbered([90], [110]), { thresholds }), [100]));
    expectClose([cell(answer.concordance, 'a1', 'b1'), cell(answer.profilesConcordance, 'b1', 'a2')], [0.5, 0.5]);
  });

  it('lets the list of alternatives name the profiles, and the ranks confirm the order', async () => {
    const answer = await run('electreTri', {
      ...simple,
      alternatives: ['b1', 'a2', 'b2'],
      categoriesRanks: { C1: 3, C2: 2, C3: 1 },
    });
    expect(answer.pessimisticAssignments).to.deep.equal({ a2: 'C1' });
  });

  it('refuses profiles that do not limit ordered categories', async () => {
    const refused = (change, ...words) => expectRefusal(run('electreTri', { ...simple, ...change }), ...words);
    await refused({ categoriesRanks: { C1: 1, C2: 2, C3: 3 } }, 'categoriesRanks', '"C2" above "C1"');
    await refused({ categoriesRanks: { C9: 1 } }, '"C9"');
    await refused({ categoriesProfiles: { b1: ['C1', 'C2'], b2: ['C3', 'C4'] } }, 'separate chains');
    await refused({ categoriesProfiles: { b7: ['C1', 'C2'] } }, 'profilesPerformanceTable', '"b7" has no value');
    await refused(problemOf({ b1: [1, 1] }), '"b1" is both');
    await refused(sorting(simple, [3, 3], [6, 2]), '"b2"', '"b1"', '"g2"');
  });
});

describe('electreTriMultiEvaluator', () => {
  const problem = {
    ...sorting(problemOf(numbered([9, 1, 9, 1], [1, 9, 1, 9]), { weights: [3, 1, 3, 1] }), [5, 5, 5, 5]),
    evaluators: { g2: 'junior', g1: 'senior', g3: 'senior', g4: 'junior' },
  };

  it('weighs evaluators by their columns, and lists them in the order of the table', async () => {
    expectClose(await run('electreTriMultiEvaluator', problem), {
      pessimisticAssignments: categories(2, 1),
      pessimisticByEvaluator: numbered(['C2', 'C1'], ['C1', 'C2']),
      optimisticByEvaluator: numbered(['C2', 'C1'], ['C1', 'C2']),
    });
  });

  it('refuses a column without an evaluator, and an evaluator without weight', async () => {
    await expectRefusal(run('electreTriMultiEvaluator', { ...problem, evaluators: { g1: 'senior' } }), '"g2"');
    await expectRefusal(
      run('electreTriMultiEvaluator', { ...problem, weights: { g1: 1, g2: 0, g3: 1, g4: 0 } }),
      '"junior"',
    );
  });
});

describe('mrSort', () => {
  const vetoes = (rows) => ({ vetoProfiles: { columns: Object.values(rows)[0].map((_, j) => `g${j + 1}`), rows } });

  it('gives the assignments in the test of R MCDA 0.0.24', async () => {
    const rows = numbered([1, 10, 1], [4, 20, 2], [2, 20, 0], [6, 40, 0], [30, 30, 3]);
    const problem = sorting(
      problemOf(rows, { directions: ['min', 'min'], weights: [1, 3, 2] }),
      [7, 25, 2],
      [3, 11, 3],
    );
    const answer = await run('mrSort', {
      ...problem,
      ...vetoes({ b1: [null, null, 0], b2: [9, null, null] }),
      parameters: { lambda: 0.5 },
    });
    expect(answer.assignments).to.deep.equal(categories(3, 2, 1, 1, 1));
  });

  it('stops at the first profile that is not passed, and a value on the veto does not pass', async () => {
    const problem = { ...simple, parameters: { lambda: 0.5 } };
    expect((await run('mrSort', problem)).assignments.a2).to.equal('C3');
    expect((await run('mrSort', { ...problem, ...vetoes({ b1: [null, 1] }) })).assignments.a2).to.equal('C1');
  });

  it('refuses a veto that is no worse than its profile, or that belongs to nothing', async () => {
    await expectRefusal(run('mrSort', { ...simple, ...vetoes({ b2: [null, 6] }) }), '"b2" on "g2"');
    await expectRefusal(run('mrSort', { ...simple, ...vetoes({ b3: [1, 1] }) }), '"b3" is not a profile');
    await expectRefusal(run('mrSort', { ...simple, ...vetoes({ b1: [1, 1, 1] }) }), '"g3"');
    await expectRefusal(run('mrSort', { ...simple, ...vetoes({ b1: ['low', 1] }) }), 'vetoProfiles', '"low"');
  });
});
