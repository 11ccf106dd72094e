// The model that UTA and UTADIS learn: a sum of piecewise linear value functions, whose unknowns are the values at
// the breakpoints.
import { quote, refuse } from '../../model/errors.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import { parameter } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, numberOf, type Point } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { rowSums } from '../common/aggregation.js';
import { shareOf } from '../numerics/arithmetic.js';
import { enclosingBoundsOf } from '../common/bounds.js';
import { checkField, kinds } from '../common/fields.js';
import { interpolate } from '../numerics/piecewise-linear.js';
import { type DirectedProblem, directionsOf, refuseUnknownCriteria } from '../common/problem.js';
import { type Bounds, exactly, type Term } from '../numerics/solver/programme.js';
import { sum } from '../numerics/statistics.js';

/** Far more than examples can determine; it keeps a small request from building a huge programme. */
const MOST_BREAKPOINTS = 10_000;

export const additiveParameters = {
  breakpoints: parameter
    .integer('The breakpoints of a value function, both ends included.', { minimum: 2, maximum: MOST_BREAKPOINTS })
    .default(3),
  epsilon: parameter.real('The least gap in value that tells better from worse.', { above: 0, below: 1 }).default(0.01),
};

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

function countOf({ criteriaBreakpoints }: AdditiveProblem, id: string, usual: number): number {
  const entry = criteriaBreakpoints?.get(id);
  if (entry === undefined) return usual;
  const count = numberOf(entry) ?? NaN;
  if (Number.isInteger(count) && count >= 2 && count <= MOST_BREAKPOINTS) return count;
  const expected = `a whole number from 2 to ${MOST_BREAKPOINTS}`;
  return refuse('criteriaBreakpoints', `${quote(id)} has ${describeEntry(entry)} breakpoints; expected ${expected}.`);
}

/** The worst and the best end of criterion j: those of its scale, or else of its column. */
function endsOf(
  problem: AdditiveProblem,
  table: PerformanceTable,
  j: number,
  direction: PreferenceDirection,
): number[] {
  const { lo, hi } = enclosingBoundsOf(table, j, problem.criteriaScales);
  if (lo === hi) {
    const remedy = 'give its scale a minimum and a maximum that differ, or leave it out';
    refuse('criteriaScales', `both bounds of ${quote(table.criteria[j])} are ${lo}; ${remedy}.`);
  }
  return direction === 'max' ? [lo, hi] : [hi, lo];
}

function evenlySpaced(id: string, worst: number, best: number, count: number): number[] {
  const step = (best / 2 - worst / 2) / (count - 1);
  return Array.from({ length: count }, (_, k) => {
    const x = k === 0 ? worst : k === count - 1 ? best : 2 * (worst / 2 + k * step);
    if (Math.abs(shareOf(x, worst, best) - k / (count - 1)) <= 1e-6) return x;
    return refuse('criteriaScales', `the bounds of ${quote(id)} are too close for ${count} evenly spaced breakpoints.`);
  });
}

export class AdditiveModel {
  /** The number of unknowns. The first breakpoint of a criterion has none, since its value is 0. */
  readonly size: number = 0;
  private readonly breakpoints: readonly number[][];
  /** Breakpoint k ≥ 1 of criterion j has the unknown `offsets[j] + k`. */
  private readonly offsets: number[] = [];

  constructor(
    problem: AdditiveProblem,
    private readonly table: PerformanceTable,
    usualCount: number,
  ) {
    checkField(problem.criteriaBreakpoints, 'criteriaBreakpoints', kinds.values);
    refuseUnknownCriteria(problem, problem.criteriaBreakpoints ?? new Map(), 'criteriaBreakpoints');
    const directions = directionsOf(problem.criteriaScales, table.criteria);
    const counts = table.criteria.map((id) => countOf(problem, id, usualCount));
    for (const [j, count] of counts.entries()) {
      this.offsets.push(this.size - 1);
      this.size += count - 1;
      if (this.size <= 10 * MOST_BREAKPOINTS) continue;
      refuse(
        'criteriaBreakpoints',
        `with ${quote(table.criteria[j])} the functions have over ${10 * MOST_BREAKPOINTS} pieces.`,
      );
    }
    this.breakpoints = table.criteria.map((id, j) => {
      const [worst, best] = endsOf(problem, table, j, directions[j]);
      return evenlySpaced(id, worst, best, counts[j]);
    });
  }

  /** The overall value of row i, in the unknowns: two of them at most for each criterion. */
  valueOf(i: number): Term[] {
    const terms: Term[] = [];
    this.breakpoints.forEach((xs, j) => {
      const x = this.table.at(i, j);
      const last = xs.length - 1;
      let k = Math.min(last - 1, Math.floor(last * shareOf(x, xs[0], xs[last])));
      // Rounding may have moved a breakpoint past x.
      if (k > 0 && shareOf(x, xs[k], xs[k + 1]) < 0) k--;
      else if (k < last - 1 && shareOf(x, xs[k], xs[k + 1]) > 1) k++;
      const share = shareOf(x, xs[k], xs[k + 1]);
      if (k > 0) terms.push([this.offsets[j] + k, 1 - share]);
      terms.push([this.offsets[j] + k + 1, share]);
    });
    return terms;
  }

  /** What holds for unknowns ≥ 0 besides the examples: no function falls, and their best values sum to 1. */
  *shape(): Iterable<readonly [Bounds, Term[]]> {
    yield [exactly(1), this.breakpoints.map(({ length }, j) => [this.offsets[j] + length - 1, 1])];
    for (const [j, { length }] of this.breakpoints.entries()) {
      for (let k = this.offsets[j] + 2; k < this.offsets[j] + length; k++) {
        yield [
          { lower: 0, upper: Infinity },
          [
            [k, 1],
            [k - 1, -1],
          ],
        ];
      }
    }
  }

  /** The model with these values, rid of the solver's rounding so that its shape holds exactly. */
  learnt(unknowns: Float64Array): LearntModel {
    const { alternatives, criteria } = this.table;
    const levels = this.breakpoints.map((xs, j) => {
      let level = 0;
      return xs.map((_, k) => (k === 0 ? 0 : (level = Math.max(level, unknowns[this.offsets[j] + k]))));
    });
    const tops = Float64Array.from(levels, (ys) => ys[ys.length - 1]);
    const total = sum(tops);
    const functions = this.breakpoints.map((xs, j) => xs.map((x, k): Point => [x, levels[j][k] / total]));
    const utilities = this.table.mapColumns((u, x, j) => {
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
}
