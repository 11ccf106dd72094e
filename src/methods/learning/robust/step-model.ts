import type { Scale } from '../../../model/criteria.js';
import { refuse } from '../../../model/errors.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { enclosingBoundsOf } from '../../common/bounds.js';
import type { DirectedTable } from '../../common/problem.js';
import { countBelow, shareOf } from '../../numerics/arithmetic.js';
import { type Bounds, exactly, type Term } from '../../numerics/solver/programme.js';
import {
  checkPieces,
  evenlySpaced,
  GENERAL,
  type LearntModel,
  learntModel,
  type ValueModel,
} from '../value-functions.js';

/** Columns of the table, over which a value is summed. Without a scope, all count. */
export type Scope = readonly number[];

export interface Shape extends DirectedTable {
  /** The number of breakpoints of each criterion, or `GENERAL`. */
  readonly counts: readonly number[];
  readonly scales?: ReadonlyMap<string, Scale>;
}

/** Worst first. A criterion whose bounds are equal has only one. */
function breakpointsOf({ table, directions, counts, scales }: Shape, j: number): number[] {
  const { lo, hi } = enclosingBoundsOf(table, j, scales);
  if (counts[j] !== GENERAL && lo < hi) {
    const [worst, best] = directions[j] === 'max' ? [lo, hi] : [hi, lo];
    return evenlySpaced(table.criteria[j], worst, best, counts[j]);
  }
  const rising = [...new Set([lo, ...table.column(j), hi])].sort((a, b) => a - b);
  return directions[j] === 'max' ? rising : rising.reverse();
}

/**
 * An additive model whose unknowns are the steps from each breakpoint to the next. Being monotone then takes no
 * constraint, so a programme has hardly more rows than there are statements.
 */
export class StepModel implements ValueModel {
  readonly table: PerformanceTable;
  readonly size: number = 0;
  readonly breakpoints: readonly number[][];
  readonly allCriteria: Scope;
  /** The first step of each criterion. */
  private readonly offsets: number[] = [];
  /** By criterion and row: how many steps the performance has climbed, the last one in part. */
  private readonly heights: Float64Array[] = [];

  constructor(shape: Shape) {
    const { table, directions } = shape;
    this.table = table;
    this.allCriteria = [...table.criteria.keys()];
    const breakpoints: number[][] = [];
    for (const j of this.allCriteria) {
      const xs = breakpointsOf(shape, j);
      breakpoints.push(xs);
      this.offsets.push(this.size);
      this.size += xs.length - 1;
      checkPieces(table.criteria[j], this.size);
      const sign = directions[j] === 'max' ? 1 : -1;
      const gains = Float64Array.from(xs, (x) => sign * x);
      const heightOf = (gain: number): number => {
        const k = countBelow(gains, gain);
        return gains[k] === gain ? k : k - 1 + shareOf(gain, gains[k - 1], gains[k]);
      };
      this.heights.push(table.column(j).map((x) => heightOf(sign * x)));
    }
    this.breakpoints = breakpoints;
    if (this.size === 0) {
      refuse('performanceTable', 'every criterion is constant, so no value function can tell the alternatives apart.');
    }
  }

  valueOf(i: number): Term[] {
    return this.difference([i], []);
  }

  /** The sum of the values of some rows, less those of others. */
  difference(plus: readonly number[], minus: readonly number[], scope = this.allCriteria): Term[] {
    const terms: Term[] = [];
    for (const j of scope) {
      const climbed = (rows: readonly number[], k: number): number =>
        rows.reduce((sum, i) => sum + Math.max(0, Math.min(1, this.heights[j][i] - k)), 0);
      for (let k = 0; k < this.breakpoints[j].length - 1; k++) {
        const coefficient = climbed(plus, k) - climbed(minus, k);
        if (Math.abs(coefficient) > 1e-12) terms.push([this.offsets[j] + k, coefficient]);
      }
    }
    return terms;
  }

  /** The value of criterion j at its best end. */
  weightOf(j: number): Term[] {
    return this.breakpoints[j].slice(1).map((_, k) => [this.offsets[j] + k, 1]);
  }

  /** The value of every row, under these steps. */
  values(steps: Float64Array, scope = this.allCriteria): Float64Array {
    const values = new Float64Array(this.table.alternatives.length);
    for (const j of scope) {
      const [levels, heights] = [this.levelsOf(steps, j), this.heights[j]];
      for (let i = 0; i < values.length; i++) {
        const k = Math.floor(heights[i]);
        values[i] += heights[i] === k ? levels[k] : levels[k] + (heights[i] - k) * (levels[k + 1] - levels[k]);
      }
    }
    return values;
  }

  /** Whether a is at least as good as b on every criterion. */
  dominates(a: number, b: number, scope = this.allCriteria): boolean {
    for (const j of scope) if (this.heights[j][a] < this.heights[j][b]) return false;
    return true;
  }

  shape(): [Bounds, Term[]][] {
    return [[exactly(1), this.allCriteria.flatMap((j) => this.weightOf(j))]];
  }

  learnt(steps: Float64Array): LearntModel {
    const levels = this.allCriteria.map((j) => this.levelsOf(steps, j));
    return learntModel(this.table, this.breakpoints, levels);
  }

  private levelsOf(steps: Float64Array, j: number): number[] {
    const levels = [0];
    for (let k = 1; k < this.breakpoints[j].length; k++) {
      levels.push(levels[k - 1] + Math.max(0, steps[this.offsets[j] + k - 1]));
    }
    return levels;
  }
}
