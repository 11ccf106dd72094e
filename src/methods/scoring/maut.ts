import type { Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Entry, Point } from '../../model/value.js';
import { enclosingBoundsOf } from '../common/bounds.js';
import { checkField, kinds } from '../common/fields.js';
import { interpolate, sortedPoints } from '../numerics/piecewise-linear.js';
import { directionsOf, refuseUnknownCriteria, tableOf, type TableProblem, weightsOf } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { shares } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';

export interface MautProblem extends TableProblem {
  /** It may be left out where `valueFunctions` covers every criterion. */
  readonly weights?: ReadonlyMap<string, Entry>;
  readonly valueFunctions?: ReadonlyMap<string, readonly Point[]>;
}

export interface MautResult extends Ranking {
  readonly utilities: PerformanceTable;
}

/** The line from 0 at the worst bound to 1 at the best. A bound that the scale lacks is the table's extreme. */
function linearUtility(table: PerformanceTable, j: number, scales?: ReadonlyMap<string, Scale>): Point[] {
  const [direction] = directionsOf(scales, [table.criteria[j]]);
  const { lo, hi } = enclosingBoundsOf(table, j, scales);
  if (lo === hi) return [[lo, 0]];
  return [
    [lo, direction === 'max' ? 0 : 1],
    [hi, direction === 'max' ? 1 : 0],
  ];
}

function factorsOf({ weights, ...problem }: MautProblem, criteria: readonly string[]): Float64Array {
  if (weights) return shares(weightsOf({ ...problem, weights }, criteria));
  const bare = criteria.find((id) => !problem.valueFunctions?.has(id));
  if (bare === undefined) return new Float64Array(criteria.length).fill(1);
  return refuse('weights', `this input is missing; it is needed since ${quote(bare)} has no value function.`);
}

/** Additive MAUT (Keeney and Raiffa 1976): the weighted sum of the utilities, higher is better. A constant criterion adds 0. */
export function maut(problem: MautProblem, options?: NoOptions): MautResult {
  settle({}, options);
  const table = tableOf(problem);
  checkField(problem.valueFunctions, 'valueFunctions', kinds.functions);
  checkField(problem.weights, 'weights', kinds.values);
  const { valueFunctions, criteriaScales } = problem;
  if (valueFunctions) refuseUnknownCriteria(problem, valueFunctions, 'valueFunctions');
  const factors = factorsOf(problem, table.criteria);
  const scores = new Float64Array(table.alternatives.length);
  const utilities = table.mapColumns((utility, column, j) => {
    const id = table.criteria[j];
    const given = valueFunctions?.get(id);
    const points = given ? sortedPoints(given, id, 'valueFunctions') : linearUtility(table, j, criteriaScales);
    for (let i = 0; i < column.length; i++) {
      utility[i] = interpolate(points, column[i]);
      scores[i] += factors[j] * utility[i];
    }
  });
  return withLazy(ranking(table.alternatives, scores, 'higher', TOLERANCE), { utilities: () => utilities });
}
