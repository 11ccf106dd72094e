import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { ranking } from '../common/ranking.js';
import { crisp, defuzzification, fuzzyValues, plus } from './corners.js';
import { fuzzyMatrixOf, type FuzzyProblem, mapRows } from './problem.js';
import {
  type FuzzyValues,
  normalization,
  normalize,
  weigh,
  type WeightedFuzzyRanking,
  weightedSteps,
} from './steps.js';

export const fuzzySawParameters = { normalization, defuzzification: defuzzification.default('centroid') };

export interface FuzzySawResult extends WeightedFuzzyRanking {
  readonly fuzzyScores: FuzzyValues;
}

/** Fuzzy simple additive weighting: the weighted sum of the normalised values, defuzzified; higher is better. */
export function fuzzySaw(problem: FuzzyProblem, options?: Options<typeof fuzzySawParameters>): FuzzySawResult {
  const settings = settle(fuzzySawParameters, options);
  const matrix = fuzzyMatrixOf(problem);

  const normalized = normalize(matrix, settings.normalization);
  const weighted = weigh(normalized, matrix.weights);
  const sums = mapRows(weighted, (row) => row.reduce(plus));
  const scores = Float64Array.from(sums, (x) => crisp(x, settings.defuzzification));

  return withLazy(ranking(matrix.alternatives, scores, 'higher'), {
    fuzzyScores: () => fuzzyValues(matrix.alternatives, sums),
    ...weightedSteps(matrix, normalized, weighted),
  });
}
