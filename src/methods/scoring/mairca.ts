import { type Options, settle } from '../../model/parameter.js';
import { rowSums } from '../common/aggregation.js';
import { dividedBy } from '../numerics/arithmetic.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { type GapRanking, rankByGaps } from './gap-ranking.js';

/** MAIRCA: the total gap between the theoretical ratings w / n and the real ones, lower is better. */
export function mairca(problem: WeightedProblem, options?: Options<typeof weightParameters>): GapRanking {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const weights = dividedBy(matrix.weights, matrix.table.alternatives.length);
  return rankByGaps({ ...matrix, weights }, 'minMax', rowSums);
}
