import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const candidates = {
  performanceTable: { columns: ['exp', 'edu', 'talk', 'team'], rows: { a: [5, 5, 4, 5], b: [3, 5, 5, 3] } },
  targets: { exp: 4, edu: 5, talk: 3, team: 4 },
  factorTypes: { talk: 'secondary', team: 'Secondary' },
  weights: { exp: 60, edu: 40, talk: 70, team: 30 },
};
const match = (parameters, more = {}) => run('profileMatching', { ...candidates, ...more, parameters });

/** One criterion with a target of 0, so that each value is its gap and each score a gap score. */
function onGaps(gaps, parameters, more = {}) {
  const performanceTable = { columns: ['g'], rows: { ...gaps.map((gap) => [gap]) } };
  return run('profileMatching', { performanceTable, targets: { g: 0 }, parameters, ...more });
}
const expectScores = async (answer, scores) => expectClose(Object.values((await answer).scores), scores);

describe('profileMatching', () => {
  it('gives the figures of the two candidates in the README of SwiftProfileMatching', async () => {
    expectClose(await match({}), {
      scores: { a: 4.72, b: 4.41 },
      ranks: { a: 1, b: 2 },
      coreScores: { a: 4.7, b: 4.4 },
      secondaryScores: { a: 4.75, b: 4.425 },
      gaps: { rows: { a: [1, 0, 1, 1], b: [-1, 0, 2, -1] } },
      gapScores: { rows: { a: [4.5, 5, 4.75, 4.75], b: [4, 5, 4.5, 4.25] } },
      messages: [],
    });
  });

  // From here on the figures are worked out from the formulas in the reference entry.
  it('analyses the gap scores', async () => {
    expectClose(await match({ scoreMinimum: 3.75, strengthThreshold: 4.5, scoreFormat: 'percentage' }), {
      strengths: { rows: { a: [1, 1, 1, 1], b: [0, 1, 1, 0] } },
      weaknesses: { rows: { a: [0, 0, 0, 0], b: [1, 0, 0, 1] } },
      influence: { exp: 0.25, edu: 0.625, talk: 0.25, team: 0.25 },
      differentiationPower: { exp: 0.25, edu: 0, talk: 0.125, team: 0.25 },
      zScores: { a: 1, b: -1 },
      formattedScores: { a: '77.6%', b: '52.8%' },
    });
    expectClose(await onGaps([-1, -1 + 1e-12], {}), { zScores: { 0: 0, 1: 0 }, ranks: { 0: 1, 1: 1 } });
  });

  it('scores gaps by each formula', async () => {
    const gaps = [-8, -2, 1e-10, 0.1, 2, 24];
    await expectScores(onGaps(gaps, {}), [0, 3, 5, 4.5, 4, -7]);
    await expectScores(onGaps(gaps, {}, { factorTypes: { g: 'secondary' } }), [0, 3.5, 5, 4.975, 4.5, -1]);
    await expectScores(onGaps(gaps, { gapMethod: 'simple' }), [0, 3, 5, 4.9, 3, 0]);
    const own = { perfectMatchScore: 10, maxScore: 9, exceedsPenalty: 1, belowPenalty: 2 };
    await expectScores(onGaps(gaps, { ...own, gapMethod: 'custom' }), [0, 6, 10, 9, 8, 0]);
    await expectScores(onGaps(gaps, { ...own, gapMethod: 'asymmetric', maxGap: 3 }), [4, 6, 10, 10, 8, 7]);
    await expectScores(onGaps(gaps, { ...own, gapMethod: 'symmetric', maxGap: 1e12 }), [2, 8, 10, 10, 8, 0]);
  });

  it('handles gaps that a table lacks', async () => {
    const gapTables = {
      any: [
        [2, 3],
        [-2, 1],
        [0, 5],
      ],
    };
    const expected = {
      basic: [1, 1, 5, 5, 3, 3],
      nearestNeighbor: [1, 1, 5, 5, 3, 3],
      interpolation: [1, 3, 4, 4, 3, 3],
      threshold: [1, 1, 1, 5, 3, 3],
      defaultValue: [-1, -1, -1, -1, 3, -1],
    };
    for (const [gapHandling, scores] of Object.entries(expected)) {
      const parameters = { gapMethod: 'table', gapHandling, defaultScore: -1 };
      await expectScores(onGaps([-3, -1, -0.5, 1 + 1e-12, 2 - 1e-12, 3], parameters, { gapTables }), scores);
    }
    await expectScores(
      onGaps([0, 1], { gapMethod: 'table', gapHandling: 'defaultValue' }, { gapTables: { g: [[0, 5]] } }),
      [5, 0],
    );
  });

  it('maps the values to 0 … 5, and leaves the targets', async () => {
    const criteriaScales = { exp: { minimum: 0, maximum: 4 } };
    const local = await match({ normalization: 'local' }, { criteriaScales });
    expectClose(local.gaps.rows, { a: [1, -5, -3, 1], b: [-0.25, -5, 2, -4] });
    expectClose((await match({ normalization: 'global' })).gaps.rows, { a: [1, 0, -0.5, 1], b: [-4, 0, 2, -4] });
  });

  it('rounds halves away from 0, and keeps the stars within their number', async () => {
    const labels = async (gaps, parameters) => Object.values((await onGaps(gaps, parameters)).formattedScores);
    expect(await labels([-0.575, -3.995, 12.01, 10.002], {})).to.deep.equal(['4.43', '1.01', '-1.01', '0.00']);
    expect(await labels([0, -3.5, 20], { scoreFormat: 'stars', scoreMaximum: 3, maxStars: 3 })).to.deep.equal([
      '⭐⭐⭐',
      '⭐⭐',
      '',
    ]);
  });

  it('completes the share of a group, and warns of weights that are no percentages', async () => {
    expectClose((await match({ secondaryWeight: 1 })).scores, { a: 4.75, b: 4.425 });
    const weights = { exp: 6, edu: 4, talk: 70, team: 30.01 };
    const { messages } = await match({}, { weights });
    expect(messages.map(({ text }) => text)).to.deep.equal([
      'The weights of the core group sum to 10, not 100; they are divided by their sum.',
    ]);
    expect((await match({ weightCalculation: 'normalized' }, { weights })).messages).to.deep.equal([]);
  });

  it('refuses what it cannot score, by name', async () => {
    await expectRefusal(match({ coreWeight: 0.6, secondaryWeight: 0.399 }), 'coreWeight', 'secondaryWeight');
    await expectRefusal(match({ scoreMinimum: 5 }), 'scoreMinimum', 'scoreMaximum');
    await expectRefusal(match({}, { weights: { exp: 1, edu: 1, talk: 0, team: 0 } }), 'secondary', '"talk"');
    await expectRefusal(match({}, { weights: { exp: 1, edu: -1, talk: 1, team: 0 } }), '"edu"');
    await expectRefusal(match({}, { factorTypes: { talk: 'minor' } }), 'factorTypes', '"talk"', '"minor"');
    await expectRefusal(match({}, { factorTypes: { tlak: 'secondary' } }), '"tlak"');
    const table = (gapTables) => match({ gapMethod: 'table' }, { gapTables });
    await expectRefusal(table(undefined), 'gapTables');
    await expectRefusal(table({ exp: [[0, 5]], edu: [[0, 5]] }), '"talk" has no table');
    await expectRefusal(
      table({
        exp: [
          [0, 5],
          [1e-10, 4],
        ],
      }),
      '"exp"',
      'repeats',
    );
  });
});
