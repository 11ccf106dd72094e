import { once, withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { ranking } from '../common/ranking.js';
import { stretch } from '../numerics/arithmetic.js';
import { compromiseOf, type VikorConditions, vikorParameters } from '../scoring/vikor.js';
import {
  type Corners,
  crisp,
  defuzzification,
  dividedBy,
  fuzzyValues,
  greatest,
  least,
  minus,
  plus,
  spanOf,
} from './corners.js';
import { fuzzyMatrixOf, type FuzzyProblem, fuzzyTable, mapRows } from './problem.js';
import { type FuzzyRanking, type FuzzyValues, readingSteps, weigh } from './steps.js';

export const fuzzyVikorParameters = { v: vikorParameters.v, defuzzification: defuzzification.default('meanArea') };

export interface FuzzyVikorResult extends FuzzyRanking {
  readonly fuzzyScores: FuzzyValues;
  readonly groupUtility: Vector;
  readonly individualRegret: Vector;
  readonly compromise: readonly string[];
  readonly summary: VikorConditions;
  readonly differences: PerformanceTable;
  readonly gaps: PerformanceTable;
  readonly fuzzyGroupUtility: FuzzyValues;
  readonly fuzzyIndividualRegret: FuzzyValues;
}

/** The fuzzy difference of each number from the best, as a share of the span of all; 0 if that span is below `flat`. */
function differencesFromBest(numbers: readonly Corners[], direction: PreferenceDirection, flat: number): Corners[] {
  const { lo, hi } = spanOf(numbers);
  if (hi - lo < flat) return numbers.map((x) => x.map(() => 0));
  const best = numbers.reduce(direction === 'max' ? greatest : least);
  return numbers.map((x) => dividedBy(direction === 'max' ? minus(best, x) : minus(x, best), hi - lo));
}

/** Fuzzy VIKOR (Opricovic 2007), on triangles: Q, defuzzified; lower is better, and it may be below 0. */
export function fuzzyVikor(problem: FuzzyProblem, options?: Options<typeof fuzzyVikorParameters>): FuzzyVikorResult {
  const { v, defuzzification } = settle(fuzzyVikorParameters, options);
  const matrix = fuzzyMatrixOf(problem, 'triangles');
  const { alternatives, directions } = matrix;

  const differences = matrix.columns.map((column, j) => differencesFromBest(column, directions[j], Number.MIN_VALUE));
  const gaps = weigh(differences, matrix.weights);
  const s = mapRows(gaps, (row) => row.reduce(plus));
  const r = mapRows(gaps, (row) => row.reduce(greatest));
  const [bySum, byRegret] = [s, r].map((numbers) =>
    differencesFromBest(numbers, 'min', Math.max(1e-12, 1e-14 * spanOf(numbers).hi)),
  );
  const q = bySum.map((x, i) => x.map((corner, k) => v * corner + (1 - v) * byRegret[i][k]));
  const [scores, utility, regret] = [q, s, r].map((numbers) =>
    Float64Array.from(numbers, (x) => crisp(x, defuzzification)),
  );
  // The threshold of the advantage is made for scores from 0 to 1, and fuzzy ones lie closer together.
  const verdict = once(() => compromiseOf(ranking(alternatives, stretch(scores, 0), 'lower'), utility, regret));

  return withLazy(ranking(alternatives, scores, 'lower'), {
    fuzzyScores: () => fuzzyValues(alternatives, q),
    groupUtility: () => new Vector(alternatives, utility),
    individualRegret: () => new Vector(alternatives, regret),
    compromise: () => verdict().compromise,
    summary: () => verdict().summary,
    ...readingSteps(matrix),
    differences: () => fuzzyTable(matrix, differences),
    gaps: () => fuzzyTable(matrix, gaps),
    fuzzyGroupUtility: () => fuzzyValues(alternatives, s),
    fuzzyIndividualRegret: () => fuzzyValues(alternatives, r),
  });
}
