import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom, shuffle } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { optimumOf, range, total } from '../../support/oracles.js';
import { cell, orderedPairs, randomTable, relationOf, segment } from '../../support/ordinal-regression.js';

const rank = (problem, results, parameters = {}) =>
  run('robustRanking', { ...problem, parameters: { results, ...parameters } });
const straight = { breakpoints: 2, epsilon: 0.01 };

/** The least U(a) − U(b), by the programme of the UTA-GMS paper: an unknown for the value of each performance. */
function leastDifference({ performanceTable: { columns, rows }, criteriaScales }, preferences, epsilon, [a, b]) {
  const ladders = columns.map((id, j) =>
    [...new Set(Object.values(rows).map((row) => row[j]))].sort((x, y) =>
      criteriaScales[id] === 'max' ? x - y : y - x,
    ),
  );
  const lead = (c, d) =>
    columns
      .flatMap((_, j) => (rows[c][j] === rows[d][j] ? [] : `+ u${j}_${rows[c][j]} - u${j}_${rows[d][j]}`))
      .join(' ');
  return optimumOf(lead(a, b), [
    ...ladders.flatMap((xs, j) =>
      xs.map((x, k) => (k === 0 ? `u${j}_${x} = 0` : `u${j}_${x} - u${j}_${xs[k - 1]} >= 0`)),
    ),
    `${ladders.map((xs, j) => `u${j}_${xs.at(-1)}`).join(' + ')} = 1`,
    ...preferences.map(([c, d]) => `${lead(c, d)} >= ${epsilon}`),
  ]);
}

describe('robustRanking', () => {
  describe('on a segment of models, worked out by hand', () => {
    // wide > tall leaves w from 0.505 to 1.
    const problem = { ...segment, preferences: relationOf([['wide', 'tall']]) };

    it('gives the differences, the extreme ranks and the shortfalls', async () => {
      const answer = await rank({ ...problem, targetRanks: { small: 2 } }, ['differences', 'extremeRanks'], straight);
      expectClose(cell(answer.leastDifferences, 'wide', 'square'), -0.095);
      expectClose(cell(answer.leastDifferences, 'tall', 'small'), -0.2);
      expectClose(answer.bestRanks, { tall: 3, square: 1, small: 3, wide: 1 });
      expectClose(answer.worstRanks, { tall: 4, square: 2, small: 4, wide: 2 });
      // The second of the others is min(w, 0.6).
      expectClose(answer.shortfalls.rows.small, [0.505 - 0.3485, 0.4 - 0.01]);
    });

    it('gives the centre, where 1/w + 1/(w − 0.505) = 1/(1 − w)', async () => {
      const { scores } = await rank(problem, 'representative', { ...straight, representative: 'centre' });
      expectClose(scores.wide, (3.01 + Math.sqrt(3.01 ** 2 - 12 * 0.505)) / 6, 1e-7);
    });

    it('gives each rank the share of its part of the segment, and keeps only the draws that meet a requirement', async () => {
      const all = await rank(problem, 'acceptabilities', straight);
      expectClose(all.acceptabilities.rows.square, [0.095 / 0.495, 0.4 / 0.495, 0, 0], 0.02);
      const first = await rank({ ...problem, rankRequirements: { wide: 1 } }, 'acceptabilities', straight);
      expectClose(cell(first.pairwiseShares, 'tall', 'small'), (5 / 7 - 0.6) / 0.4, 0.02);
    });

    it('reads an intensity: square leads small by 0.1 + 0.3w, and wide leads tall by 2w − 1', async () => {
      const intensities = { same: ['square', 'small', '=', 'wide', 'tall'] };
      expectClose((await rank({ ...segment, intensities }, 'representative', straight)).scores.wide, 1.1 / 1.7, 1e-7);
    });
  });

  for (const seed of range(4)) {
    const { ids, table } = randomTable(seed);
    const pairs = [
      [ids[0], ids[2]],
      [ids[3], ids[5]],
      [ids[2], ids[3]],
    ];
    const problemOf = (count) => ({ ...table, preferences: relationOf(pairs.slice(0, count)) });
    const epsilon = 0.001;

    it(`agrees with one programme a pair, on table ${seed}`, async () => {
      const { necessary, possible } = await rank(problemOf(3), 'relations', { epsilon });
      const { leastDifferences } = await rank(problemOf(3), 'differences', { epsilon });
      for (const [a, b] of orderedPairs(ids)) {
        const least = await leastDifference(table, pairs, epsilon, [a, b]);
        expectClose(cell(leastDifferences, a, b), least, 1e-7);
        expect([cell(necessary, a, b), cell(possible, b, a)]).to.eql([+(least > 1e-7 - epsilon), +(least <= 1e-7)]);
      }
    });

    it(`keeps the invariants of the field, on table ${seed}`, async () => {
      const groups = ['relations', 'extremeRanks', 'representative', 'acceptabilities'];
      const settings = {
        epsilon: 1e-6,
        samples: 300,
        strict: seed % 2 === 1,
        representative: seed < 2 ? 'iterative' : 'compromise',
      };
      const [loose, tight] = [await rank(problemOf(2), groups, settings), await rank(problemOf(3), groups, settings)];
      const { necessary, possible, bestRanks, worstRanks, acceptabilities, pairwiseShares, scores, summary } = tight;
      const leads = { far: [], near: [0] };
      for (const [a, b] of orderedPairs(ids)) {
        expect(cell(necessary, a, b)).to.be.within(cell(loose.necessary, a, b), cell(possible, a, b));
        expect(cell(possible, a, b)).to.be.at.most(cell(loose.possible, a, b));
        expect(cell(pairwiseShares, a, b)).to.be.within(cell(necessary, a, b), cell(possible, a, b));
        const order = cell(necessary, a, b) - cell(necessary, b, a);
        if (order >= 0) leads[order > 0 ? 'far' : 'near'].push(scores[a] - scores[b]);
      }
      expectClose(summary.margin, Math.min(...leads.far) - Math.max(...leads.near), 1e-7);
      for (const id of ids) {
        expect(bestRanks[id]).to.be.within(loose.bestRanks[id], worstRanks[id]);
        expect(worstRanks[id]).to.be.at.most(loose.worstRanks[id]);
        expectClose(total(acceptabilities.rows[id].slice(bestRanks[id] - 1, worstRanks[id])), 1);
      }
      const applied = await run('maut', {
        performanceTable: table.performanceTable,
        valueFunctions: tight.valueFunctions,
      });
      expectClose(applied.scores, scores, 1e-9);
    });
  }

  it('lists statements to drop from forty at random, without which the rest are consistent', async () => {
    const { ids, table } = randomTable(7, 20, 5);
    const pairs = shuffle(seededRandom(1), orderedPairs(ids)).slice(0, 40);
    const stating = (some) => rank({ ...table, preferences: relationOf(some) }, 'relations', { breakpoints: 3 });
    const { message } = await expectRefusal(stating(pairs), 'inconsistent');
    await stating(pairs.filter(([a, b]) => !new RegExp(` ${a} > ${b}[;.]`).test(message)));
  });

  it('computes what outputs names, in place of results', async () => {
    expect(await run('robustRanking', segment)).to.have.keys('necessary', 'possible', 'messages');
    expect(await run('robustRanking', segment, { outputs: ['bestRanks'] })).to.have.keys('bestRanks', 'messages');
  });

  it('warns of a constant criterion, and gives it no function', async () => {
    const performanceTable = { columns: ['x', 'y'], rows: { a: [1, 3], b: [2, 3] } };
    const { valueFunctions, messages } = await rank({ ...segment, performanceTable }, 'representative');
    expect(valueFunctions).to.eql({
      x: [
        [1, 0],
        [2, 1],
      ],
    });
    expect(messages[0].text).to.include('"y"');
  });

  const refusals = [
    [
      {
        preferences: relationOf([
          ['small', 'square'],
          ['wide', 'tall'],
        ]),
      },
      {},
      'inconsistent',
      'drop: small > square.',
    ],
    [{ rankRequirements: { small: 1, wide: [1, 3] } }, {}, 'inconsistent', 'drop: rank of small.'],
    [{ rankRequirements: { small: [3, 2] } }, {}, '"small"', '3, 2'],
    [{ intensities: { odd: ['wide', 'tall', '>', 'square', 'small', 'z'] } }, {}, '"odd"', '"z"'],
    [{ targetRanks: { small: 4 } }, {}, '"small"', '1 to 3'],
    [{ criteriaBreakpoints: { x: 1 } }, {}, '"x"'],
    [{}, { strict: true, epsilon: 0.2 }, 'epsilon', '6 steps'],
    [{}, { results: 'relation' }, '"relation"', 'relations'],
    [{ rankRequirements: { wide: 1 } }, { results: 'representative', representative: 'centre' }, 'rank of wide'],
    [
      { rankRequirements: { wide: 1 }, intensities: { flat: ['square', 'wide', '>=', 'tall', 'tall'] } },
      straight,
      'inconsistent',
    ],
  ];
  for (const [statements, parameters, ...words] of refusals) {
    it(`refuses ${JSON.stringify({ ...statements, ...parameters })}`, () =>
      expectRefusal(run('robustRanking', { ...segment, ...statements, parameters }), ...words));
  }
});
