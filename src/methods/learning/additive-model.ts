// The model that UTA and UTADIS learn: a sum of piecewise linear value functions, whose unknowns are the values at
// the breakpoints.
import { quote, refuse } from '../../model/errors.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import { parameter } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { enclosingBoundsOf } from '../common/bounds.js';
import { directionsOf } from '../common/problem.js';
import { shareOf } from '../numerics/arithmetic.js';
import { type Bounds, exactly, type Term } from '../numerics/solver/programme.js';
import {
  type AdditiveProblem,
  breakpointCounts,
  checkPieces,
  evenlySpaced,
  type LearntModel,
  learntModel,
  MOST_BREAKPOINTS,
  type ValueModel,
} from './value-functions.js';

export const additiveParameters = {
  breakpoints: parameter
    .integer('The breakpoints of a value function, both ends included.', { minimum: 2, maximum: MOST_BREAKPOINTS })
    .default(3),
  epsilon: parameter.real('The least gap in value that tells better from worse.', { above: 0, below: 1 }).default(0.01),
};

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

export class AdditiveModel implements ValueModel {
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
    const counts = breakpointCounts(problem, table.criteria, usualCount);
    const directions = directionsOf(problem.criteriaScales, table.criteria);
    for (const [j, count] of counts.entries()) {
      this.offsets.push(this.size - 1);
      this.size += count - 1;
      checkPieces(table.criteria[j], this.size);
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

  learnt(unknowns: Float64Array): LearntModel {
    const levels = this.breakpoints.map((xs, j) => {
      let level = 0;
      return xs.map((_, k) => (k === 0 ? 0 : (level = Math.max(level, unknowns[this.offsets[j] + k]))));
    });
    return learntModel(this.table, this.breakpoints, levels);
  }
}
