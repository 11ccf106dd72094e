import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { range, requestOf } from '../../support/oracles.js';

// One input of 1 and two outputs. With the share t on the first, the ratios are 1 + 3t, 4 − 3t and 2, and all follows by hand.
const three = requestOf(
  [
    [1, 4, 1],
    [1, 1, 4],
    [1, 2, 2],
  ],
  ['min'],
);
const withOptions = (parameters, more = {}) => run('robustDea', { ...three, parameters, ...more });
const pairsOf = ({ columns, rows }) =>
  Object.entries(rows).flatMap(([a, row]) => columns.flatMap((b, j) => (row[j] === 1 ? `${a} ${b}` : [])));

const tables = fc.array(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 4 }), {
  minLength: 2,
  maxLength: 5,
});
const forAll = (check) =>
  fc.assert(fc.asyncProperty(tables, fc.constantFrom('ratio', 'additive'), check), { seed: 1, numRuns: 8 });

describe('robustDea', () => {
  it('gives the extremes of a problem that can be solved by hand', async () => {
    const answer = await withOptions({ samples: 4000 });
    expectClose(answer.maxEfficiencies, { a1: 1, a2: 1, a3: 0.8 }, 1e-9);
    expectClose(answer.minEfficiencies, { a1: 0.25, a2: 0.25, a3: 0.5 }, 1e-9);
    expectClose(answer.superEfficiencies, { a1: 2, a2: 2, a3: 0.8 }, 1e-9);
    expect([answer.bestRanks, answer.worstRanks]).to.eql([
      { a1: 1, a2: 1, a3: 2 },
      { a1: 3, a2: 3, a3: 3 },
    ]);
    expect(pairsOf(answer.necessary)).to.eql([]);
    // a3 is last for t between 1/3 and 2/3.
    expectClose(
      answer.acceptabilities.rows,
      { a1: [1 / 2, 1 / 6, 1 / 3], a2: [1 / 2, 1 / 6, 1 / 3], a3: [0, 2 / 3, 1 / 3] },
      0.03,
    );
  });

  it("takes a bound on a share as a row, or in XMCDA's form", async () => {
    const row = { weightConstraints: { columns: ['c2', 'atLeast'], rows: { k: [1, 0.75] } } };
    const linear = { criteriaLinearConstraints: [{ coefficients: { c2: 1 }, operator: 'geq', rhs: 0.75 }] };
    for (const constraints of [row, linear]) {
      const answer = await withOptions({ results: 'efficiencies relations' }, constraints);
      expectClose(answer.maxEfficiencies, { a1: 1, a2: 1.75 / 3.25, a3: 2 / 3.25 }, 1e-9);
      expect(pairsOf(answer.necessary)).to.have.members(['a1 a2', 'a1 a3', 'a3 a2']);
    }
  });

  it('ranks units of very different sizes as it ranks those of one size', async () => {
    const sized = requestOf(
      [
        [1e5, 4e5, 1e5],
        [1, 1, 4],
        [1e-3, 2e-3, 2e-3],
      ],
      ['min'],
    );
    const { bestRanks, worstRanks } = await withOptions({ results: 'extremeRanks' }, sized);
    expect([bestRanks, worstRanks]).to.eql([
      { a1: 1, a2: 1, a3: 2 },
      { a1: 3, a2: 3, a3: 3 },
    ]);
  });

  it('leaves out an unbounded super-efficiency, and says so', async () => {
    const { superEfficiencies, messages } = await withOptions(
      { results: 'efficiencies' },
      requestOf(
        [
          [1, 1, 1],
          [1, 2, 0],
        ],
        ['min'],
      ),
    );
    expectClose(superEfficiencies, { a2: 2 }, 1e-9);
    expect(messages[0].text).to.include('"a1"');
  });

  it('has the scores of dea as its greatest efficiencies', () =>
    forAll(async (rows) => {
      const request = requestOf(rows, ['min', 'min']);
      const { maxEfficiencies } = await run('robustDea', request, { outputs: ['maxEfficiencies'] });
      expectClose(maxEfficiencies, (await run('dea', request)).scores, 1e-7);
    }));

  it('draws only what its exact results allow', () =>
    forAll(async (rows, model) => {
      const answer = await run('robustDea', {
        ...requestOf(rows, ['min', 'min']),
        parameters: { model, samples: 200 },
      });
      expect(pairsOf(answer.possible)).to.include.members(pairsOf(answer.necessary));
      expect(pairsOf(answer.pairwiseShares)).to.include.members(pairsOf(answer.necessary));
      for (const [id, shares] of Object.entries(answer.acceptabilities.rows)) {
        expect(answer.meanEfficiencies[id]).to.be.within(
          answer.minEfficiencies[id] - 1e-9,
          answer.maxEfficiencies[id] + 1e-9,
        );
        for (const k of range(rows.length).filter((place) => shares[place] > 0))
          expect(k + 1).to.be.within(answer.bestRanks[id], answer.worstRanks[id]);
        for (const row of [shares, answer.efficiencyDistribution.rows[id]])
          expect(row.reduce((sum, share) => sum + share)).to.be.closeTo(1, 1e-9);
      }
    }));

  it('narrows no range by an interval, and widens none by a constraint', () =>
    forAll(async (rows, model) => {
      const request = {
        ...requestOf(rows, ['min', 'min']),
        criteriaScales: Object.fromEntries(
          ['min', 'min', 'max', 'max'].map((direction, j) => [`c${j + 1}`, { direction, minimum: 0, maximum: 10 }]),
        ),
      };
      const solve = (parameters, more) =>
        run('robustDea', {
          ...request,
          ...more,
          parameters: { model, results: 'efficiencies extremeRanks', ...parameters },
        });
      const weightConstraints = { columns: ['c3', 'c4', 'atLeast'], rows: { k: [1, -2, 0] } };
      const nested = [await solve({}, { weightConstraints }), await solve(), await solve({ performanceSpread: 0.1 })];
      for (const [inner, outer] of [nested.slice(0, 2), nested.slice(1)]) {
        for (const id of Object.keys(inner.bestRanks)) {
          for (const port of ['minEfficiencies', 'bestRanks'])
            expect(inner[port][id], port).to.be.at.least(outer[port][id] - 1e-8);
          for (const port of ['maxEfficiencies', 'worstRanks'])
            expect(inner[port][id], port).to.be.at.most(outer[port][id] + 1e-8);
        }
      }
    }));

  it('names the place of what it refuses', async () => {
    const constraint = (columns, row) => withOptions({}, { weightConstraints: { columns, rows: { k: row } } });
    await expectRefusal(constraint(['c2'], [1]), '"k"', 'no bound');
    await expectRefusal(constraint(['c22', 'atMost'], [1, 0]), '"k"', '"c22"');
    await expectRefusal(constraint(['c1', 'c2', 'atMost'], [1, 1, 0]), '"k"', 'inputs and outputs');
    await expectRefusal(constraint(['c2', 'c3', 'atMost'], [1, 1, 0]), 'leave no weights');
    await expectRefusal(
      withOptions({}, { upperPerformanceTable: { columns: ['c2'], rows: { a1: [3] } } }),
      '"a1"',
      '"c2"',
    );
    await expectRefusal(
      withOptions(
        { model: 'additive' },
        {
          valueFunctions: {
            c2: [
              [0, 0],
              [3, 1],
            ],
          },
        },
      ),
      '"a1"',
      '0 to 3',
    );
    await expectRefusal(withOptions({ ordinalCriteria: 'c9' }), '"c9"');
    await expectRefusal(withOptions({}, { alternatives: ['a1'] }), 'two or more');
  });

  it('agrees with the old services, of each family', async () => {
    const { performanceTable, criteriaScales } = three;
    const old = { units: ['a1', 'a2', 'a3'], performanceTable, inputsOutputsScales: criteriaScales };
    const requests = {
      'DEACCREfficiency-PUT': old,
      'ImpreciseDEA-CCR_efficiencies-PUT': old,
      'HierarchicalDEA-CCR_efficiencies-PUT': { units: old.units, performanceTable, hierarchy: { all: ['c2', 'c3'] } },
    };
    const ours = await withOptions({ results: 'efficiencies' });
    for (const [name, request] of Object.entries(requests)) {
      const { minEfficiency, maxEfficiency } = await run(name, request);
      expectClose([minEfficiency, maxEfficiency], [ours.minEfficiencies, ours.maxEfficiencies], 1e-9, name);
    }
  });
});
