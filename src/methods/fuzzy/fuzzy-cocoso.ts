import { quote, quoteAll, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { ranking } from '../common/ranking.js';
import { cocosoParameters, compromiseScores } from '../scoring/cocoso.js';
import { type Corners, crisp, dividedBy, fuzzyValues, opposite, over, plus, spanOf } from './corners.js';
import {
  type FuzzyMatrix,
  fuzzyMatrixOf,
  type FuzzyProblem,
  fuzzyTable,
  mapRows,
  withWeightsUpToOne,
} from './problem.js';
import { LARGEST_CORNER } from './reader.js';
import { type FuzzyValues, normalize, weigh, type WeightedFuzzyRanking, weightedSteps } from './steps.js';

export const fuzzyCocosoParameters = { lambda: cocosoParameters.lambda };

export interface FuzzyCocosoResult extends WeightedFuzzyRanking {
  readonly powers: PerformanceTable;
  readonly weightedSums: FuzzyValues;
  readonly powerSums: FuzzyValues;
  readonly shareAppraisals: Vector;
  readonly relativeAppraisals: Vector;
  readonly balancedAppraisals: Vector;
}

/** The least corner of the totals, unless it is too small to divide by. */
function divisorOf(totals: readonly Corners[], { alternatives, criteria }: FuzzyMatrix): number {
  const { lo } = spanOf(totals);
  if (lo >= 1 / LARGEST_CORNER) return lo;
  const id = alternatives[totals.findIndex((x) => x[0] === lo)];
  return refuse(
    'performanceTable',
    `the weighted sum of ${quote(id)} starts at 0, and the method divides by that: on every criterion (${quoteAll(criteria)}) it has the worst corner, or the weight starts at 0.`,
  );
}

/** Fuzzy CoCoSo (Ulutaş et al. 2021), on triangles: three appraisals, defuzzified and merged; higher is better. */
export function fuzzyCocoso(problem: FuzzyProblem, options?: Options<typeof fuzzyCocosoParameters>): FuzzyCocosoResult {
  const { lambda } = settle(fuzzyCocosoParameters, options);
  const matrix = withWeightsUpToOne(fuzzyMatrixOf(problem, 'triangles'));
  const { alternatives, weights } = matrix;

  const normalized = normalize(matrix, 'minMax');
  const weighted = weigh(normalized, weights);
  const powers = normalized.map((column, j) => column.map((r) => opposite(weights[j]).map((w, k) => r[k] ** w)));
  const [s, p] = [weighted, powers].map((columns) => mapRows(columns, (row) => row.reduce(plus)));

  const appraise = (appraisal: (s: Corners, p: Corners) => Corners): Float64Array =>
    Float64Array.from(s, (_, i) => crisp(appraisal(s[i], p[i]), 'centroid'));
  const [leastSum, leastPower] = [divisorOf(s, matrix), divisorOf(p, matrix)];
  const total = [...s, ...p].reduce(plus);
  const best = lambda * spanOf(s).hi + (1 - lambda) * spanOf(p).hi;
  const a = appraise((s, p) => over(plus(s, p), total));
  const b = appraise((s, p) => plus(dividedBy(s, leastSum), dividedBy(p, leastPower)));
  const c = appraise((s, p) => s.map((corner, k) => (lambda * corner + (1 - lambda) * p[k]) / best));

  return withLazy(ranking(alternatives, compromiseScores(a, b, c), 'higher'), {
    ...weightedSteps(matrix, normalized, weighted),
    powers: () => fuzzyTable(matrix, powers),
    weightedSums: () => fuzzyValues(alternatives, s),
    powerSums: () => fuzzyValues(alternatives, p),
    shareAppraisals: () => new Vector(alternatives, a),
    relativeAppraisals: () => new Vector(alternatives, b),
    balancedAppraisals: () => new Vector(alternatives, c),
  });
}
