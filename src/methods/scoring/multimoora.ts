import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { rowExtremes, rowSums } from '../common/aggregation.js';
import { decisionMatrix, signedWeights, weightParameters } from '../common/decision-matrix.js';
import { requirePositive } from '../common/domain.js';
import { undirected, type WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { copeland } from '../groups/copeland.js';
import { extremes } from '../numerics/statistics.js';
import { rankByGaps } from './gap-ranking.js';
import { logNormalized } from './powers.js';
import { type WeightedRanking, weightedSteps } from './steps.js';
import { normalizeUndirected } from './two-sided.js';

export interface MultimooraResult extends WeightedRanking {
  readonly rankings: PerformanceTable;
  readonly ratioScores: Vector;
  readonly referenceScores: Vector;
  readonly productScores: Vector;
}

/** ln u, also where u itself has underflowed. */
function logarithmsOf(u: PerformanceTable, table: PerformanceTable): PerformanceTable {
  return logNormalized(undirected(table), 'linear').mapColumns((target, logs, j) => {
    const logLargest = Math.log(extremes(u.column(j)).max);
    for (let i = 0; i < logs.length; i++) target[i] = logs[i] + logLargest;
  });
}

/**
 * MULTIMOORA (Brauers and Zavadskas 2010): the ratio system, the reference point and the full multiplicative form each
 * rank, and the score is wins less losses by the majority of the three. Higher is better.
 */
export function multimoora(problem: WeightedProblem, options?: Options<typeof weightParameters>): MultimooraResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table } = matrix;
  requirePositive(table);
  const u = normalizeUndirected(table, 'vector');

  const ratio = ranking(table.alternatives, rowSums(u, signedWeights(matrix)), 'higher');
  const reference = rankByGaps(matrix, 'vector', (gaps) => rowExtremes(gaps).max);
  const product = ranking(table.alternatives, rowSums(logarithmsOf(u, table), signedWeights(matrix)), 'higher');
  const ranks = [ratio, reference, product].map((one) => one.ranks.numbers);
  const rankings = PerformanceTable.of(table.alternatives, ['ratio', 'reference', 'product'], (i, j) => ranks[j][i]);
  const dominance = copeland({ performanceTable: rankings });

  return withLazy(ranking(table.alternatives, dominance.scores.numbers, 'higher'), {
    rankings: () => rankings,
    ratioScores: () => ratio.scores,
    referenceScores: () => reference.scores,
    productScores: () => product.scores,
    ...weightedSteps(() => u, matrix.weights),
  });
}
