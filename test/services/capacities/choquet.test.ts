import { expect } from 'chai';
import { xmcda2 } from '../../../services/legacy/examples.js';
import { run } from '../../../src/index.js';
import { coalitionsUpTo } from '../../../src/methods/capacities/capacity.js';
import { randomWeights, seededRandom } from '../../../src/methods/numerics/random.js';
import { randomCapacity, randomTable, termsOf } from '../../support/capacities.js';
import { expectClose } from '../../support/expect.js';
import { documentsFrom, exampleOf, refusalFrom } from '../../support/legacy.js';
import { mapValues } from '../../support/problems.js';

const random = seededRandom(3);

describe('choquet', () => {
  it('is the weighted sum under an additive capacity', async () => {
    for (const n of [2, 5, 20]) {
      const performanceTable = randomTable(random, 6, n);
      const weights = randomWeights(random, n);
      const shares = Object.fromEntries(performanceTable.columns.map((id, j) => [id, weights[j]]));
      const answer = await run('choquet', { performanceTable, singleTerms: mapValues(shares, (x) => 7 * x) });
      expectClose(
        answer.scores,
        mapValues(performanceTable.rows, (row) => row.reduce((sum, x, j) => sum + x * weights[j], 0)),
        1e-12,
      );
      expectClose(answer.shapleyValues, shares, 1e-12);
      expect(answer.summary.orness).to.be.closeTo(0.5, 1e-12);
      expect('entropy' in answer.summary).to.equal(n <= 16);
    }
  });

  it("agrees with Choquet's own formula, on sorted values and the worth of the sets", async () => {
    for (const k of [2, 3, 5]) {
      const performanceTable = randomTable(random, 6, 5);
      const { columns, rows } = performanceTable;
      const setTerms = randomCapacity(random, columns, k);
      const worth = (ids) =>
        setTerms.reduce((sum, { criteria, value }) => sum + (criteria.every((id) => ids.includes(id)) ? value : 0), 0);
      const integral = (row) =>
        row
          .toSorted((a, b) => a - b)
          .reduce((sum, x, p, all) => sum + (x - (all[p - 1] ?? 0)) * worth(columns.filter((_, j) => row[j] >= x)), 0);
      expectClose((await run('choquet', { performanceTable, setTerms })).scores, mapValues(rows, integral), 1e-12);
    }
  });

  it('has the same variance by the short form for pairs as by all gains', async () => {
    const performanceTable = randomTable(random, 2, 5);
    const setTerms = randomCapacity(random, performanceTable.columns, 2);
    const triple = { criteria: ['g0', 'g1', 'g2'], value: 1e-14 };
    const [short, long] = await Promise.all(
      [setTerms, [...setTerms, triple]].map((terms) => run('choquet', { performanceTable, setTerms: terms })),
    );
    expectClose(short.summary, long.summary, 1e-12);
  });

  const pair = (value, back = null) => ({
    columns: ['algebra', 'essay'],
    rows: { algebra: [null, value], essay: [back, null] },
  });
  for (const [what, changes, words] of [
    ['a capacity that is not monotone', { pairTerms: pair(-0.3) }, /not monotone: "essay", added to "algebra"/],
    ['a pair with two values', { pairTerms: pair(0.1, 0.2) }, /0.2 one way and 0.1 the other/],
    [
      'a set on two ports',
      { setTerms: [{ criteria: ['essay'], value: 1 }] },
      /"essay" is given twice, here and on singleTerms/,
    ],
    ['an unknown criterion', { singleTerms: { algebr: 1 } }, /"algebr" is not a criterion/],
    ['a cost', { criteriaScales: { essay: 'min' } }, /"essay" is to be minimised/],
    ['a misspelt cost', { criteriaScales: { esay: 'min' }, parameters: { normalization: 'minMax' } }, /"esay"/],
    ['no capacity', { singleTerms: undefined, pairTerms: undefined }, /there is no capacity/],
  ]) {
    it(`refuses ${what}`, async () =>
      expect(await refusalFrom('choquet', exampleOf('choquet', changes))).to.match(words));
  }
});

describe('choquetInference', () => {
  it('gives the plain mean where nothing is stated', async () => {
    const { singleTerms, summary, messages } = await run('choquetInference', {
      performanceTable: randomTable(random, 3, 4),
      parameters: { additivity: 4 },
    });
    expectClose(Object.values(singleTerms), [0.25, 0.25, 0.25, 0.25], 1e-12);
    expect(messages[0].text).to.include('no statement');
    expect(summary.optimum).to.be.closeTo(0, 1e-12);
  });

  // For a deeper search: RUNS=300 npx mocha test/methods/capacities/choquet.test.ts
  it('restores the ranks of a hidden capacity under each objective, with a model that choquet takes unchanged', async function () {
    this.timeout(0);
    for (let trial = 0; trial < Number(process.env.RUNS ?? 8); trial++) {
      const n = 2 + (trial % 5);
      const additivity = Math.min(n, 1 + (trial % 4));
      const unit = [1, 20, 1000][trial % 3];
      const performanceTable = randomTable(
        random,
        4 + ((trial * 7) % 30),
        n,
        (x) => unit * (trial % 2 ? x : Math.round(3 * x)),
      );
      const hidden = await run('choquet', {
        performanceTable,
        setTerms: randomCapacity(random, performanceTable.columns, additivity),
      });
      const levels = Object.values(hidden.scores).toSorted((a, b) => a - b);
      const epsilon = Math.min(
        ...levels
          .slice(1)
          .map((x, k) => x - levels[k])
          .filter((gap) => gap > 1e-8 * unit),
      );
      if (epsilon < 1e-5 * unit) continue;
      for (const objective of ['minimumVariance', 'maximumMargin', 'leastSquares']) {
        const parameters = { additivity, objective, epsilon };
        const learnt = await run('choquetInference', { performanceTable, referenceRanks: hidden.ranks, parameters });
        for (const [a, rank] of Object.entries(hidden.ranks)) {
          const worse = Object.keys(hidden.ranks).filter((b) => hidden.ranks[b] > rank);
          for (const b of worse)
            expect(learnt.scores[a] - learnt.scores[b], `${trial} ${objective}`).to.be.above(epsilon - 1e-6 * unit);
        }
        if (objective !== 'maximumMargin') expect(learnt.summary.variance).to.be.below(hidden.summary.variance + 1e-6);
        expectClose(
          (await run('choquet', { performanceTable, ...termsOf(learnt) })).scores,
          learnt.scores,
          1e-12 * unit,
        );
      }
      const fitted = await run('choquetInference', {
        performanceTable,
        targetScores: hidden.scores,
        parameters: { additivity },
      });
      expectClose(fitted.scores, hidden.scores, 1e-6 * unit);
    }
  });

  it('fits noisy targets at least as well as any capacity on the way to another', async function () {
    this.timeout(0);
    for (let trial = 0; trial < Number(process.env.RUNS ?? 4); trial++) {
      const performanceTable = randomTable(random, 3 + ((trial * 11) % 40), 5);
      const additivity = 1 + (trial % 4);
      const targetScores = mapValues(performanceTable.rows, () => (trial % 3 ? 1 : 100) * random());
      const { scores } = await run('choquetInference', { performanceTable, targetScores, parameters: { additivity } });
      for (const set of coalitionsUpTo(additivity, 5)) {
        // The minimum and the maximum over a set are capacities, so the squares may not fall towards either.
        for (const extreme of [Math.min, Math.max]) {
          const slopes = Object.entries(performanceTable.rows).map(
            ([id, row]) => (targetScores[id] - scores[id]) * (extreme(...set.map((j) => row[j])) - scores[id]),
          );
          expect(
            slopes.reduce((a, b) => a + b),
            `${trial}`,
          ).to.be.below(trial % 3 ? 1e-6 : 1e-4);
        }
      }
    }
  });

  const performanceTable = { columns: ['x', 'y'], rows: { a: [1, 0], b: [0, 1], c: [0.4, 0.4] } };

  it('takes a column of target scores in a sheet as such, and not as a criterion', async () => {
    const { singleTerms } = await run('choquetInference', {
      problem: 'id,x,y,target score\na,1,0,0.7\nb,0,1,0.3\nc,0.5,0.2,\n',
    });
    expectClose(singleTerms, { x: 0.7, y: 0.3 }, 1e-8);
  });

  it('holds a weak preference with no lead', async () => {
    // c ≥ a leaves a weight of at most 0.4 for x.
    const weakPreferences = { columns: ['a'], rows: { c: [1] } };
    const { singleTerms } = await run('choquetInference', {
      performanceTable,
      weakPreferences,
      parameters: { additivity: 1 },
    });
    expectClose(singleTerms, { x: 0.4, y: 0.6 }, 1e-9);
  });

  for (const additivity of [2, 3]) {
    it(`names the one statement that conflicts with several, at an additivity of ${additivity}`, async () => {
      const text = await refusalFrom('choquetInference', {
        performanceTable: { columns: ['x', 'y', 'z'], rows: { a: [1, 0, 0], b: [0, 1, 0], none: [0, 0, 0] } },
        preferences: { columns: ['a', 'b'], rows: { a: [null, 1] } },
        shapleyBounds: { x: [0, 0] },
        shapleyGaps: { columns: ['y'], rows: { x: [0.1] } },
        parameters: { additivity },
      });
      expect(text).to.include('A smallest set to drop: the Shapley value of x is from 0 to 0. A larger additivity');
    });
  }

  for (const [what, changes, words] of [
    [
      'a cycle',
      { preferences: { columns: ['a', 'b'], rows: { a: [null, 1], b: [1, null] } } },
      /to drop: (a > b|b > a)\./,
    ],
    ['a margin without a preference', { parameters: { objective: 'maximumMargin' } }, /objective/],
    [
      'targets that would go unused',
      { targetScores: { a: 1 }, parameters: { objective: 'minimumVariance' } },
      /objective/,
    ],
    ['bounds out of order', { shapleyBounds: { x: [0.6, 0.2] } }, /"x" are 0.6, 0.2/],
    ['too large an additivity', { parameters: { additivity: 3 } }, /additivity is 3/],
    ['one criterion', { criteria: ['x'] }, /criteria/],
    ['a lead below rounding', { referenceRanks: { a: 1, b: 2 }, parameters: { epsilon: 1e-12 } }, /raise epsilon/],
  ]) {
    it(`refuses ${what}`, async () =>
      expect(await refusalFrom('choquetInference', { performanceTable, ...changes })).to.match(words));
  }
});

describe('owa', () => {
  const performanceTable = randomTable(random, 4, 5);
  const under = (parameters) => run('owa', { performanceTable, parameters });

  it('has the weights of maximum entropy in Fullér and Majlender (2001), for an orness of 0.6', async () => {
    expectClose((await under({ orness: 0.6 })).summary.positionWeights, [0.2884, 0.2353, 0.192, 0.1566, 0.1278], 1e-4);
  });

  it('runs from the minimum, through the mean, to the maximum', async () => {
    const mean = (...row) => row.reduce((a, b) => a + b) / row.length;
    for (const weighting of ['maxEntropy', 'quantifier']) {
      for (const [orness, of] of [
        [0, Math.min],
        [0.5, mean],
        [1, Math.max],
      ]) {
        expectClose(
          (await under({ orness, weighting })).scores,
          mapValues(performanceTable.rows, (row) => of(...row)),
          1e-12,
        );
      }
    }
  });

  it('is the Choquet integral of a symmetric capacity', async () => {
    const setTerms = coalitionsUpTo(2, 5)
      .slice(5)
      .map((set) => ({ criteria: set.map((j) => `g${j}`), value: 1 }));
    // The p-th largest value is the least in p − 1 pairs.
    const [average, integral] = [
      await under({ positionWeights: '0, 1, 2, 3, 4' }),
      await run('choquet', { performanceTable, setTerms }),
    ];
    expectClose(average.scores, integral.scores, 1e-12);
    expect(average.summary.orness).to.be.closeTo(integral.summary.orness, 1e-12);
  });

  it('gives its weights as a label in XMCDA 2.1, which has no lists there', async () => {
    const parameters = xmcda2(
      '<methodParameters><parameter id="positionWeights"><value><label>2 1 1 0 0</label></value></parameter></methodParameters>',
    );
    expect((await documentsFrom('owa', { performanceTable, parameters })).summary).to.include(
      '<label>0.5 0.25 0.25 0 0</label>',
    );
  });

  it('takes either weights or an orness', async () => {
    for (const parameters of [{}, { orness: 0.5, positionWeights: [1, 1, 1, 1, 1] }]) {
      expect(await refusalFrom('owa', { performanceTable, parameters })).to.match(/positionWeights \w+ orness/);
    }
  });
});
