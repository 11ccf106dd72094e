import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems } from '../../support/outranking.js';

const cycle = problemOf(numbered([3, 2, 1], [2, 1, 3], [1, 3, 2], [0, 0, 0]));

describe('electre1', () => {
  it('finds the kernel of the example in the user guide of J-Electre 3.0', async () => {
    const rows = numbered(
      [150, 1, 20, 3000],
      [300, 0, 10, 0],
      [250, 0, 10, 2250],
      [110, 1, 20, 2800],
      [120, 1, 50, 1000],
    );
    const parameters = { concordanceThreshold: 0.7, discordanceThreshold: 0.6 };
    const answer = await run('electre1', { ...problemOf(rows, { weights: [2, 1, 5, 3] }), parameters });
    expect(answer).to.deep.include({ kernel: ['a1', 'a5'], dominated: ['a2', 'a3', 'a4'] });
  });

  it('keeps a cycle together and names it', async () => {
    const answer = await run('electre1', {
      ...cycle,
      parameters: { concordanceThreshold: 0.6, discordanceThreshold: 1 },
    });
    expect(answer.kernel).to.deep.equal(['a1', 'a2', 'a3']);
    expect(answer.messages[0].text).to.include('"a1", "a2", "a3" outrank each other');
  });

  it('scales a lead in three ways (derived: a2 leads a1 by 2, where the ranges are 4 and 10, the sums 6 and 10)', async () => {
    const problem = problemOf(numbered([0, 10, 0], [2, 0, 0], [4, 0, 0]));
    for (const [discordanceScale, expected] of Object.entries({ common: 0.2, range: 0.5, shares: 2 / 6 })) {
      const { discordance } = await run('electre1', { ...problem, parameters: { discordanceScale } });
      expectClose(cell(discordance, 'a1', 'a2'), expected);
    }
    const negative = { ...problemOf(numbered([1], [-2])), parameters: { discordanceScale: 'shares' } };
    await expectRefusal(run('electre1', negative), '"a2" has -2 on "g1"');
  });

  it('lets 0.1 + 0.7 reach 0.8', async () => {
    const problem = problemOf(numbered([1, 1, 0], [0, 0, 1]), { weights: [0.1, 0.7, 0.2] });
    const { kernel } = await run('electre1', {
      ...problem,
      parameters: { concordanceThreshold: 0.8, discordanceThreshold: 1 },
    });
    expect(kernel).to.deep.equal(['a1']);
  });
});

describe('electre1v', () => {
  const kernel = async (lead, thresholds) =>
    (
      await run(
        'electre1v',
        problemOf(numbered([1, 0.4], [0, lead]), { weights: [1, 0], thresholds: [{}, thresholds] }),
      )
    ).kernel;

  it('vetoes from a lead of exactly v, even at weight 0, but never without a lead', async () => {
    expect(await kernel(0.7, { veto: 0.3 })).to.deep.equal(['a1', 'a2']);
    expect(await kernel(0.69, { veto: 0.3 })).to.deep.equal(['a1']);
    expect(await kernel(0.4, { veto: 0 })).to.deep.equal(['a1']);
  });

  it('checks the veto only', async () => {
    expect(await kernel(0.5, [7, -1, 0.3])).to.deep.equal(['a1']);
    await expectRefusal(kernel(0.5, { veto: -1 }), '"g2"', '0 or more');
  });
});

describe('electre1s', () => {
  it('finds the kernel that J-Electre 3.0 prints for the cars of Roy and Skalka', async () => {
    const rows = numbered(
      [16000, 201, 8, 40, 5, 378, 31.3],
      [18000, 199, 8, 35, 5, 474, 33],
      [16000, 195, 8, 36, 1, 480, 33.9],
      [18000, 199, 8, 35, 5, 430, 33.1],
      [17000, 191, 8, 34, 1, 430, 34.4],
      [17000, 199, 8, 35, 4, 494, 32],
      [15000, 194, 8, 37, 3, 452, 33.8],
      [18000, 200, 8, 36, 6, 475, 33.8],
      [17000, 209, 7, 37, 3, 440, 30.9],
    );
    const problem = problemOf(rows, {
      weights: [0.3, 0.1, 0.3, 0.1, 0.2, 0.2, 0.1],
      thresholds: [
        [2000, 3000, 3500],
        [2, 5, 7],
        [1, 2, 3],
        [1, 3, 5],
        [1, 2, 6],
        [50, 82, 90],
        [0.1, 0.2, 0.5],
      ],
    });
    const { kernel } = await run('electre1s', { ...problem, parameters: { concordanceThreshold: 0.7, cycles: 'cut' } });
    expect(kernel).to.deep.equal(['a5', 'a8', 'a9']);
  });

  it('tightens the veto (derived: C = 0.7, s = 0.5 and w = 0.1 give η = 0.5, so v = 10 and q = 2 act from 9)', async () => {
    for (const [lead, barred] of [
      [8.9, 0],
      [9, 1],
    ]) {
      const problem = problemOf(numbered([1, 0, 0], [0, 1, lead]), {
        weights: [7, 2, 1],
        thresholds: [{}, {}, [2, 3, 10]],
      });
      const { discordance } = await run('electre1s', { ...problem, parameters: { concordanceThreshold: 0.5 } });
      expect(cell(discordance, 'a1', 'a2')).to.equal(barred);
    }
  });
});

describe('electre2', () => {
  it('gives the orders of pyDecision 4.9.1 for the example of Wang and Triantaphyllou', async () => {
    const rows = numbered(
      [1, 2, 1, 5, 2, 2, 4],
      [3, 5, 3, 5, 3, 3, 3],
      [3, 5, 3, 5, 3, 2, 2],
      [1, 2, 2, 5, 1, 1, 1],
      [1, 1, 3, 5, 4, 1, 5],
    );
    expectClose(
      await run('electre2', problemOf(rows, { weights: [0.078, 0.118, 0.157, 0.314, 0.235, 0.039, 0.059] })),
      {
        descendingRanks: numbered(4, 1, 3, 5, 1),
        ascendingRanks: numbered(4, 1, 2, 5, 2),
      },
    );
  });

  it('draws the classes that the definition draws from its two relations', async () => {
    const parameters = {
      concordanceLow: 0.5,
      concordanceMedium: 0.55,
      concordanceHigh: 0.7,
      discordanceLow: 0.5,
      discordanceHigh: 0.8,
    };
    const top = (set, arc) => {
      const from = (a, seen = new Set([a])) => {
        for (const b of seen) for (const c of set) if (arc(b, c)) seen.add(c);
        return seen;
      };
      const reach = new Map(set.map((a) => [a, from(a)]));
      return set.filter((a) => set.every((b) => !reach.get(b).has(a) || reach.get(a).has(b)));
    };
    await fc.assert(
      fc.asyncProperty(tenthsProblems(10, 2), async (problem) => {
        const answer = await run('electre2', { ...problem, parameters });
        for (const port of ['descendingRanks', 'ascendingRanks']) {
          const down = port === 'descendingRanks';
          const arc = (matrix) => (a, b) => (down ? cell(matrix, a, b) : cell(matrix, b, a));
          const all = Object.keys(problem.performanceTable.rows);
          for (let left = all; left.length > 0;) {
            const drawn = top(top(left, arc(answer.strongOutranking)), arc(answer.weakOutranking));
            const better = down ? all.length - left.length : left.length - drawn.length;
            for (const id of drawn) expect(answer[port][id]).to.equal(1 + better);
            left = left.filter((id) => !drawn.includes(id));
          }
        }
      }),
      { seed: 4, numRuns: 100 },
    );
  });

  it('names both levels that are out of order', async () => {
    await expectRefusal(
      run('electre2', { ...cycle, parameters: { discordanceLow: 0.6 } }),
      'discordanceLow',
      'discordanceHigh',
    );
  });
});

describe('electre3', () => {
  it('gives the distillations of OutrankingTools 1.0 for the example in the user guide of J-Electre', async () => {
    const rows = numbered(
      [8.84, 8.79, 6.43, 6.95],
      [8.57, 8.51, 5.47, 6.91],
      [7.76, 7.75, 5.34, 8.76],
      [7.97, 9.12, 5.93, 8.09],
      [9.03, 8.97, 8.19, 8.1],
      [7.41, 7.87, 6.77, 7.23],
    );
    const problem = problemOf(rows, {
      weights: [0.2754741, 0.2735455, 0.1758277, 0.2221151],
      thresholds: Array(4).fill([0.3, 0.5, 0.7]),
    });
    const answer = await run('electre3', problem);
    expectClose(answer, { descendingRanks: numbered(2, 4, 4, 3, 1, 4), ascendingRanks: numbered(3, 5, 2, 3, 1, 5) });
    // These follow from the two orders.
    expectClose(answer.ranks, numbered(2, 5, 3, 3, 1, 5));
    expect([cell(answer.preferences, 'a1', 'a3'), cell(answer.preferences, 'a3', 'a1')]).to.deep.equal([0, 0]);
    expect(cell(answer.indifferences, 'a2', 'a6')).to.equal(1);
  });

  it('weakens by every discordance above the concordance (derived: 0.5 · 0.4 / 0.5 · 0.2 / 0.5)', async () => {
    const problem = problemOf(numbered([1, 0, 0, 0], [0, 6, 8, 3]), {
      weights: [3, 1, 1, 1],
      thresholds: Array(4).fill([0, 0, 10]),
    });
    expectClose(cell((await run('electre3', problem)).credibility, 'a1', 'a2'), 0.16);
  });

  it('refuses a discrimination threshold that turns negative', async () => {
    await expectRefusal(run('electre3', { ...cycle, parameters: { alpha: -0.4 } }), 'alpha', 'beta');
  });
});

describe('electre4', () => {
  it('gives the five degrees of electre_diviz, and the distillations of ElectreDiviz', async () => {
    const rows = numbered(
      [86.2, 63.8, 65.6, 20],
      [44.5, 64.2, 41.2, 62.8],
      [64.2, 14.5, 52.5, 11.9],
      [78.6, 64.1, 33.6, 51],
      [44.6, 52.6, 54.5, 46.6],
      [88.5, 63.9, 50.3, 48.7],
      [54.7, 81.5, 76, 53.1],
    );
    const problem = problemOf(rows, {
      directions: ['max', 'min', 'min', 'min'],
      thresholds: [
        [7.83, 23.83],
        [6.23, 17.93, 30.33],
        [8.73, 20.33, 37.53],
        [5.53, 18.13, 29.73],
      ],
    });
    expectClose(await run('electre4', problem), {
      credibility: { rows: { a2: [0, null, 0, 0, 0.4, 0, 0.6], a3: [0.8, 0.8, null, 0.6, 1, 0.2, 1] } },
      descendingRanks: numbered(3, 6, 1, 2, 5, 4, 7),
      ascendingRanks: numbered(4, 6, 1, 3, 5, 2, 7),
    });
  });

  it('gives twins 0.6, and vetoes only beyond v', async () => {
    const rows = numbered([1, 0.6], [1, 0.6], [0, 0.9], [0, 0.91]);
    const { credibility } = await run('electre4', problemOf(rows, { thresholds: [{}, { veto: 0.3 }] }));
    expect(credibility.rows.a1).to.deep.equal([null, 0.6, 0.2, 0]);
  });
});
