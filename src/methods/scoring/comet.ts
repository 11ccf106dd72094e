import { compareIds } from '../../model/ids.js';
import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, numberOf, valuesOf } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { enclosingBoundsOf } from '../common/bounds.js';
import { type DecisionMatrix, decisionMatrix, normalizeWeights, relativeWeights } from '../common/decision-matrix.js';
import { requireValues } from '../common/domain.js';
import { gapsWithin } from '../common/gaps.js';
import { optionalEntries } from '../common/optional-entries.js';
import type { WeightedProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { countBelow } from '../numerics/arithmetic.js';
import { placesOf } from '../numerics/places.js';
import { extremes } from '../numerics/statistics.js';
import { closeness } from './measure.js';

const MOST_OBJECTS = 1_000_000;

/** More characteristic objects than this are no table for a reader. */
const MOST_OBJECTS_SHOWN = 10_000;

export const cometParameters = {
  levels: parameter
    .integer('How many characteristic values a criterion gets that has none of its own.', {
      minimum: 2,
      maximum: MOST_OBJECTS,
    })
    .default(3),
  normalizeWeights,
};

export interface CometProblem extends WeightedProblem {
  /** For any of the criteria, two or more rising numbers. */
  readonly characteristicValues?: ReadonlyMap<string, Entry>;
}

export interface CometResult extends Ranking {
  readonly objects?: PerformanceTable;
  readonly objectPreferences?: Vector;
}

/** One criterion of the grid. */
interface Axis {
  readonly j: number;
  readonly values: Float64Array;
  /** The characteristic values, and those of the alternatives, from 0 at the first to 1 at the last. */
  readonly knots: Float64Array;
  readonly positions: Float64Array;
  /** How far apart in the list of objects two neighbours on this axis are. */
  readonly stride: number;
}

function givenValues(entry: Entry, table: PerformanceTable, j: number): Float64Array {
  const values = Float64Array.from(valuesOf(entry), (value) => numberOf(value) ?? NaN);
  if (values.length < 2 || values.some((x, k) => k > 0 && !(x > values[k - 1]))) {
    const found = valuesOf(entry).map(describeEntry).join(', ') || 'none';
    refuse('characteristicValues', `${quote(table.criteria[j])} has ${found}; expected two or more rising numbers.`);
  }
  const [first, last] = [values[0], values[values.length - 1]];
  requireValues(
    table,
    j,
    (x) => x >= first && x <= last,
    `a value from ${first} to ${last}, its characteristic values`,
  );
  return values;
}

/** The criteria come by id, so that the objects are numbered alike however the table is laid out. */
function axesOf(problem: CometProblem, table: PerformanceTable, levels: number): Axis[] {
  const { criteria } = table;
  const entries = optionalEntries(problem, 'characteristicValues', criteria);
  const axes: Axis[] = [];
  let stride = 1;
  for (const j of [...criteria.keys()].sort((a, b) => compareIds(criteria[b], criteria[a]))) {
    const entry = entries[j];
    const given = entry === undefined ? undefined : givenValues(entry, table, j);
    const { lo, hi } = given
      ? { lo: given[0], hi: given[given.length - 1] }
      : enclosingBoundsOf(table, j, problem.criteriaScales);
    const knots = new Float64Array(given?.length ?? (lo < hi ? levels : 1)).map((_, k) => k / (levels - 1));
    if (given) gapsWithin(knots, given, lo, lo, hi);
    const positions = new Float64Array(table.alternatives.length);
    gapsWithin(positions, table.column(j), lo, lo, hi);
    axes.push({ j, values: given ?? knots.map((u) => (1 - u) * lo + u * hi), knots, positions, stride });
    stride *= knots.length;
    if (stride > MOST_OBJECTS) {
      refuseParameter(
        'levels',
        `the ${criteria.length} criteria make more than 1,000,000 characteristic objects; lower levels, or give fewer characteristicValues or criteria.`,
      );
    }
  }
  return axes;
}

function knotOf({ knots, stride }: Axis, object: number): number {
  return Math.floor(object / stride) % knots.length;
}

/** The expert's judgement of each characteristic object: its TOPSIS score under `minMax`. */
function judgeObjects(axes: readonly Axis[], matrix: DecisionMatrix): Float64Array {
  const count = axes.reduce((product, { knots }) => product * knots.length, 1);
  const varying = new Set(axes.map(({ j }) => j));
  const weights = relativeWeights(matrix, (j) => varying.has(j)).relative;
  const [toIdeal, toAntiIdeal] = [new Float64Array(count), new Float64Array(count)];
  for (const axis of axes) {
    const r = axis.knots.map((u) => (matrix.directions[axis.j] === 'max' ? u : 1 - u));
    for (let object = 0; object < count; object++) {
      toIdeal[object] += (weights[axis.j] * (1 - r[knotOf(axis, object)])) ** 2;
      toAntiIdeal[object] += (weights[axis.j] * r[knotOf(axis, object)]) ** 2;
    }
  }
  return closeness(toIdeal.map(Math.sqrt), toAntiIdeal.map(Math.sqrt));
}

/** Only the order of the judgements counts: its levels are spread evenly from 0 to 1. */
function preferencesOf(judgements: Float64Array): Float64Array {
  const levels = placesOf(judgements, 'dense', 1e-12);
  const { max } = extremes(levels);
  return levels.map((level) => (max === 1 ? 0.5 : (level - 1) / (max - 1)));
}

/** What the rule base infers for alternative i: the preferences of the objects around it, interpolated axis by axis. */
function infer(axes: readonly Axis[], preferences: Float64Array, i: number): number {
  const above = axes.map(({ knots, positions }) => Math.max(1, countBelow(knots, positions[i])));
  const memberships = axes.map(
    ({ knots, positions }, a) => (positions[i] - knots[above[a] - 1]) / (knots[above[a]] - knots[above[a] - 1] || 1),
  );
  const from = (a: number, object: number): number => {
    if (a === axes.length) return preferences[object];
    const upper = object + above[a] * axes[a].stride;
    const share = memberships[a];
    return (
      (share > 0 ? share * from(a + 1, upper) : 0) + (share < 1 ? (1 - share) * from(a + 1, upper - axes[a].stride) : 0)
    );
  };
  return from(0, 0);
}

/**
 * COMET (Sałabun 2015), with TOPSIS as the expert: a preference from 0 to 1, higher is better. A criterion with equal
 * bounds plays no part, and where all have them the score is 0.5.
 */
export function comet(problem: CometProblem, options?: Options<typeof cometParameters>): CometResult {
  const settings = settle(cometParameters, options);
  const matrix = decisionMatrix(problem, settings);
  const { alternatives, criteria } = matrix.table;
  const axes = axesOf(problem, matrix.table, settings.levels);
  const varying = axes.filter(({ knots }) => knots.length > 1);
  const preferences = preferencesOf(judgeObjects(varying, matrix));
  const scores = Float64Array.from(alternatives, (_, i) => infer(varying, preferences, i));

  const ids = preferences.length > MOST_OBJECTS_SHOWN ? undefined : Array.from(preferences, (_, k) => `CO${k + 1}`);
  const columns = axes.toSorted((a, b) => a.j - b.j);
  return withLazy(ranking(alternatives, scores, 'higher'), {
    objects: () => ids && PerformanceTable.of(ids, criteria, (k, j) => columns[j].values[knotOf(columns[j], k)]),
    objectPreferences: () => ids && new Vector(ids, preferences),
  });
}
