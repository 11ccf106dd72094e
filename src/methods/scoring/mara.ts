import { type Options, settle } from '../../model/parameter.js';
import { rowSums } from '../common/aggregation.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { dividedBy } from '../numerics/arithmetic.js';
import { type GapRanking, rankByGaps } from './gap-ranking.js';

/** MARA (Gligorić et al. 2022): the area between the lines of the ideal and of the alternative, lower is better. */
export function mara(problem: WeightedProblem, options?: Options<typeof weightParameters>): GapRanking {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  return rankByGaps(matrix, 'linear', (gaps) => dividedBy(rowSums(gaps), 2));
}
