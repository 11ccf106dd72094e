import type { Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { describeEntry, type Entry, isList, numberOf, valuesOf } from '../../model/value.js';
import type { Vector } from '../../model/vector.js';
import { type Bounds, declaredBounds, enclosingBoundsOf } from '../common/bounds.js';
import { decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { optionalEntries } from '../common/optional-entries.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { shareOf } from '../numerics/arithmetic.js';
import { distancesFrom } from './distances.js';
import { type WeightedRanking, weightedSteps } from './steps.js';
import { type Measure, measureOf, relativeCloseness } from './measure.js';

export interface TargetProblem extends WeightedProblem {
  readonly targets?: ReadonlyMap<string, Entry>;
}

export interface RimResult extends WeightedRanking {
  readonly idealDistances: Vector;
  readonly antiIdealDistances: Vector;
}

function referenceIdeal(entry: Entry, criterion: string, scale: Scale | undefined): Bounds {
  const ends = valuesOf(entry).flatMap((value) =>
    typeof value === 'object' && value?.kind === 'interval' ? [value.lower, value.upper] : (numberOf(value) ?? NaN),
  );
  const [lo, hi = lo] = ends;
  const found = isList(entry) ? `[${entry.map(describeEntry).join(', ')}]` : describeEntry(entry);
  const reject = (expected: string): never =>
    refuse('targets', `the target of ${quote(criterion)} is ${found}; expected ${expected}.`);
  if (ends.length > 2 || !(lo <= hi)) reject('a number, or a range from a lower to an upper one');
  const bounds = declaredBounds(scale);
  if (lo < bounds.lo) reject(`at least ${bounds.lo}, the minimum of its scale`);
  if (hi > bounds.hi) reject(`at most ${bounds.hi}, the maximum of its scale`);
  return { lo, hi };
}

/** 1 within the target, and falling evenly to 0 at each bound. */
function nearness(x: number, target: Bounds, bounds: Bounds): number {
  if (x < target.lo) return shareOf(x, bounds.lo, target.lo) || 0;
  return x > target.hi ? shareOf(x, bounds.hi, target.hi) || 0 : 1;
}

/**
 * The reference ideal method (Cables, Lamata and Verdegay 2016): closeness to a target range on each criterion, from 0
 * to 1, higher is better. Without a target, a criterion aims at its better bound.
 */
export function rim(problem: TargetProblem, options?: Options<typeof weightParameters>): RimResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table, directions } = matrix;
  const { alternatives, criteria } = table;
  const targets = optionalEntries(problem, 'targets', criteria);

  const normalized = table.mapColumns((r, x, j) => {
    const bounds = enclosingBoundsOf(table, j, problem.criteriaScales);
    const best = directions[j] === 'max' ? bounds.hi : bounds.lo;
    const target = referenceIdeal(targets[j] ?? best, criteria[j], problem.criteriaScales?.get(criteria[j]));
    for (let i = 0; i < x.length; i++) r[i] = nearness(x[i], target, bounds);
  });
  const weights = relativeWeights(matrix);
  const distancesTo = (r: number): Measure =>
    measureOf(
      distancesFrom(() => r, normalized, weights.relative),
      table,
      weights,
    );
  const [toIdeal, toAntiIdeal] = [distancesTo(1), distancesTo(0)];

  return withLazy(ranking(alternatives, relativeCloseness({ toIdeal, toAntiIdeal }), 'higher'), {
    ...weightedSteps(() => normalized, matrix.weights),
    idealDistances: toIdeal.actual,
    antiIdealDistances: toAntiIdeal.actual,
  });
}
