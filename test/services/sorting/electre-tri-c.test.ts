import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems, withTypicalProfiles } from '../../support/outranking.js';

const runs = { seed: 16, numRuns: 30 };
const line = (rows) => ({ columns: ['g1'], rows });
const sort = (more) =>
  run('electreTriC', {
    ...problemOf(numbered([-1], [0], [3], [5], [20])),
    profilesPerformanceTable: line({ high: [10], low: [0], middle: [5] }),
    profilesAssignments: { high: 'C3', low: 'C1', middle: 'C2' },
    categoriesRanks: { C3: 1, C2: 5, C1: 7 },
    ...more,
  });

describe('electreTriC', () => {
  it('gives one who lies between two profiles both categories, and one who equals a profile its own', async () => {
    // Without thresholds σ is 1 or 0, so the likeness of a3 is 0 to all, and each rule goes one category further.
    const answer = await sort({});
    expect(answer.assignments).to.deep.equal({ a1: 'C1', a2: 'C1', a3: ['C1', 'C2'], a4: 'C2', a5: 'C3' });
    expect([answer.descendingAssignments.a3, answer.ascendingAssignments.a3]).to.deep.equal(['C2', 'C1']);
  });

  it('swaps its rules when all directions and the order of the categories are reversed', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4).map(withTypicalProfiles), async (problem) => {
        const reversed = Object.entries(problem.criteriaScales).map(([id, way]) => [id, way === 'max' ? 'min' : 'max']);
        const mirror = { criteriaScales: Object.fromEntries(reversed), categoriesRanks: { C1: 1, C2: 2, C3: 3 } };
        const [one, other] = await Promise.all([problem, { ...problem, ...mirror }].map((p) => run('electreTriC', p)));
        expect(one.descendingAssignments).to.deep.equal(other.ascendingAssignments);
      }),
      runs,
    ));

  it('puts an alternative no lower when it gets better', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(1).map(withTypicalProfiles), fc.nat(2), async (problem, j) => {
        const { columns, rows } = problem.performanceTable;
        const better = rows.a1.with(j, rows.a1[j] + (problem.criteriaScales[columns[j]] === 'max' ? 0.3 : -0.3));
        const answer = await run('electreTriC', {
          ...problem,
          performanceTable: { columns, rows: { ...rows, better } },
        });
        for (const rule of [answer.descendingAssignments, answer.ascendingAssignments])
          expect(rule.better >= rule.a1).to.equal(true);
      }),
      runs,
    ));

  it('warns of profiles that its thresholds cannot tell apart', async () => {
    expect((await sort({})).messages.filter(({ level }) => level === 'warning')).to.deep.equal([]);
    const { messages } = await sort({ criteriaThresholds: { g1: { indifference: 5 } } });
    expect(messages.map(({ text }) => text).join()).to.match(/too close.*"low", "middle", "high"/);
  });

  it('refuses categories and profiles that do not fit together', async () => {
    await expectRefusal(sort({ categoriesRanks: { C3: 1, C2: 1, C1: 2 } }), '"C2"', '"C3"', 'rank');
    await expectRefusal(sort({ categoriesRanks: { C3: 1, C2: 2 } }), '"C1"', 'rank');
    await expectRefusal(sort({ profilesAssignments: { high: 'C3', low: 'C1' } }), '"C2"', 'no profile');
    await expectRefusal(sort({ categoriesRanks: { C3: 2, C2: 1, C1: 3 } }), '"middle"', '"high"', '"g1"');
    await expectRefusal(sort({ profilesPerformanceTable: line({ high: [5], low: [0], middle: [5] }) }), 'equal');
    await expectRefusal(sort({ profilesPerformanceTable: line({ high: [10], low: [0] }) }), '"middle"');
    await expectRefusal(
      sort({ profilesAssignments: undefined, categoriesProfiles: { low: ['C1', 'C2'] } }),
      'electreTri.',
    );
  });

  const head = 'direction,max,max\nweight,1,1\nAlder,3,3\nBirch,9,12';
  const headed = `offer,g1,g2,category\n${head.replaceAll('\n', ',\n')},`;
  const sheets = {
    'a column of categories': `${headed}\nb1,10,10,good\nb2,0,0,poor\nb3,5,5,fair`,
    'rows that only their category marks as profiles': `${headed}\nweak,0,0,poor\nusual,5,5,fair\nstrong,10,10,good`,
    'a list of categories': `offer,g1,g2\n${head}\nb1,0,0\nb2,5,5\nb3,10,10\ncategories (worst first),poor,fair,good`,
    'a table of profiles': `offer,g1,g2\n${head}\n\nProfiles\nprofile,g1,g2,category\nweak,0,0,poor\nusual,5,5,fair\nstrong,10,10,good`,
  };
  it('is simulated and searched from one sheet', async () => {
    for (const problem of [
      sheets['a column of categories'],
      sheets['a list of categories'],
      sheets['a table of profiles'],
    ]) {
      const study = (name, more) => run(name, { problem, parameters: { method: 'electreTriC', ...more } });
      // Birch dominates the fair profile and is incomparable with the good one, under any of the drawn weights.
      const { acceptabilities } = await study('categoryAcceptability', { samples: 5 });
      expect(cell(acceptabilities, 'Birch', 'good')).to.equal(1);
      const { summary } = await study('breakEven', { alternative: 'Birch', category: 'good' });
      expect(summary.met).to.equal(true);
    }
  });

  for (const [layout, problem] of Object.entries(sheets)) {
    it(`reads one sheet with ${layout}`, async () => {
      const { assignments } = await run('electreTriC', { problem });
      expect(assignments).to.deep.equal({ Alder: ['poor', 'fair'], Birch: 'good' });
    });
  }
});
