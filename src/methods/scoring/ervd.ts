import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, numberOf } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { finiteTable } from '../common/aggregation.js';
import { decisionMatrix, normalizeWeights, type RelativeWeights, weightsOfVarying } from '../common/decision-matrix.js';
import { requireRatioScale } from '../common/domain.js';
import { optionalEntries } from '../common/optional-entries.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { dividedBy, exactSum, magnitudeOf } from '../numerics/arithmetic.js';
import { extremes } from '../numerics/statistics.js';
import type { TargetProblem } from './rim.js';
import { type Measure, relativeCloseness, weightedSumsOf } from './measure.js';

export const ervdParameters = {
  alpha: parameter
    .real('The exponent of gains and losses; the lower, the sooner they level off.', { above: 0, maximum: 1 })
    .default(0.88),
  lambda: parameter.real('How many times a loss outweighs a gain of the same size.', { above: 0 }).default(2.25),
  normalizeWeights,
};

export interface ErvdResult extends Ranking {
  readonly referencePoint: Vector;
  readonly gains: PerformanceTable;
  readonly values: PerformanceTable;
  readonly idealDistances: Vector;
  readonly antiIdealDistances: Vector;
}

function referenceOf(target: Entry, criterion: string): number {
  return (
    numberOf(target) ??
    refuse('targets', `the target of ${quote(criterion)} is ${describeEntry(target)}; expected a number.`)
  );
}

/** Writes sign · (x − reference) / Σx, and gives the reference: the target, or else the mean. */
function gainsOver(target: number | undefined, d: Float64Array, column: Float64Array, sign: number): number {
  const magnitude = magnitudeOf(column);
  const x = dividedBy(column, magnitude);
  const total = exactSum(x);
  const reference = target === undefined ? total / x.length : target / magnitude;
  // A value on the mean gains nothing. Under a low alpha, the rounding of that mean would count as a sizeable gain.
  const noise = target === undefined ? 2 * Number.EPSILON * reference : 0;
  for (let i = 0; i < x.length; i++) {
    if (Math.abs(x[i] - reference) > noise) d[i] = (sign * (x[i] - reference)) / total;
  }
  return target ?? Math.min(reference * magnitude, extremes(column).max);
}

/** The weighted city-block distance from each row to the greatest or the least values. */
function separations(values: PerformanceTable, end: 'min' | 'max', weights: RelativeWeights): Measure {
  const gaps = values.mapColumns((target, v) => {
    const point = extremes(v)[end];
    for (let i = 0; i < v.length; i++) target[i] = Math.abs(v[i] - point);
  });
  return weightedSumsOf(finiteTable(gaps), weights);
}

/**
 * Election based on relative value distances (Shyur et al. 2015): closeness to the ideal, on values from prospect
 * theory; from 0 to 1, higher is better. A constant criterion adds nothing, so a single alternative scores 0.5.
 */
export function ervd(problem: TargetProblem, options?: Options<typeof ervdParameters>): ErvdResult {
  const settings = settle(ervdParameters, options);
  const { alpha, lambda } = settings;
  const matrix = decisionMatrix(problem, settings);
  const { table, directions } = matrix;
  const { alternatives, criteria } = table;
  const targets = optionalEntries(problem, 'targets', criteria).map((entry, j) =>
    entry === undefined ? undefined : referenceOf(entry, criteria[j]),
  );

  const references = new Float64Array(criteria.length);
  const gains = table.mapColumns((d, x, j) => {
    requireRatioScale(table, j, 'max');
    references[j] = gainsOver(targets[j], d, x, directions[j] === 'max' ? 1 : -1);
  });
  const values = gains.mapColumns((v, d) => {
    for (let i = 0; i < d.length; i++) v[i] = d[i] >= 0 ? d[i] ** alpha : -lambda * (-d[i]) ** alpha;
  });
  const weights = weightsOfVarying(matrix);
  const toIdeal = separations(values, 'max', weights);
  const toAntiIdeal = separations(values, 'min', weights);

  return withLazy(ranking(alternatives, relativeCloseness({ toIdeal, toAntiIdeal }), 'higher'), {
    referencePoint: () => new Vector(criteria, references),
    gains: () => gains,
    values: () => values,
    idealDistances: toIdeal.actual,
    antiIdealDistances: toAntiIdeal.actual,
  });
}
