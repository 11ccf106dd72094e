import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { ranking } from '../common/ranking.js';
import { sum } from '../numerics/statistics.js';
import { closeness } from '../scoring/measure.js';
import { type Corners, fuzzyValues, greatest, least, spanOf } from './corners.js';
import { type Columns, fuzzyMatrixOf, type FuzzyProblem, mapRows, withWeightsUpToOne } from './problem.js';
import {
  type FuzzyValues,
  normalization,
  normalize,
  weigh,
  type WeightedFuzzyRanking,
  weightedSteps,
} from './steps.js';

export const fuzzyTopsisParameters = {
  normalization,
  ideal: parameter
    .choice('Whether the ideals are 1 and 0, the extreme corners of a column, or its extremes in each corner.', [
      'unit',
      'extremes',
      'corners',
    ])
    .default('unit'),
};

export interface FuzzyTopsisResult extends WeightedFuzzyRanking {
  readonly idealPoint: FuzzyValues;
  readonly antiIdealPoint: FuzzyValues;
  readonly idealDistances: Vector;
  readonly antiIdealDistances: Vector;
}

function idealsOf(
  column: readonly Corners[],
  kind: 'unit' | 'extremes' | 'corners',
): Record<'best' | 'worst', Corners> {
  if (kind === 'corners') return { best: column.reduce(greatest), worst: column.reduce(least) };
  const { lo, hi } = kind === 'unit' ? { lo: 0, hi: 1 } : spanOf(column);
  return { best: column[0].map(() => hi), worst: column[0].map(() => lo) };
}

function vertexDistance(x: Corners, y: Corners): number {
  return Math.hypot(...x.map((corner, k) => corner - y[k])) / Math.sqrt(x.length);
}

function distancesTo(point: readonly Corners[], weighted: Columns): Float64Array {
  return Float64Array.from(mapRows(weighted, (row) => sum(row.map((x, j) => vertexDistance(x, point[j])))));
}

/** Fuzzy TOPSIS (Chen 2000): the closeness coefficient, from 0 to 1, higher is better. */
export function fuzzyTopsis(problem: FuzzyProblem, options?: Options<typeof fuzzyTopsisParameters>): FuzzyTopsisResult {
  const settings = settle(fuzzyTopsisParameters, options);
  const matrix = withWeightsUpToOne(fuzzyMatrixOf(problem));
  const { alternatives, criteria } = matrix;

  const normalized = normalize(matrix, settings.normalization);
  const weighted = weigh(normalized, matrix.weights);
  const ideals = weighted.map((column) => idealsOf(column, settings.ideal));
  const [idealPoint, antiIdealPoint] = [ideals.map(({ best }) => best), ideals.map(({ worst }) => worst)];
  const [toIdeal, toAntiIdeal] = [distancesTo(idealPoint, weighted), distancesTo(antiIdealPoint, weighted)];

  return withLazy(ranking(alternatives, closeness(toIdeal, toAntiIdeal), 'higher'), {
    ...weightedSteps(matrix, normalized, weighted),
    idealPoint: () => fuzzyValues(criteria, idealPoint),
    antiIdealPoint: () => fuzzyValues(criteria, antiIdealPoint),
    idealDistances: () => new Vector(alternatives, toIdeal),
    antiIdealDistances: () => new Vector(alternatives, toAntiIdeal),
  });
}
