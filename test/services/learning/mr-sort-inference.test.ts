import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { randomIndex, seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { range, total } from '../../support/oracles.js';
import { randomTable } from '../../support/ordinal-regression.js';

const categories = ['poor', 'fair', 'good'];
const categoriesRanks = { good: 1, fair: 2, poor: 3 };

/** Up to order, every majority rule on three criteria has weights from 0 to 2 and a whole quota of half or more. */
const RULES = range(27)
  .map((k) => [k % 3, Math.floor(k / 3) % 3, Math.floor(k / 9)])
  .concat([
    [3, 1, 1],
    [1, 3, 1],
    [1, 1, 3],
  ])
  .flatMap((weights) =>
    range(7)
      .filter((quota) => quota > 0 && 2 * quota >= total(weights) && quota <= total(weights))
      .map((quota) => [weights, quota]),
  );

const levelOf = (gains, profiles, [weights, quota]) =>
  profiles.filter((profile) => total(weights.filter((_, j) => gains[j] >= profile[j])) >= quota).length;
const gainsOf = (row) => row.map((x, j) => (j % 2 ? 5 - x : x));

async function learnt(problem) {
  const answer = await run('mrSortInference', problem);
  const { weights, categoriesProfiles, profilesPerformanceTable, parameters, modelAssignments } = answer;
  const { performanceTable, criteriaScales } = problem;
  const applied = await run('mrSort', {
    performanceTable,
    criteriaScales,
    weights,
    categoriesProfiles,
    profilesPerformanceTable,
    parameters,
  });
  expect(applied.assignments).to.eql(modelAssignments);
  expectClose(total(Object.values(weights)), 1);
  const restored = Object.keys(problem.assignments).filter((id) => modelAssignments[id] === problem.assignments[id]);
  expect(answer.restoredAlternatives).to.have.members(restored);
  return answer;
}

describe('mrSortInference', () => {
  for (const seed of range(3)) {
    const { ids, table } = randomTable(seed, 10);
    const random = seededRandom(seed);
    const levels = ids.map(() => randomIndex(random, 2));
    const assignments = Object.fromEntries(ids.map((id, i) => [id, categories[levels[i]]]));
    const gains = ids.map((id) => gainsOf(table.performanceTable.rows[id]));
    const profiles = range(7 ** 3).map((k) => [k % 7, Math.floor(k / 7) % 7, Math.floor(k / 49)]);
    const most = (candidates, rules) =>
      Math.max(
        ...candidates.map((profile) =>
          Math.max(
            ...rules.map((rule) => gains.filter((one, i) => levelOf(one, [profile], rule) === levels[i]).length),
          ),
        ),
      );
    const two = { categoriesRanks: { fair: 1, poor: 2 } };
    const parts = {
      nothing: [two, () => most(profiles, RULES)],
      weights: [
        { ...two, weights: { g0: 2, g1: 1, g2: 1 }, parameters: { lambda: 0.75 } },
        () => most(profiles, [[[2, 1, 1], 3]]),
      ],
      profiles: [
        {
          categoriesProfiles: { limit: ['poor', 'fair'] },
          profilesPerformanceTable: { columns: ['g0', 'g1', 'g2'], rows: { limit: [2.5, 2, 3] } },
        },
        () => most([[2.5, 3, 3]], RULES),
      ],
    };
    for (const [part, [given, optimum]] of Object.entries(parts)) {
      it(`restores as many random examples as the best of all rules, given ${part}, on table ${seed}`, async () => {
        const parameters = { ...given.parameters, maxGenerations: 1 };
        const { summary } = await learnt({ ...table, assignments, ...given, parameters });
        expectClose(summary, { restored: optimum(), optimal: true });
      });
    }
  }

  it('finds a hidden rule again by the heuristic, the same for the same seed', async () => {
    const { ids, table } = randomTable(1, 150, 5);
    const hidden = (id) =>
      levelOf(
        gainsOf(table.performanceTable.rows[id]),
        [
          [1, 2, 2, 1, 3],
          [3, 4, 3, 3, 4],
        ],
        [[3, 2, 2, 1, 1], 6],
      );
    const problem = {
      ...table,
      categoriesRanks,
      assignments: Object.fromEntries(ids.map((id) => [id, categories[hidden(id)]])),
      parameters: { timeLimit: 600 },
    };
    const answer = await learnt(problem);
    expectClose(answer.summary, { restored: 150, accuracy: 1, optimal: true });
    expect(await learnt(problem)).to.eql(answer);
  });

  const table = { performanceTable: { columns: ['x'], rows: { b1: [1], b: [3] } }, criteriaScales: { x: 'max' } };

  it('puts a profile that nothing reaches beyond the best, under an id of its own', async () => {
    const answer = await learnt({
      ...table,
      categoriesRanks: { good: 1, poor: 2 },
      assignments: { b1: 'poor', b: 'poor' },
    });
    expectClose(answer.profilesPerformanceTable.rows, { b1_: [3.02] });
  });

  it('gives its best model, and says so, when the time is up', async () => {
    const assignments = { b1: 'good', b: 'poor' };
    const { summary, messages } = await learnt({
      ...table,
      categoriesRanks,
      assignments,
      parameters: { timeLimit: 1e-9 },
    });
    expect(summary.optimal).to.equal(false);
    expect(messages[0].text).to.include('a better model may exist');
  });

  const refusals = [
    [{ weights: { x: 1 } }, 'lambda'],
    [{ parameters: { lambda: 0.6 } }, 'weights'],
    [{ categoriesProfiles: { p: ['poor', 'good'] } }, 'profilesPerformanceTable'],
    [{ assignments: { b: ['poor', 'good'] } }, '"b"', 'interval'],
    [{ assignments: {} }, 'no example'],
    [{ categoriesRanks: undefined }, 'categoriesRanks'],
  ];
  for (const [change, ...words] of refusals) {
    it(`refuses ${JSON.stringify(change)}`, () =>
      expectRefusal(
        run('mrSortInference', { ...table, categoriesRanks, assignments: { b: 'good' }, ...change }),
        ...words,
      ));
  }
});
