import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { methods } from '../../services/methods.js';
import { OrderedInterval, PerformanceTable, run, saw } from '../../src/index.js';
import { documentOf } from '../support/documents.js';
import { expectClose, expectRefusal } from '../support/expect.js';
import { textsOf } from './analysis/problems.js';

// Each alternative is 1 on one criterion, so its score under saw is that criterion's global weight.
const problem = {
  performanceTable: { columns: ['x', 'y', 'z'], rows: { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] } },
  criteriaScales: { x: 'max', y: 'max', z: 'max' },
  criteriaHierarchy: { pair: ['x', 'y'] },
  weights: { pair: 6, z: 4, x: 25, y: 75 },
};
const solve = (more) => run('saw', { ...problem, ...more });
const globalOf = async (more) => (await solve(more)).scores;
const node = (criterion, ...children) => ({ criterion, children });

describe('criteriaHierarchy', () => {
  it('multiplies the local weights down, and needs none for an only child', async () => {
    expectClose(await globalOf(), { x: 0.15, y: 0.45, z: 0.4 });
    const criteriaHierarchy = { goal: ['pair', 'alone'], pair: ['x', 'y'], alone: ['z'] };
    expectClose(await globalOf({ criteriaHierarchy, weights: { pair: 1, alone: 1, x: 1e308, y: 1e308 } }), {
      x: 0.25,
      z: 0.5,
    });
  });

  it('takes weights on the leaves alone as global, and says so', async () => {
    const answer = await solve({ weights: { x: 1, y: 1, z: 2 } });
    expectClose(answer.scores, { x: 0.25, y: 0.25, z: 0.5 });
    expect(textsOf(answer, 'info').join()).to.include('No parent');
  });

  it('drops inactive nodes before it normalises', async () => {
    expectClose(await globalOf({ criteria: ['pair', 'y', 'z'] }), { x: 0, y: 0.6, z: 0.4 });
    const { scores } = saw({
      performanceTable: PerformanceTable.fromRows(['x', 'y', 'z'], Object.entries(problem.performanceTable.rows)),
      criteriaScales: new Map(['x', 'y', 'z'].map((id) => [id, OrderedInterval.newDirection('max')])),
      criteriaHierarchy: [node('pair', node('x'), node('y'))],
      weights: new Map(Object.entries(problem.weights)),
      criteria: [{ id: 'pair', active: false }, { id: 'x' }, { id: 'y' }, { id: 'z' }],
    });
    expectClose([...scores.values()], [0, 0, 1]);
  });

  it('takes a chain of any depth', async () => {
    const chain = Array.from({ length: 20_000 }, (_, k) => [`n${k}`, [`n${k + 1}`]]);
    const criteriaHierarchy = { ...Object.fromEntries(chain), n20000: ['x', 'y'] };
    expectClose(await globalOf({ criteriaHierarchy, weights: { n0: 6, z: 4, x: 1, y: 3 } }), { x: 0.15, y: 0.45 });
  });

  it('names the node at fault', async () => {
    const weighted = (more) => solve({ weights: { ...problem.weights, ...more } });
    await expectRefusal(weighted({ x: null }), '"x" has no weight');
    await expectRefusal(weighted({ pair: -1 }), '"pair" is -1');
    await expectRefusal(weighted({ x: 0, y: 0 }), 'under "pair" are 0');
    await expectRefusal(weighted({ piar: 1 }), '"piar"');
    expectClose((await weighted({ pair: 0, x: 0, y: 0 })).scores, { z: 1 });
    await expectRefusal(solve({ criteriaHierarchy: { z: ['x', 'y'] } }), '"z" has children');
    await expectRefusal(solve({ criteriaHierarchy: { pair: ['x', 'w'] } }), '"w" is not a column');
    await expectRefusal(solve({ criteriaHierarchy: { p: ['q'], q: ['p'] } }), '"p"');
  });

  it('is passed over where it is in an XMCDA problem and does not fit', async () => {
    const parts = [
      ['performanceTable', problem.performanceTable],
      ['criteriaScales', problem.criteriaScales],
      ['criteriaValues', { x: 1, y: 1, z: 2 }],
    ];
    const stray = ['criteriaHierarchy', { pair: ['x', 'w'] }];
    const answer = await run('saw', { problem: documentOf('3.1.0', ...parts, stray) });
    expectClose(answer.scores, { z: 0.5 });
    expect(textsOf(answer, 'warning').join()).to.match(/criteriaHierarchy in problem is ignored.*"w"/);
    await expectRefusal(solve({ criteriaHierarchy: documentOf('3.1.0', stray) }), '"w"');
  });

  it('lets the analyses vary the global weights', async () => {
    const parameters = { method: 'saw', resolution: 0.1 };
    const answer = await run('weightStability', { ...problem, parameters }, { outputs: ['explain'] });
    expectClose(answer.weights, { x: 0.15, y: 0.45, z: 0.4 });
  });

  for (const { name, inputs, example } of methods.filter(
    ({ inputs, example }) => inputs.criteriaHierarchy && example.weights,
  )) {
    const entries = Object.entries(example.weights);
    if (!entries.every(([, weight]) => typeof weight === 'number') || !inputs.performanceTable) continue;
    it(`gives ${name} the global weights`, async () => {
      const total = entries.reduce((sum, [, weight]) => sum + weight, 0);
      const [[first, a], [second, b]] = entries;
      const local = { ...example.weights, both: a + b, [first]: 10 * a, [second]: 10 * b };
      const flat = Object.fromEntries(entries.map(([id, weight]) => [id, weight / total]));
      const answer = await run(name, { ...example, weights: local, criteriaHierarchy: { both: [first, second] } });
      expectClose(answer, { ...(await run(name, { ...example, weights: flat })), messages: answer.messages }, 1e-6);
    });
  }
});

describe('hierarchyRanking', () => {
  const rank = (more, parameters) =>
    run('hierarchyRanking', { ...problem, ...more, parameters: { method: 'saw', ...parameters } });

  it('scores within each node', async () => {
    expectClose(await rank({}, { leaves: true }), {
      nodeScores: {
        columns: ['pair', 'x', 'y', 'z'],
        rows: { x: [0.25, 1, 0, 0], y: [0.75, 0, 1, 0], z: [0, 0, 0, 1] },
      },
      nodeRanks: { rows: { x: [2, 1, 2, 2] } },
      globalWeights: { pair: 0.6, x: 0.15, y: 0.45, z: 0.4 },
    });
  });

  it('gives a parent the sum of its leaves, if it has no weight', async () => {
    expectClose((await rank({ weights: { x: 1, y: 2, z: 7 } })).globalWeights, { pair: 0.3, z: 0.7 });
  });

  it('leaves out a node that cannot be ranked, and what the method does not have', async () => {
    const answer = await rank({ weights: { pair: 0, x: 0, y: 0, z: 1 } });
    expect(textsOf(answer, 'warning').join()).to.include('"pair" is left out');
    const { performanceTable, criteriaHierarchy } = problem;
    const plain = await run('hierarchyRanking', {
      performanceTable,
      criteriaHierarchy,
      parameters: { method: 'laplace' },
    });
    expectClose(plain.nodeScores.rows, { x: [0.5], y: [0.5], z: [0] });
    expect(plain).to.not.have.property('globalWeights');
    await expectRefusal(run('hierarchyRanking', { ...offers, parameters: { method: 'saw' } }), 'criteriaHierarchy');
  });
});

describe('ahp on a hierarchy', () => {
  const comparisons = { columns: ['z', 'y'], rows: { pair: [1.5, null], x: [null, 1 / 3] } };
  const { criteriaHierarchy } = problem;

  it('solves each group of siblings, and ranks on the leaves', async () => {
    const ratios = { x: 1, y: 4, z: 0.25 };
    const alternativesComparisons = Object.entries(ratios).map(([id, ratio]) => ({
      id,
      columns: ['b'],
      rows: { a: [ratio] },
    }));
    expectClose(await run('ahp', { comparisons, criteriaHierarchy, alternativesComparisons }), {
      localWeights: { pair: 0.6, z: 0.4, x: 0.25, y: 0.75 },
      weights: { x: 0.15, y: 0.45, z: 0.4 },
      scores: { a: 0.15 * 0.5 + 0.45 * 0.8 + 0.4 * 0.2 },
      consistencyRatios: { pair: 0, x: 0 },
    });
  });

  it('names the inconsistent group, and a comparison across groups', async () => {
    const cycle = { columns: ['x', 'y', 'z'], rows: { x: [null, 3, null], y: [null, null, 3], z: [3, null, null] } };
    const answer = await run('ahp', { comparisons: cycle, criteriaHierarchy: { goal: ['x', 'y', 'z'] } });
    expect(answer.summary.consistent).to.equal(false);
    expect(textsOf(answer, 'warning').join()).to.include('under "goal"');
    await expectRefusal(run('ahp', { comparisons: cycle, criteriaHierarchy }), '"y"', '"z"', 'siblings');
  });
});
