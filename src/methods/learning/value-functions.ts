// What the additive models share: where their breakpoints lie, and what a solution says.
import { quote, refuse } from '../../model/errors.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, numberOf, type Point } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { checkField, kinds } from '../common/fields.js';
import { type DirectedProblem, refuseUnknownCriteria } from '../common/problem.js';
import { shareOf } from '../numerics/arithmetic.js';
import { interpolate } from '../numerics/piecewise-linear.js';
import type { Bounds, Term } from '../numerics/solver/programme.js';
import { sum } from '../numerics/statistics.js';

/** Far more than examples can determine; it keeps a small request from building a huge programme. */
export const MOST_BREAKPOINTS = 10_000;

/** In place of a count: a breakpoint at every distinct performance. */
export const GENERAL = 0;

export interface AdditiveProblem extends DirectedProblem {
  /** The number of breakpoints, for the criteria that do not follow the parameter. */
  readonly criteriaBreakpoints?: ReadonlyMap<string, Entry>;
}

export interface LearntModel {
  /** The points of each function, worst first. */
  readonly valueFunctions: ReadonlyMap<string, readonly Point[]>;
  /** The overall values, from 0 to 1; higher is better. */
  readonly scores: Vector;
  readonly utilities: PerformanceTable;
  /** The value of each function at its best end. */
  readonly weights: Vector;
}

/** A sum of piecewise linear value functions, in `size` unknowns of 0 or more. */
export interface ValueModel {
  readonly size: number;
  /** The overall value of row i. */
  valueOf(i: number): Term[];
  /** What holds besides the examples: no function falls, and their best values sum to 1. */
  shape(): Iterable<readonly [Bounds, Term[]]>;
  /** The model with these unknowns, rid of the solver's rounding so that its shape holds exactly. */
  learnt(unknowns: Float64Array): LearntModel;
}

/** The number of breakpoints of each criterion: its own, or else the usual one. */
export function breakpointCounts(
  problem: AdditiveProblem,
  criteria: readonly string[],
  usual: number,
  { allowGeneral = false } = {},
): number[] {
  checkField(problem.criteriaBreakpoints, 'criteriaBreakpoints', kinds.values);
  refuseUnknownCriteria(problem, problem.criteriaBreakpoints ?? new Map(), 'criteriaBreakpoints');
  const expected = `${allowGeneral ? '0, or ' : ''}a whole number from 2 to ${MOST_BREAKPOINTS}`;
  return criteria.map((id) => {
    const entry = problem.criteriaBreakpoints?.get(id);
    if (entry === undefined) return usual;
    const count = numberOf(entry) ?? NaN;
    if (Number.isInteger(count) && count >= 2 && count <= MOST_BREAKPOINTS) return count;
    if (allowGeneral && count === GENERAL) return count;
    return refuse('criteriaBreakpoints', `${quote(id)} has ${describeEntry(entry)} breakpoints; expected ${expected}.`);
  });
}

/** `pieces` counts those of all the functions up to this criterion's. */
export function checkPieces(criterion: string, pieces: number): void {
  if (pieces <= 10 * MOST_BREAKPOINTS) return;
  refuse('criteriaBreakpoints', `with ${quote(criterion)} the functions have over ${10 * MOST_BREAKPOINTS} pieces.`);
}

export function evenlySpaced(id: string, worst: number, best: number, count: number): number[] {
  const step = (best / 2 - worst / 2) / (count - 1);
  return Array.from({ length: count }, (_, k) => {
    const x = k === 0 ? worst : k === count - 1 ? best : 2 * (worst / 2 + k * step);
    if (Math.abs(shareOf(x, worst, best) - k / (count - 1)) <= 1e-6) return x;
    return refuse('criteriaScales', `the bounds of ${quote(id)} are too close for ${count} evenly spaced breakpoints.`);
  });
}

/** The functions that take these levels at the breakpoints, scaled so that their best values sum to 1. */
export function learntModel(
  table: PerformanceTable,
  breakpoints: readonly number[][],
  levels: readonly number[][],
): LearntModel {
  const { alternatives, criteria } = table;
  const tops = Float64Array.from(levels, (ys) => ys[ys.length - 1]);
  const total = sum(tops);
  const functions = breakpoints.map((xs, j) => xs.map((x, k): Point => [x, levels[j][k] / total]));
  const utilities = table.mapColumns((u, x, j) => {
    const rising = functions[j].toSorted(([a], [b]) => a - b);
    for (let i = 0; i < x.length; i++) u[i] = interpolate(rising, x[i]);
  });
  return {
    valueFunctions: new Map(criteria.map((id, j) => [id, functions[j]])),
    scores: new Vector(alternatives, rowSums(utilities)),
    utilities,
    weights: new Vector(
      criteria,
      tops.map((top) => top / total),
    ),
  };
}
