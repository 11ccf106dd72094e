import { type Options, settle } from '../../model/parameter.js';
import { rowExtremes } from '../common/aggregation.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { type GapRanking, rankByGaps } from './gap-ranking.js';

/** The reference point approach of MOORA: the largest weighted gap to the best value of a criterion, lower is better. */
export function mooraReference(problem: WeightedProblem, options?: Options<typeof weightParameters>): GapRanking {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  return rankByGaps(matrix, 'vector', (gaps) => rowExtremes(gaps).max);
}
