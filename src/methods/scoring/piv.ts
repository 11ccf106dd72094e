import { type Options, settle } from '../../model/parameter.js';
import { rowSums } from '../common/aggregation.js';
import { decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { type GapRanking, rankByGaps } from './gap-ranking.js';

/** The proximity indexed value (Mufazzal and Muzakkir 2018): the total weighted gap to the best values, lower is better. */
export function piv(problem: WeightedProblem, options?: Options<typeof weightParameters>): GapRanking {
  return rankByGaps(decisionMatrix(problem, settle(weightParameters, options)), 'vector', rowSums);
}
