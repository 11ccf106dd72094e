// A capacity by its Möbius terms, and its indices (Grabisch, Kojadinovic and Meyer 2008).
import type { PerformanceTable } from '../../model/performance-table.js';
import { sum } from '../numerics/statistics.js';

/** Positions of criteria, in increasing order. */
export type Coalition = readonly number[];

/** Beyond this many criteria their subsets are too many to go through, and terms are on one or two criteria. */
export const MOST_ENUMERATED = 16;

/** All sets of 1 to k among n criteria: by size, and then by their members. */
export function coalitionsUpTo(k: number, n: number): Coalition[] {
  const bySize: Coalition[][] = [[[]]];
  for (let size = 0; size < k; size++) {
    const longer = bySize[size].flatMap((set) => {
      const next = (set.at(-1) ?? -1) + 1;
      return Array.from({ length: n - next }, (_, j) => [...set, next + j]);
    });
    bySize.push(longer);
  }
  return bySize.slice(1).flat();
}

/** What one unit of the term on `set` adds to the integral of a row. */
export function leastOn(set: Coalition, table: PerformanceTable, row: number): number {
  let least = Infinity;
  for (const j of set) least = Math.min(least, table.at(row, j));
  return least;
}

/** What it adds to the Shapley value of one criterion, or to the interaction of two. */
export function shareIn(set: Coalition, members: Coalition): number {
  return members.every((j) => set.includes(j)) ? 1 / (set.length - members.length + 1) : 0;
}

/** What a criterion adds to the worth of some others. */
export interface Gain {
  readonly criterion: number;
  readonly over: Coalition;
  readonly value: number;
}

export const membersOfMask = (mask: number, n: number): Coalition =>
  [...Array(n).keys()].filter((j) => (mask >> j) & 1);

/** Orness, veto, favor, variance and entropy are those of a normalised capacity on two criteria or more. */
export class Capacity {
  constructor(
    readonly criteria: readonly string[],
    readonly sets: readonly Coalition[],
    /** One for each of the sets. */
    readonly terms: Float64Array,
  ) {}

  normalized(): Capacity {
    const total = sum(this.terms);
    return new Capacity(
      this.criteria,
      this.sets,
      this.terms.map((term) => term / total),
    );
  }

  /** The Choquet integral of each row of a table on these criteria. */
  integrals(table: PerformanceTable): Float64Array {
    return Float64Array.from(table.alternatives, (_, row) => this.weighted((set) => leastOn(set, table, row)));
  }

  shapleyValues(): Float64Array {
    const values = new Float64Array(this.criteria.length);
    this.sets.forEach((set, s) => set.forEach((j) => (values[j] += this.terms[s] / set.length)));
    return values;
  }

  /** Row by row, both ways, with 0 on the diagonal. */
  interactions(): Float64Array {
    const n = this.criteria.length;
    const values = new Float64Array(n * n);
    this.sets.forEach((set, s) => {
      for (const i of set) for (const j of set) if (i !== j) values[i * n + j] += this.terms[s] / (set.length - 1);
    });
    return values;
  }

  orness(): number {
    const n = this.criteria.length;
    return this.weighted(({ length }) => (n - length) / (length + 1)) / (n - 1);
  }

  vetoIndices(): Float64Array {
    return this.byCriterion(
      (i, n) => 1 - (n / (n - 1)) * this.weighted((set) => (set.includes(i) ? 0 : 1 / (set.length + 1))),
    );
  }

  favorIndices(): Float64Array {
    return this.byCriterion(
      (i, n) => (n * this.weighted((set) => 1 / (set.length + Number(!set.includes(i)))) - 1) / (n - 1),
    );
  }

  /** 0 for the plain mean, and 1 where a single value decides, as in the minimum. */
  variance(): number {
    const n = this.criteria.length;
    const squares = this.isPairwise() ? this.pairwiseSquares() : this.overGains((gain) => gain * gain);
    return Math.max(0, (n * squares - 1) / (n - 1));
  }

  /** Marichal's entropy, from 0 to 1. It needs all subsets of the criteria. */
  entropy(): number | undefined {
    const n = this.criteria.length;
    if (n > MOST_ENUMERATED) return undefined;
    return Math.max(0, this.overGains((gain) => (gain > 0 ? -gain * Math.log(gain) : 0)) / Math.log(n));
  }

  /** For each criterion, where it gains least. The capacity is monotone if none of these is negative. */
  leastGains(): Gain[] {
    const n = this.criteria.length;
    if (this.isPairwise()) {
      const gains = this.criteria.map((_, criterion) => ({ criterion, over: [] as number[], value: 0 }));
      this.sets.forEach((set, s) => {
        if (set.length > 1 && this.terms[s] >= 0) return;
        for (const i of set) {
          gains[i].value += this.terms[s];
          gains[i].over.push(...set.filter((j) => j !== i));
        }
      });
      return gains;
    }
    const least = this.criteria.map(() => ({ mask: 0, value: Infinity }));
    this.forEachGain((value, i, mask) => {
      if (value < least[i].value) least[i] = { mask, value };
    });
    return least.map(({ mask, value }, criterion) => ({ criterion, over: membersOfMask(mask, n), value }));
  }

  private isPairwise(): boolean {
    return this.sets.every(({ length }) => length <= 2);
  }

  private weighted(coefficient: (set: Coalition) => number): number {
    return this.sets.reduce((total, set, s) => total + this.terms[s] * coefficient(set), 0);
  }

  private byCriterion(index: (i: number, n: number) => number): Float64Array {
    return Float64Array.from(this.criteria, (_, i) => index(i, this.criteria.length));
  }

  private pairwiseSquares(): number {
    const n = this.criteria.length;
    const [sums, squares] = [new Float64Array(n), new Float64Array(n)];
    this.sets.forEach((set, s) => {
      for (const i of set.length === 2 ? set : []) {
        sums[i] += this.terms[s];
        squares[i] += this.terms[s] ** 2;
      }
    });
    return sum(this.shapleyValues().map((value, i) => value ** 2 + sums[i] ** 2 / 12 + squares[i] / 6));
  }

  private forEachGain(visit: (gain: number, criterion: number, over: number) => void): void {
    const n = this.criteria.length;
    const worth = new Float64Array(2 ** n);
    this.sets.forEach((set, s) => (worth[set.reduce((mask, j) => mask | (1 << j), 0)] = this.terms[s]));
    const each = (step: (i: number, mask: number) => void): void => {
      for (let i = 0; i < n; i++) for (let mask = 0; mask < worth.length; mask++) if (!((mask >> i) & 1)) step(i, mask);
    };
    each((i, mask) => (worth[mask | (1 << i)] += worth[mask]));
    each((i, mask) => visit(worth[mask | (1 << i)] - worth[mask], i, mask));
  }

  /** The mean, over all orders of the criteria, of the sum of f(gain) along the order. */
  private overGains(f: (gain: number) => number): number {
    const n = this.criteria.length;
    const chances = [1 / n];
    for (let size = 1; size < n; size++) chances.push((chances[size - 1] * size) / (n - size));
    const sizes = new Uint8Array(2 ** n);
    for (let mask = 1; mask < sizes.length; mask++) sizes[mask] = sizes[mask >> 1] + (mask & 1);
    let total = 0;
    this.forEachGain((gain, _, mask) => (total += chances[sizes[mask]] * f(gain)));
    return total;
  }
}
