import { once, withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { normalize, normalizeColumn } from '../normalization.js';
import type { WeightedProblem } from '../problem.js';
import { type Ranking, ranking } from '../ranking.js';
import { extremes } from '../statistics.js';
import { weigh } from './aggregation.js';
import { decisionMatrix, normalizeWeights } from './decision-matrix.js';

export const topsisParameters = {
  normalization: parameter
    .choice('How the columns are brought to a common scale.', ['vector', 'minMax', 'linear', 'sum'])
    .default('vector'),
  normalizeWeights,
};

export interface TopsisResult extends Ranking {
  readonly normalized: PerformanceTable;
  readonly weighted: PerformanceTable;
  readonly idealPoint: Vector;
  readonly antiIdealPoint: Vector;
  readonly idealDistances: Vector;
  readonly antiIdealDistances: Vector;
}

/** Adds one criterion's part to each alternative's squared distance from a point. */
export function addSquaredGaps(squares: Float64Array, column: Float64Array, point: number, weight = 1): void {
  for (let i = 0; i < column.length; i++) {
    const gap = weight * (column[i] - point);
    squares[i] += gap * gap;
  }
}

/** D− / (D+ + D−) from the squared distances, and 0.5 where both are 0. */
export function relativeCloseness(toIdeal: Float64Array, toAntiIdeal: Float64Array): Float64Array {
  const closeness = new Float64Array(toIdeal.length);
  for (let i = 0; i < closeness.length; i++) {
    const far = Math.sqrt(toAntiIdeal[i]);
    const total = Math.sqrt(toIdeal[i]) + far;
    closeness[i] = total === 0 ? 0.5 : far / total;
  }
  return closeness;
}

/**
 * TOPSIS (Hwang and Yoon 1981): closeness to the ideal point, from 0 to 1, higher is better. A constant criterion adds
 * nothing to either distance, so a single alternative, or one of all identical ones, scores 0.5.
 */
export function topsis(problem: WeightedProblem, options?: Options<typeof topsisParameters>): TopsisResult {
  const settings = settle(topsisParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { table, weights } = matrix;
  const { alternatives, criteria } = table;

  // A column at a time, and in units of the largest weight, so that no table is kept and no square overflows.
  const unit = extremes(weights).max;
  const [column, toIdeal, toAntiIdeal] = [0, 1, 2].map(() => new Float64Array(alternatives.length));
  const [ideal, antiIdeal] = [0, 1].map(() => new Float64Array(criteria.length));
  weights.forEach((weight, j) => {
    normalizeColumn(column, matrix, j, settings.normalization);
    const { min, max } = extremes(column);
    ideal[j] = weight * max;
    antiIdeal[j] = weight * min;
    addSquaredGaps(toIdeal, column, max, weight / unit);
    addSquaredGaps(toAntiIdeal, column, min, weight / unit);
  });

  const normalized = once(() => normalize(matrix, settings.normalization));
  const distances = (squares: Float64Array): Vector =>
    new Vector(
      alternatives,
      squares.map((square) => unit * Math.sqrt(square)),
    );
  return withLazy(ranking(alternatives, relativeCloseness(toIdeal, toAntiIdeal), 'higher'), {
    normalized,
    weighted: () => weigh(normalized(), weights),
    idealPoint: () => new Vector(criteria, ideal),
    antiIdealPoint: () => new Vector(criteria, antiIdeal),
    idealDistances: () => distances(toIdeal),
    antiIdealDistances: () => distances(toAntiIdeal),
  });
}
