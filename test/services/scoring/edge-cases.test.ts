// Every expected value here is worked out from the formulas, as the titles and comments say.
import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { problemOf } from '../../support/problems.js';

async function expectScores(service, problem, scores, tolerance = 1e-12) {
  expectClose(Object.values((await run(service, problem)).scores), scores, tolerance, service);
}

const single = (values, direction = 'max', parameters?, weight = 1) =>
  problemOf(Object.fromEntries(values.map((value, i) => ['abcdefgh'[i], [value]])), direction, [weight], parameters);

const AS_GIVEN = { normalizeWeights: false };

describe('the scoring methods on degenerate problems', () => {
  // With weights 3/4 on a max and 1/4 on a min criterion, and every r and u equal to 1.
  const alone = {
    ...{ saw: 1, wpm: 1, waspas: 1, topsis: 0.5, vikor: 0, aras: 1, cocoso: Math.cbrt(2) + 4 / 3, codas: 0, copras: 1 },
    ...{ edas: 0.5, gra: 1, lmaw: 2, mabac: 0, mairca: 0, marcos: 2 / 3, mooraRatio: 0.5, mooraReference: 0 },
    ...{ moosra: 3, ocra: 0, piv: 0, psi: 1, rov: 0.5, todim: 1, nonDominatedSorting: 1, electreNet: 1 },
    ...{ ram: 2.75 ** (1 / 2.25), cradis: 1, spotis: 0, copeland: 0, borda: 9 },
  };
  for (const [service, score] of Object.entries(alone)) {
    it(`${service} scores a single alternative`, () =>
      expectScores(service, problemOf({ a: [7, 2] }, 'max min', [3, 1]), [score]));
  }

  it('drops a criterion of weight 0 before it checks the domain', () =>
    expectScores('saw', problemOf({ a: [1, -1], b: [2, null] }, 'max min', [1, 0]), [0.5, 1]));

  it('wpm gives 0 for a 0 on a max criterion, however light', () =>
    expectScores('wpm', problemOf({ a: [1, 0], b: [1, 1] }, 'max max', [1e308, 1e-320]), [0, 1]));

  it('copras needs no min criterion', () => expectScores('copras', single([1, 4]), [0.25, 1]));

  it('cradis counts 0/0 as 1 for the ideal alternative', () => expectScores('cradis', single([1, 2, 3]), [0, 0.25, 1]));

  it('codas counts a difference of exactly tau, though 0.06 − 0.04 rounds below 0.02', () =>
    // E = T = 0, 0.04, 0.06, 0.5, so each assessment is twice the difference.
    expectScores('codas', single([50, 54, 56, 100]), [-1.2, -0.88, -0.72, 2.8]));

  it('codas leaves out the city-block distance just below tau', () =>
    expectScores('codas', single([3, 4], 'max', { tau: 0.25000001 }), [-0.25, 0.25]));

  it('graded todim rounds halves to even, and turns a min criterion once', async () => {
    const { grades } = await run('todim', single([1, 2, 3, 4], 'min', { variant: 'graded' }), { outputs: ['grades'] });
    expect(grades.rows).to.deep.equal({ a: [10], b: [8], c: [5], d: [2] });
  });

  it('electreNet has no discordance for a dominating or an identical row', async () => {
    const problem = problemOf({ a: [2, 2], b: [1, 2], c: [1, 2] }, 'max max', [1, 1]);
    const { discordance } = await run('electreNet', problem, { outputs: ['discordance'] });
    expect(discordance.rows).to.deep.equal({ a: [null, 0, 0], b: [1, null, 0], c: [1, 0, null] });
  });

  it('spotis takes a bound from the scale where there is one, and refuses a value beyond it', async () => {
    const within = (bounds) => ({ ...single([2, 6]), criteriaScales: { x: { direction: 'max', ...bounds } } });
    await expectScores('spotis', within({ minimum: 0, maximum: 10 }), [0.8, 0.4]);
    await expectScores('spotis', within({ maximum: 10 }), [1, 0.5]);
    await expectRefusal(run('spotis', within({ maximum: 5 })), '"b"', '"x"', 'at most 5');
    await expectRefusal(run('spotis', within({ minimum: 3 })), '"a"', '"x"', 'at least 3');
  });

  describe('the compromise of vikor', () => {
    const verdict = async (problem) => {
      const { summary, compromise } = await run('vikor', problem);
      return [summary.acceptableAdvantage, summary.acceptableStability, compromise.join('')];
    };

    it('is the winner when it leads by exactly 1 / (n − 1), or is alone', async () => {
      expect(await verdict(single([0.4, 0.3, 0.2, 0.1]))).to.deep.equal([true, true, 'a']);
      expect(await verdict(single([1]))).to.deep.equal([true, true, 'a']);
    });

    it('holds all that are closer than that', async () => {
      expect(await verdict(single([9, 8, 6, 0]))).to.deep.equal([false, true, 'ab']);
    });

    it('holds ranks 1 and 2 when the winner is best on neither S nor R', async () => {
      // Gaps in 300ths: S = 81, 80, 120, 200, 300 and R = 41, 80, 40, 100, 100. Q is 0.011, 0.333, 0.091, 0.773, 1.
      const rows = { a: [41, 40, 0], b: [0, 0, 80], c: [40, 40, 40], d: [100, 100, 0] };
      // Ten more like the last bring 1 / (n − 1) down to 0.071.
      for (const id of 'efghijklmno') rows[id] = [100, 100, 100];
      expect(await verdict(problemOf(rows, 'min min min', [1, 1, 1]))).to.deep.equal([true, false, 'ac']);
    });
  });

  const refusals = [
    ['cocoso', 'an alternative that is worst throughout', single([1, 2]), '"a" is worst'],
    ['edas', 'a negative mean', single([1, -3]), 'mean of "x" is -1'],
    ['edas', 'a mean that is above 0 only by rounding', single([0.1, 0.2, -0.3]), 'mean of "x" is 0'],
    ['psi', 'a variation of exactly 1', single([0, 0, 1, 1]), '"x"'],
    ['marcos', 'a 0 on a max criterion', single([0, 1]), '"a" has 0 on "x"'],
    ['ocra', 'a 0 on a max criterion', single([0, 1]), '"a" has 0 on "x"'],
    ['ram', 'a 0 on a min criterion', single([0, 1], 'min'), '"a" has 0 on "x"'],
    ['copras', 'a column of zeros', single([0, 0]), '"x"'],
    ['moosra', 'a table without a max criterion', single([1, 2], 'min'), 'criteriaScales'],
    ['moosra', 'a min criterion of weight 0 as the only one', problemOf({ a: [1, 1] }, 'max min', [1, 0]), 'no min'],
  ];
  for (const [service, title, problem, words] of refusals) {
    it(`${service} refuses ${title}`, () => expectRefusal(run(service, problem), words));
  }
});

describe('the scoring methods on numbers at the limits', () => {
  const close = [1e15, 1e15 + 1, 1e15 + 4];

  it('topsis keeps a small difference between large values', async () => {
    await expectScores('topsis', single(close), [0, 0.25, 1]);
    await expectScores('topsis', single(close, 'min', { normalization: 'sum' }), [1, 0.75, 0]);
  });

  it('lets a light criterion decide beside a heavy constant one', async () => {
    const problem = problemOf({ a: [0.1, 1], b: [0.1, 2], c: [0.1, 3] }, 'max max', [1e300, 1e-300]);
    for (const service of ['topsis', 'edas']) await expectScores(service, problem, [0, 0.5, 1]);
  });

  it('edas finds a mean that lies between two neighbouring numbers', () =>
    expectScores('edas', single([1, 1 + Number.EPSILON]), [0, 1]));

  it('edas is not misled by a constant column whose mean rounds', () =>
    expectScores('edas', single([0.1, 0.1, 0.1]), [0.5, 0.5, 0.5]));

  it('takes a small power of a ratio that underflows', async () => {
    // (1e-600)^0.005 = 1e-3, so cocoso has P = 1 + 1e-3 for b.
    await expectScores('wpm', single([1e-300, 1e300], 'max', AS_GIVEN, 0.005), [1e-3, 1]);
    const problem = problemOf({ a: [0, 1], b: [1e-300, 1], c: [1e300, 1] }, 'max max', [0.005, 1], AS_GIVEN);
    expectClose(await run('cocoso', problem, { outputs: ['powerSums'] }), { powerSums: { b: 1.001 } });
  });

  it('spans a range that overflows', async () => {
    const wide = single([-1.5e308, 0, 1.5e308]);
    await expectScores('rov', wide, [0, 0.25, 0.5]);
    await expectScores('spotis', wide, [1, 0.5, 0]);
    await expectScores('topsis', wide, [0, 0.5, 1]);
  });

  it('electreNet sees a lag that the normalisation would round to 0', async () => {
    const { netDiscordance } = await run('electreNet', single([1e-320, 2e-320, 1e308]));
    expect(netDiscordance).to.deep.equal({ a: 2, b: 0, c: -2 });
  });

  it('borda keeps what is left when huge places cancel', () =>
    expectScores('borda', problemOf({ a: [1e308, 1e308, 1e200, 1, -1e308, -1e308] }, undefined), [1e200]));

  for (const service of ['aras', 'copras', 'cradis', 'edas', 'marcos', 'moosra', 'todim', 'topsis']) {
    it(`${service} depends on the ratios of the weights alone, whatever their size`, async () => {
      const scaled = (unit) =>
        problemOf({ a: [1, 5], b: [2, 7], c: [4, 8] }, 'max min', [3 * unit, 2 * unit], AS_GIVEN);
      const scores = Object.values((await run(service, scaled(1))).scores);
      for (const unit of [5e307, Number.MIN_VALUE]) await expectScores(service, scaled(unit), scores);
    });
  }

  it('names the criterion on which a score overflows', async () => {
    const heavy = problemOf({ a: [1, 1], b: [2, 2] }, 'max max', [1e308, 1.5e308], AS_GIVEN);
    await expectRefusal(run('saw', heavy), '"b" overflows on "y"');
    await expectRefusal(run('ocra', single([1e-300, 1e300])), '"b" overflows on "x"');
    await expectRefusal(run('todim', single([1, 2], 'max', { theta: 1e-320 })), '"x"', 'theta');
  });
});
