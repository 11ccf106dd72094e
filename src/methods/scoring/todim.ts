import { InvalidInputError, quote } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rowSums, weigh } from '../common/aggregation.js';
import { countBelow, firstOverflow, stretch } from '../numerics/arithmetic.js';
import { type DecisionMatrix, decisionMatrix, normalizeWeights, relativeWeights } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import { undirected, type WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { type Matrix, pairTable } from '../common/relations.js';
import { sum } from '../numerics/statistics.js';
import { mapStandings } from './standings.js';
import type { NormalizedRanking } from './steps.js';

export const todimParameters = {
  variant: parameter
    .choice('Gains and losses as in prospect theory, or a weighted sum of grades as in JMcDM.', ['prospect', 'graded'])
    .default('prospect'),
  theta: parameter
    .real('The attenuation of losses, under prospect: the larger, the less they count.', { above: 0 })
    .default(1),
  normalizeWeights,
};

export interface TodimResult extends NormalizedRanking {
  /** Under `graded` only. */
  readonly grades: PerformanceTable | undefined;
  /** Under `prospect` only. */
  readonly dominances: Matrix | undefined;
  readonly contributions: PerformanceTable;
  readonly globalValues: Vector;
}

/** Writes for each alternative the `value` of two sums of √d: over its leads d on the others, and over its lags. */
function addUpProspects(target: Float64Array, r: Float64Array, value: (gains: number, losses: number) => number): void {
  const n = r.length;
  const sorted = r.toSorted();
  const sums = new Float64Array(n);
  // In sorted order the sign of a difference is known, so one root serves both alternatives of a pair.
  for (let low = 0; low < n; low++) {
    const own = sorted[low];
    let losses = 0;
    for (let high = low + 1; high < n; high++) {
      const root = Math.sqrt(sorted[high] - own);
      sums[high] += root;
      losses += root;
    }
    sums[low] = value(sums[low], losses);
  }
  for (let i = 0; i < n; i++) target[i] = sums[countBelow(sorted, r[i])];
}

function prospect(matrix: DecisionMatrix, theta: number): TodimResult {
  const { table, givenWeights } = matrix;
  const { alternatives, criteria } = table;
  const { relative, heaviest } = relativeWeights(matrix);
  // √p from the roots of the weights, since p itself may underflow.
  const rootOfTotal = Math.sqrt(givenWeights[heaviest]) * Math.sqrt(sum(relative));
  const roots = givenWeights.map((weight) => Math.sqrt(weight) / rootOfTotal);
  const valueOn = (j: number, gains: number, losses: number): number => gains * roots[j] - losses / theta / roots[j];

  // Only differences of r count, and its gaps to the worst value keep more of their digits.
  const leads = gapsTo('worst', matrix, 'sum');
  const contributions = leads.mapColumns((target, r, j) => {
    addUpProspects(target, r, (gains, losses) => valueOn(j, gains, losses));
    if (firstOverflow(target) < 0) return;
    throw new InvalidInputError(`the losses on ${quote(criteria[j])} overflow; its weight or theta is too small.`);
  });
  const dominance = (i: number, k: number): number =>
    criteria.reduce((total, _, j) => {
      const d = leads.at(i, j) - leads.at(k, j);
      return total + valueOn(j, Math.sqrt(Math.max(0, d)), Math.sqrt(Math.max(0, -d)));
    }, 0);

  const totals = rowSums(contributions);
  return withLazy(ranking(alternatives, stretch(totals, 1), 'higher'), {
    grades: () => undefined,
    normalized: () => normalize(matrix, 'sum'),
    dominances: () => pairTable(alternatives, dominance),
    contributions: () => contributions,
    globalValues: () => new Vector(alternatives, totals),
  });
}

function roundHalfToEven(x: number): number {
  return x % 1 === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

function graded(matrix: DecisionMatrix): TodimResult {
  const { table, weights } = matrix;
  const { alternatives } = table;
  const n = alternatives.length;
  const grades = mapStandings(matrix, (better) => roundHalfToEven((10 * (n - better)) / n));
  const directed = undirected(grades);
  // A constant criterion adds the same to every total, and is left out so that its rounding cannot blur the others.
  const totals = rowSums(gapsTo('worst', directed, 'minMax'), weights);
  return withLazy(ranking(alternatives, stretch(totals, 1), 'higher'), {
    grades: () => grades,
    normalized: () => normalize(directed, 'minMax'),
    dominances: () => undefined,
    contributions: () => weigh(normalize(directed, 'minMax'), weights),
    globalValues: () => new Vector(alternatives, rowSums(normalize(directed, 'minMax'), weights)),
  });
}

/**
 * TODIM (Gomes and Rangel 2009): gains over the other alternatives less amplified losses, stretched from 0 to 1; higher
 * is better. Where all totals are equal, as for a single alternative, all score 1.
 */
export function todim(problem: WeightedProblem, options?: Options<typeof todimParameters>): TodimResult {
  const settings = settle(todimParameters, options);
  const matrix = decisionMatrix(problem, settings);
  return settings.variant === 'graded' ? graded(matrix) : prospect(matrix, settings.theta);
}
