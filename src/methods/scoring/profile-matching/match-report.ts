import { withLazy } from '../../../model/lazy.js';
import { parameter, refuseParameter, type Settings } from '../../../model/parameter.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import { perCriterion } from '../../common/aggregation.js';
import type { Bounds } from '../../common/bounds.js';
import type { Ranking } from '../../common/ranking.js';
import { mean, standardDeviation, standardized } from '../../numerics/statistics.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import type { gapParameters } from './gap-scores.js';

export const reportParameters = {
  scoreMinimum: parameter.real('L, the bottom of the score range. It clips no score.').default(0),
  scoreMaximum: parameter
    .real('H, the top of that range; if not given, M under custom, symmetric and asymmetric, else 5.')
    .optional(),
  strengthThreshold: parameter.real('T, the least gap score of a strength; L + 0.8 (H − L) if not given.').optional(),
  scoreFormat: parameter.choice('The form of formattedScores.', ['raw', 'percentage', 'stars']).default('raw'),
  maxStars: parameter.integer('The stars of a score of H.', { minimum: 1, maximum: 100 }).default(5),
};

type ReportSettings = Settings<typeof reportParameters & typeof gapParameters>;

export interface MatchReport {
  readonly strengths: PerformanceTable;
  readonly weaknesses: PerformanceTable;
  readonly influence: Vector;
  readonly differentiationPower: Vector;
  readonly zScores: Vector;
  readonly formattedScores: ReadonlyMap<string, string>;
}

function scoreRange({
  scoreMinimum: lo,
  scoreMaximum,
  gapMethod,
  perfectMatchScore,
  maxScore,
}: ReportSettings): Bounds {
  const ownScale = ['custom', 'symmetric', 'asymmetric'].includes(gapMethod);
  const hi = scoreMaximum ?? (ownScale ? (maxScore ?? perfectMatchScore) : 5);
  if (hi - lo > TOLERANCE) return { lo, hi };
  return refuseParameter('scoreMinimum', `scoreMinimum is ${lo}; expected less than scoreMaximum, ${hi}.`);
}

/** Halves go away from 0, even those that binary fractions hold a little short, as they do 4.425. */
function round(x: number, decimals: number): number {
  const rounded = Math.round((Math.abs(x) + TOLERANCE) * 10 ** decimals) / 10 ** decimals;
  return Number.isFinite(rounded) ? Math.sign(x) * rounded : x;
}

function format(score: number, { lo, hi }: Bounds, { scoreFormat, maxStars }: ReportSettings): string {
  const share = (score - lo) / (hi - lo);
  if (scoreFormat === 'raw') return round(score, 2).toFixed(2);
  if (scoreFormat === 'percentage') return `${round(100 * share, 1).toFixed(1)}%`;
  return '⭐'.repeat(Math.max(0, Math.min(maxStars, round(share * maxStars, 0))));
}

function populationDeviation(numbers: Float64Array): number {
  return standardDeviation(numbers) * Math.sqrt(1 - 1 / numbers.length);
}

/** Adds to a result what its scores and gap scores say of each alternative and criterion. */
export function withReport<R extends Ranking & { readonly gapScores: PerformanceTable }>(
  result: R,
  settings: ReportSettings,
): R & MatchReport {
  const { gapScores, scores } = result;
  const range = scoreRange(settings);
  const { lo, hi } = range;
  const threshold = settings.strengthThreshold ?? lo + 0.8 * (hi - lo);
  const isStrength = (score: number): boolean => score >= threshold - TOLERANCE;
  const marks = (test: (score: number) => boolean): PerformanceTable =>
    gapScores.mapColumns((target, column) => target.set(column.map((score) => Number(test(score)))));
  return withLazy(result, {
    strengths: () => marks(isStrength),
    weaknesses: () => marks((score) => !isStrength(score) && score <= lo + hi - threshold + TOLERANCE),
    influence: () => perCriterion(gapScores, (column) => mean(column.map((score) => Math.abs(score - (lo + hi) / 2)))),
    differentiationPower: () => perCriterion(gapScores, populationDeviation),
    zScores() {
      const varies = populationDeviation(scores.numbers) > TOLERANCE;
      return new Vector(
        scores.ids,
        standardized(scores.numbers).map((gap) => (varies ? gap * Math.sqrt(scores.size) : 0)),
      );
    },
    formattedScores: () => new Map(Array.from(scores, ([id, score]) => [id, format(score, range, settings)])),
  });
}
