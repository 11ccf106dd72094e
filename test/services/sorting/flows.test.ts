import { expect } from 'chai';
import fc from 'fast-check';
import service from '../../../services/sorting/flow-sort.js';
import { draw } from '../../../src/engine/answer/pictures.js';
import { execute } from '../../../src/engine/execute.js';
import { run } from '../../../src/index.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems } from '../../support/outranking.js';

const runs = { seed: 16, numRuns: 30 };
const table = (rows) => ({ columns: Object.values(rows)[0].map((_, j) => `g${j + 1}`), rows });
const categoriesProfiles = { b1: ['C1', 'C2'], b2: ['C2', 'C3'] };

function withLimits(problem) {
  const at = (x) => Object.values(problem.criteriaScales).map((way) => (way === 'max' ? x : 1.2 - x));
  return { ...problem, categoriesProfiles, profilesPerformanceTable: table({ b1: at(0.3), b2: at(0.9) }) };
}

describe('flowSort', () => {
  it('has the flows of promethee2 among the profiles and one alternative, and its net rule lies within both', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4), async (given) => {
        const problem = withLimits(given);
        const [net, both] = await Promise.all(
          ['net', 'both'].map((rule) => run('flowSort', { ...problem, parameters: { rule } })),
        );
        for (const [id, row] of Object.entries(given.performanceTable.rows)) {
          const performanceTable = table({ ...problem.profilesPerformanceTable.rows, [id]: row });
          const { scores } = await run('promethee2', { ...given, performanceTable });
          expectClose(net.scores[id], scores[id]);
          expect(net.assignments[id]).to.equal(
            `C${1 + ['b1', 'b2'].filter((b) => scores[id] >= scores[b] - 1e-9).length}`,
          );
          const [worst, best = worst] = [both.assignments[id]].flat();
          expect(worst <= net.assignments[id] && net.assignments[id] <= best).to.equal(true);
        }
      }),
      runs,
    ));

  // With p = 100 every degree is the lead over 100, so the nearest profile wins.
  const line = {
    ...problemOf(numbered([1], [4], [6], [9]), { thresholds: [{ preference: 100 }] }),
    profilesPerformanceTable: table({ high: [10], low: [0], middle: [5] }),
  };

  it('takes the categories of central profiles from their ids, or from profilesAssignments', async () => {
    const byId = await run('flowSort', { ...line, parameters: { profiles: 'central' } });
    expect(byId.assignments).to.deep.equal({ a1: 'low', a2: 'middle', a3: 'middle', a4: 'high' });
    const named = await run('flowSort', { ...line, profilesAssignments: { low: 'no', middle: 'yes', high: 'yes' } });
    expect(named.assignments).to.deep.equal({ a1: 'no', a2: 'yes', a3: 'yes', a4: 'yes' });
  });

  it('draws central profiles with the categories that they stand for', async function () {
    this.timeout(30_000);
    const inputs = { ...line, profilesAssignments: { low: 'no', high: 'yes' } };
    const { answer } = await execute(service, { inputs }, draw, { limits: defaultLimits });
    expect(answer).to.include('“high”, typical of “yes”').and.include('a4: category yes.');
  });

  it('refuses profiles that do not fit together', async () => {
    const sort = (more) => run('flowSort', { ...line, ...more });
    const profilesAssignments = { low: 'no', high: 'yes' };
    await expectRefusal(sort({}), 'categoriesProfiles', 'central');
    await expectRefusal(sort({ profilesAssignments: { low: 'no', middle: 'yes', high: 'no' } }), '"yes"', '"no"');
    await expectRefusal(sort({ profilesAssignments: { low: ['no', 'yes'], high: 'yes' } }), '"low"', 'one category');
    await expectRefusal(sort({ profilesAssignments, categoriesRanks: { no: 1, yes: 2 } }), 'categoriesRanks');
    await expectRefusal(sort({ profilesAssignments, categoriesProfiles }), 'not both');
    await expectRefusal(
      sort({ profilesAssignments, profilesPerformanceTable: table({ low: [1], high: [1] }) }),
      'equal',
    );
    await expectRefusal(
      sort({ categoriesProfiles: { middle: ['no', 'yes'] }, parameters: { worstProfile: 'high' } }),
      '"high"',
      '"g1"',
    );
  });
});

describe('promSort', () => {
  it('has the flows of promethee2 on all rows, and ends within its first step', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(6), async (given) => {
        const problem = withLimits(given);
        const { assignments, firstAssignments, positiveFlows } = await run('promSort', problem);
        const performanceTable = table({ ...given.performanceTable.rows, ...problem.profilesPerformanceTable.rows });
        expectClose(positiveFlows, (await run('promethee2', { ...given, performanceTable })).positiveFlows);
        for (const id in assignments) expect([firstAssignments[id]].flat()).to.include(assignments[id]);
      }),
      runs,
    ));
});

describe('orderedClustering', () => {
  /** The partition by its definition, measuring every path afresh. */
  function partition(ids, index, most) {
    const arcs = [];
    const depth = (b, length = 1) =>
      length > most
        ? Infinity
        : Math.max(length, ...arcs.filter(([, to]) => to === b).map(([a]) => depth(a, length + 1)));
    const pairs = ids.flatMap((a) => ids.map((b) => [a, b])).filter(([a, b]) => index(a, b) > 1e-9);
    for (const pair of pairs.sort((x, y) => Math.round(1e8 * (index(...y) - index(...x))))) {
      arcs.push(pair);
      if (ids.some((id) => depth(id) > most)) arcs.pop();
    }
    return Object.fromEntries(ids.map((id) => [id, depth(id)]));
  }

  it('partitions as the definition does', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(8, 6), fc.integer({ min: 2, max: 6 }), async (problem, clusters) => {
        const { preferenceIndices: pi } = await run('promethee2', problem);
        const answer = await run('orderedClustering', { ...problem, parameters: { clusters } });
        expect(answer.clusters).to.deep.equal(partition(pi.columns, (a, b) => cell(pi, a, b), clusters));
      }),
      { ...runs, numRuns: 60 },
    ));

  for (const method of ['means', 'medians']) {
    it(`finds groups that lie far apart by ${method}, and leaves no cluster empty`, async () => {
      const apart = problemOf(numbered([1], [50], [2], [99], [3], [0]), { thresholds: [{ preference: 100 }] });
      const { clusters } = await run('orderedClustering', { ...apart, parameters: { method, clusters: 2 } });
      expect([clusters.a1, clusters.a3, clusters.a5, clusters.a6, clusters.a4]).to.deep.equal([2, 2, 2, 2, 1]);
      const alike = await run('orderedClustering', {
        ...problemOf(numbered([1], [1], [1], [1])),
        parameters: { method },
      });
      expect([...new Set(Object.values(alike.clusters))]).to.have.members([1, 2, 3]);
    });
  }
});
