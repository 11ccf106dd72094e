// A reader with the steps and the reference entry must arrive at the scores.
import { expect } from 'chai';
import fc from 'fast-check';
import { offers } from '../../../services/examples.js';
import { run } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';
import { problems } from '../../support/problems.js';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const most = (numbers) => Math.max(...numbers);
const least = (numbers) => Math.min(...numbers);
const zip = (a, b, combine) => a.map((x, k) => combine(x, b[k]));
const cells = (table, change) => table.map((row) => row.map(change));
const columns = (table) => table[0].map((_, j) => table.map((row) => row[j]));
const stretched = (numbers) => numbers.map((x) => (x - least(numbers)) / (most(numbers) - least(numbers)));
const distances = (table, point) => table.map((row) => Math.hypot(...zip(row, point, (x, y) => x - y)));
const net = (matrix) => zip(matrix.map(total), columns(matrix).map(total), (out, into) => out - into);

const x = Object.values(offers.performanceTable.rows);
const w = Object.values(offers.weights);
const directions = Object.values(offers.criteriaScales);
const times = (table) => cells(table, (r, j) => w[j] * r);
const side = (table, direction) => table.map((row) => total(row.filter((_, j) => directions[j] === direction)));

/** The outputs as plain lists and lists of rows. */
async function explain(service, problem) {
  const answer = await run(service, problem, { outputs: ['explain'] });
  return Object.fromEntries(Object.entries(answer).map(([port, value]) => [port, Object.values(value.rows ?? value)]));
}

const weighted = (s) => ({ weighted: times(s.normalized) });
const summed = (s) => ({ ...weighted(s), weightedSums: s.weighted.map(total) });
const powers = (s) => ({ powers: cells(s.normalized, (r, j) => r ** w[j]) });
const twoSided = (s) => ({ ...weighted(s), benefits: side(s.weighted, 'max'), costs: side(s.weighted, 'min') });
const ideal = (s) => ({ idealPoint: columns(s.weighted).map(most) });
const antiIdeal = (s) => ({ antiIdealPoint: columns(s.weighted).map(least) });
const gaps = (s) => ({ ...ideal(s), gaps: cells(s.weighted, (v, j) => s.idealPoint[j] - v) });
const product = (row) => row.reduce((a, b) => a * b);

/** For each service, its outputs as they follow from the earlier ones. */
const derivations = {
  saw: (s) => ({ ...weighted(s), scores: s.weighted.map(total) }),
  wpm: (s) => ({ ...powers(s), scores: s.powers.map(product) }),
  waspas: (s) => ({
    ...summed(s),
    ...powers(s),
    weightedProducts: s.powers.map(product),
    scores: zip(s.weightedSums, s.weightedProducts, (a, b) => (a + b) / 2),
  }),
  topsis: (s) => ({
    ...weighted(s),
    ...ideal(s),
    ...antiIdeal(s),
    idealDistances: distances(s.weighted, s.idealPoint),
    antiIdealDistances: distances(s.weighted, s.antiIdealPoint),
    scores: zip(s.idealDistances, s.antiIdealDistances, (near, far) => far / (near + far)),
  }),
  vikor: (s) => ({
    gaps: times(cells(s.normalized, (r) => 1 - r)),
    groupUtility: s.gaps.map(total),
    individualRegret: s.gaps.map(most),
    scores: zip(stretched(s.groupUtility), stretched(s.individualRegret), (a, b) => (a + b) / 2),
  }),
  aras: (s) => ({ ...summed(s), ...ideal(s), scores: s.weightedSums.map((sum) => sum / total(s.idealPoint)) }),
  cocoso: (s) => {
    const [S, P] = [s.weightedSums, s.powerSums];
    const appraisals = columns([s.shareAppraisals, s.relativeAppraisals, s.balancedAppraisals]);
    return {
      ...summed(s),
      ...powers(s),
      powerSums: s.powers.map(total),
      shareAppraisals: zip(S, P, (a, b) => (a + b) / (total(S) + total(P))),
      relativeAppraisals: zip(S, P, (a, b) => a / least(S) + b / least(P)),
      balancedAppraisals: zip(S, P, (a, b) => (a + b) / (most(S) + most(P))),
      scores: appraisals.map((three) => Math.cbrt(product(three)) + total(three) / 3),
    };
  },
  codas: (s) => ({
    ...weighted(s),
    ...antiIdeal(s),
    antiIdealDistances: distances(s.weighted, s.antiIdealPoint),
    cityBlockDistances: s.weighted.map((row) => total(row) - total(s.antiIdealPoint)),
    scores: s.assessments.map(total),
  }),
  copras: (s) => ({
    ...twoSided(s),
    significances: zip(s.benefits, s.costs, (p, m) => p + total(s.costs) / (m * total(s.costs.map((c) => 1 / c)))),
    scores: s.significances.map((q) => q / most(s.significances)),
  }),
  edas: (s) => {
    const leads = cells(x, (value, j) => (directions[j] === 'max' ? 1 : -1) * (value / s.averagePoint[j] - 1));
    const [P, N] = [s.positiveSums, s.negativeSums];
    return {
      averagePoint: columns(x).map((column) => total(column) / x.length),
      positiveDistances: cells(leads, (d) => Math.max(0, d)),
      negativeDistances: cells(leads, (d) => Math.max(0, -d)),
      positiveSums: times(s.positiveDistances).map(total),
      negativeSums: times(s.negativeDistances).map(total),
      scores: zip(P, N, (p, n) => (p / most(P) + 1 - n / most(N)) / 2),
    };
  },
  gra: (s) => ({
    deviations: cells(s.normalized, (r) => 1 - r),
    coefficients: cells(s.deviations, (d) => 0.5 / (d + 0.5)),
    scores: times(s.coefficients).map(total),
  }),
  lmaw: (s) => ({
    logShares: cells(s.normalized, (r, j) => Math.log1p(r) / total(columns(s.normalized)[j].map(Math.log1p))),
    contributions: cells(s.logShares, (f, j) => (2 * f ** w[j]) / ((2 - f) ** w[j] + f ** w[j])),
    scores: s.contributions.map(total),
  }),
  mabac: (s) => ({
    weighted: times(cells(s.normalized, (r) => 1 + r)),
    borderPoint: columns(s.weighted).map((column) => product(column) ** (1 / x.length)),
    borderDistances: cells(s.weighted, (v, j) => v - s.borderPoint[j]),
    scores: s.borderDistances.map(total),
  }),
  mairca: (s) => ({ weighted: times(cells(s.normalized, (r) => r / x.length)), ...gaps(s), scores: s.gaps.map(total) }),
  marcos: (s) => ({
    ...summed(s),
    ...ideal(s),
    ...antiIdeal(s),
    idealUtilities: s.weightedSums.map((sum) => sum / total(s.idealPoint)),
    antiIdealUtilities: s.weightedSums.map((sum) => sum / total(s.antiIdealPoint)),
    scores: zip(s.idealUtilities, s.antiIdealUtilities, (a, b) => (a + b) / (1 + a / b + b / a)),
  }),
  mooraRatio: (s) => ({ ...twoSided(s), scores: zip(s.benefits, s.costs, (p, m) => p - m) }),
  mooraReference: (s) => ({ ...weighted(s), ...gaps(s), scores: s.gaps.map(most) }),
  moosra: (s) => ({ ...twoSided(s), scores: zip(s.benefits, s.costs, (p, m) => p / m) }),
  ocra: (s) => ({
    ...summed(s),
    minUtilities: side(s.weighted, 'min'),
    maxUtilities: side(s.weighted, 'max'),
    scores: s.weightedSums.map((sum) => sum - least(s.weightedSums)),
  }),
  piv: (s) => ({ ...weighted(s), ...gaps(s), scores: s.gaps.map(total) }),
  psi: (s) => ({
    variations: columns(s.normalized).map((r) => total(r.map((one) => (one - total(r) / r.length) ** 2))),
    weights: s.variations.map((variation) => (1 - variation) / (w.length - total(s.variations))),
    weighted: cells(s.normalized, (r, j) => r * s.weights[j]),
    scores: s.weighted.map(total),
  }),
  rov: (s) => ({
    ...weighted(s),
    maxUtilities: side(s.weighted, 'max'),
    minUtilities: side(s.weighted, 'min'),
    scores: zip(s.maxUtilities, s.minUtilities, (a, b) => (a + b) / 2),
  }),
  todim: (s) => {
    const value = (d, j) => (d > 0 ? Math.sqrt(w[j] * d) : -Math.sqrt(-d / w[j]));
    return {
      contributions: cells(s.normalized, (r, j) => total(s.normalized.map((other) => value(r - other[j], j)))),
      globalValues: s.dominances.map(total),
      scores: stretched(s.contributions.map(total)),
    };
  },
  electreNet: (s) => ({
    ...weighted(s),
    discordance: s.weighted.map((own) =>
      s.weighted.map((other) => {
        const lags = zip(other, own, (a, b) => a - b);
        return own === other ? null : most([0, ...lags]) / most(lags.map(Math.abs));
      }),
    ),
    netConcordance: net(s.concordance),
    netDiscordance: net(s.discordance),
    scores: zip(s.concordanceRanks, s.discordanceRanks, (a, b) => (a + b) / 2),
  }),
  ram: (s) => ({ ...twoSided(s), scores: zip(s.benefits, s.costs, (p, m) => (2 + p) ** (1 / (2 + m))) }),
  cradis: (s) => {
    const belowTop = (row) => total(row.map((v) => most(s.weighted.flat()) - v));
    const aboveBottom = (row) => total(row.map((v) => v - least(s.weighted.flat())));
    return {
      ...weighted(s),
      ...ideal(s),
      idealDeviations: s.weighted.map(belowTop),
      antiIdealDeviations: s.weighted.map(aboveBottom),
      idealUtilities: s.idealDeviations.map((deviation) => belowTop(s.idealPoint) / deviation),
      antiIdealUtilities: s.antiIdealDeviations.map((deviation) => deviation / aboveBottom(s.idealPoint)),
      scores: zip(s.idealUtilities, s.antiIdealUtilities, (a, b) => (a + b) / 2),
    };
  },
  spotis: ({ lowerBounds: lower, upperBounds: upper, ...s }) => ({
    deviations: cells(x, (v, j) => (directions[j] === 'max' ? upper[j] - v : v - lower[j]) / (upper[j] - lower[j])),
    gaps: times(s.deviations),
    scores: s.gaps.map(total),
  }),
  copeland: (s) => ({
    wins: s.margins.map((row) => row.filter((margin) => margin > 0).length),
    losses: s.margins.map((row) => row.filter((margin) => margin < 0).length),
    scores: zip(s.wins, s.losses, (won, lost) => won - lost),
  }),
};

describe('the steps of the scoring methods', () => {
  for (const [service, derive] of Object.entries(derivations)) {
    it(`lead to the scores of ${service}`, async () => {
      const steps = await explain(service, offers);
      expectClose(steps, derive(steps), 1e-12);
    });
  }

  it('lead to the scores of graded todim', async () => {
    const s = await explain('todim', { ...offers, parameters: { variant: 'graded' } });
    expectClose(s, {
      normalized: columns(columns(s.grades).map(stretched)),
      contributions: times(s.normalized),
      globalValues: s.contributions.map(total),
      scores: stretched(s.globalValues),
    });
  });

  const withPairs = problems().filter(({ performanceTable }) => Object.keys(performanceTable.rows).length > 1);
  const forAll = (check, ...others) =>
    fc.assert(fc.asyncProperty(withPairs, ...others, check), { seed: 1, numRuns: 40 });

  it('show that codas, which sorts, adds up the same assessments as a loop over the pairs', () =>
    forAll(
      async (problem, tau) => {
        const s = await explain('codas', { ...problem, parameters: { tau } });
        expectClose(s.scores, s.assessments.map(total));
      },
      fc.constantFrom(0, 0.02, 0.1, 0.25, 2),
    ));

  it('show that each Pareto front follows the last one that dominates it', () =>
    forAll(async (problem) => {
      const s = await explain('nonDominatedSorting', problem);
      const fronts = columns(s.dominances).map((over) => 1 + most(zip(over, s.scores, (flag, front) => flag * front)));
      expect(s.scores).to.deep.equal(fronts);
      expect(s.dominatedCounts).to.deep.equal(s.dominances.map(total));
      expect(s.dominatorCounts).to.deep.equal(columns(s.dominances).map(total));
    }));
});
