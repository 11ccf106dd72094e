// What robust efficiency analysis works on: units, their factors, and the weights that are admissible.
import { quote, refuse } from '../../../model/errors.js';
import type { Monitor } from '../../../model/monitor.js';
import type { Point } from '../../../model/value.js';
import type { Random } from '../../numerics/random.js';
import type { Row } from '../../numerics/solver/programme.js';
import { extremes } from '../../numerics/statistics.js';

export type ValueFunction = (performance: number) => number;

/** A criterion, with the two ends of each unit's performance. */
export interface Factor {
  readonly id: string;
  readonly isInput: boolean;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Only the order of its lower ends counts. */
  readonly ordinal: boolean;
  /** In the additive model, its value function, or the two that bound a band. */
  readonly functions: readonly ValueFunction[];
}

export interface EfficiencyModel {
  readonly kind: 'ratio' | 'additive';
  readonly units: readonly string[];
  readonly factors: readonly Factor[];
  /** On the weights, whose indices are those of the factors. */
  readonly constraints: readonly Row[];
  /** The port that is blamed if they leave no weights. */
  readonly constraintsPort: string;
  /** For weights that are not drawn uniformly. */
  readonly weightSampler?: (random: Random, monitor: Monitor) => Promise<() => Float64Array>;
}

/** The distinct numbers in the order of a factor's levels, and the level of each. */
export function levelsOf(
  { kind }: EfficiencyModel,
  { isInput }: Factor,
  numbers: Iterable<number>,
): ReadonlyMap<number, number> {
  const sign = kind === 'additive' && isInput ? -1 : 1;
  return new Map([...new Set(numbers)].sort((a, b) => sign * (a - b)).map((x, level) => [x, level]));
}

/** Refuses a reversed interval, and moves both ends outwards by a share of their size. */
export function spreadFactor(units: readonly string[], factor: Factor, spread: number, upperPort: string): Factor {
  const { id, lower, upper, ordinal } = factor;
  const k = lower.findIndex((x, i) => x > upper[i]);
  if (k >= 0)
    refuse(
      upperPort,
      `${quote(units[k])} has the upper end ${upper[k]} on ${quote(id)}, below its lower end ${lower[k]}.`,
    );
  if (ordinal) return { ...factor, upper: lower };
  const widened = {
    lower: lower.map((x) => x - spread * Math.abs(x)),
    upper: upper.map((x) => x + spread * Math.abs(x)),
  };
  if (!widened.upper.every((x, i) => Number.isFinite(x - widened.lower[i])))
    refuse('performanceTable', `the intervals of ${quote(id)} overflow. Rescale it.`);
  return { ...factor, ...widened };
}

/** Refuses a performance outside the points, between which the function is defined. */
export function requireWithin(units: readonly string[], { id, lower, upper }: Factor, points: readonly Point[]): void {
  const [[from], [to]] = [points[0], points[points.length - 1]];
  for (const ends of [lower, upper]) {
    const k = ends.findIndex((x) => x < from || x > to);
    if (k >= 0)
      refuse(
        'performanceTable',
        `${quote(units[k])} has ${ends[k]} on ${quote(id)}; expected ${from} to ${to}, the range of its value function.`,
      );
  }
}

/** The solver takes a coefficient that is so much smaller than the largest for 0. */
const WIDEST_SPAN = 1e9;

/** A ratio of outputs to inputs must exist for every unit, under any weights. */
export function requireRatios(units: readonly string[], factors: readonly Factor[]): void {
  const outputs = factors.filter(({ isInput }) => !isInput);
  if (outputs.length === 0) refuse('criteriaScales', 'no criterion is max; the ratio model needs an output.');
  for (const { id, isInput, lower, upper } of factors.filter(({ ordinal }) => !ordinal)) {
    const k = lower.findIndex((x) => (isInput ? x <= 0 : x < 0));
    const expected = isInput ? 'an input above 0' : 'an output of 0 or more';
    if (k >= 0) refuse('performanceTable', `${quote(units[k])} has ${lower[k]} on ${quote(id)}; expected ${expected}.`);
    const [least, most] = [extremes(lower.filter((x) => x > 0)).min, extremes(upper).max];
    if (most / least > WIDEST_SPAN)
      refuse(
        'performanceTable',
        `the values of ${quote(id)} run from ${least} to ${most}, too far apart for a reliable answer.`,
      );
  }
  const idle = units.find((_, i) => !outputs.some(({ ordinal, lower }) => ordinal || lower[i] > 0));
  if (idle !== undefined)
    refuse(
      'performanceTable',
      `${quote(idle)} has no output above 0, on ${outputs.map(({ id }) => quote(id)).join(', ')}.`,
    );
}
