import { parameter, refuseParameter } from '../../../model/parameter.js';
import { increasingOrder, positions } from '../../numerics/order.js';
import { exceeds, reaches } from '../../numerics/tolerance.js';
import { type Checkpoint, eachRow, stage } from './progress.js';

export const discriminationParameters = {
  alpha: parameter.real('The slope of the discrimination threshold s(x) = alpha · x + beta.').default(-0.15),
  beta: parameter.real('Its intercept. alpha + beta may not be negative.', { minimum: 0 }).default(0.3),
};

/** By how much σ(a, b) must top σ(b, a) for a to beat b: s(σ) = alpha · σ + beta. */
export interface Discrimination {
  readonly alpha: number;
  readonly beta: number;
  /** A margin of exactly s is enough. */
  readonly inclusive?: boolean;
}

/** With a negative s the level would not come down, and a distillation might never end. */
export function checkDiscrimination({ alpha, beta }: Discrimination): void {
  if (reaches(alpha + beta, 0)) return;
  refuseParameter('alpha', `alpha is ${alpha} and beta is ${beta}; expected a sum of 0 or more.`);
}

/** The class of each row in two orders. In both, the classes are numbered from 1, the best, without gaps. */
export interface TwoOrders {
  readonly descending: Float64Array;
  readonly ascending: Float64Array;
}

/** Renumbers classes that were drawn from the worst. */
export function fromBest(classes: Float64Array): Float64Array {
  const count = classes.reduce((most, k) => Math.max(most, k), 0);
  return classes.map((k) => count + 1 - k);
}

/** The credibilities, and what a distillation asks of them. */
class Credibilities {
  /** For each row, the columns with a credibility above 0, from the highest. */
  readonly strongest: Uint32Array[] = [];

  constructor(
    private readonly numbers: Float64Array,
    readonly n: number,
    private readonly rule: Discrimination,
  ) {}

  at(a: number, b: number): number {
    return this.numbers[a * this.n + b];
  }

  sortRow(a: number, columns: Uint32Array, keys: Float64Array): void {
    let count = 0;
    for (let b = 0; b < this.n; b++) {
      if (b === a || !exceeds(this.at(a, b), 0)) continue;
      columns[count] = b;
      keys[count++] = -this.at(a, b);
    }
    const order = increasingOrder(keys.subarray(0, count));
    for (let k = 0; k < count; k++) order[k] = columns[order[k]];
    this.strongest[a] = order;
  }

  /** The next level lies below this. */
  boundAfter(level: number): number {
    return level - (this.rule.alpha * level + this.rule.beta);
  }

  beats(a: number, b: number, level: number): boolean {
    const credibility = this.at(a, b);
    if (!exceeds(credibility, level)) return false;
    const needed = this.at(b, a) + this.rule.alpha * credibility + this.rule.beta;
    return this.rule.inclusive ? reaches(credibility, needed) : exceeds(credibility, needed);
  }

  /** The largest credibility below the bound between two of the members, or 0. */
  largestBelow(members: readonly number[], bound: number): number {
    let largest = 0;
    for (const a of members) {
      for (const b of members)
        if (a !== b && !reaches(this.at(a, b), bound)) largest = Math.max(largest, this.at(a, b));
    }
    return largest;
  }

  qualifications(members: readonly number[], level: number): number[] {
    const balance = (a: number, b: number): number => Number(this.beats(a, b, level)) - Number(this.beats(b, a, level));
    return members.map((a) => members.reduce((total, b) => total + balance(a, b), 0));
  }
}

/**
 * The alternatives that have no class yet. Each class starts with a round on all of them, which would make n³ steps.
 * But the level of that round only ever comes down, so cursors walk each sorted row once, for n² steps in all.
 */
class Unplaced {
  members: number[];
  private readonly placed: Uint8Array;
  private readonly qualification: Int32Array;
  /** In each row, where the largest credibility stands, the largest below the bound, and the first not yet counted. */
  private readonly cursors: readonly Uint32Array[];
  private level = Infinity;

  constructor(private readonly credibilities: Credibilities) {
    const { n } = credibilities;
    this.members = positions(n);
    this.placed = new Uint8Array(n);
    this.qualification = new Int32Array(n);
    this.cursors = [0, 1, 2].map(() => new Uint32Array(n));
  }

  firstRound(): { readonly level: number; readonly qualifications: readonly number[] } {
    const { credibilities, placed, qualification } = this;
    const [top, below, counted] = this.cursors;
    const level = this.largestBelow(below, credibilities.boundAfter(this.largestBelow(top, Infinity)));
    for (const a of this.members) {
      const row = credibilities.strongest[a];
      for (; counted[a] < row.length && exceeds(credibilities.at(a, row[counted[a]]), level); counted[a]++) {
        const b = row[counted[a]];
        if (placed[b] || !credibilities.beats(a, b, level)) continue;
        qualification[a]++;
        qualification[b]--;
      }
    }
    this.level = level;
    return { level, qualifications: this.members.map((a) => qualification[a]) };
  }

  remove(drawn: readonly number[]): void {
    const { credibilities, placed, qualification, level } = this;
    for (const a of drawn) placed[a] = 1;
    this.members = this.members.filter((a) => !placed[a]);
    for (const a of drawn) {
      for (const b of this.members) {
        qualification[b] += Number(credibilities.beats(a, b, level)) - Number(credibilities.beats(b, a, level));
      }
    }
  }

  private largestBelow(cursors: Uint32Array, bound: number): number {
    const { credibilities, placed } = this;
    let largest = 0;
    for (const a of this.members) {
      const row = credibilities.strongest[a];
      let k = cursors[a];
      while (k < row.length && (placed[row[k]] || reaches(credibilities.at(a, row[k]), bound))) k++;
      cursors[a] = k;
      if (k < row.length) largest = Math.max(largest, credibilities.at(a, row[k]));
    }
    return largest;
  }
}

/** The number of each row's class, in the order of drawing. `sign` is 1 to draw the best first, and −1 for the worst. */
async function drawClasses(credibilities: Credibilities, sign: 1 | -1, checkpoint: Checkpoint): Promise<Float64Array> {
  const classes = new Float64Array(credibilities.n);
  const unplaced = new Unplaced(credibilities);
  for (let number = 1; unplaced.members.length > 0; number++) {
    let { level, qualifications } = unplaced.firstRound();
    let drawn = unplaced.members;
    for (;;) {
      const pause = checkpoint(1 - (unplaced.members.length / classes.length) ** 2);
      if (pause) await pause;
      const extreme = qualifications.reduce((most, one) => Math.max(most, sign * one), -Infinity);
      drawn = drawn.filter((_, k) => sign * qualifications[k] === extreme);
      if (drawn.length === 1 || !exceeds(level, 0)) break;
      level = credibilities.largestBelow(drawn, credibilities.boundAfter(level));
      qualifications = credibilities.qualifications(drawn, level);
    }
    for (const a of drawn) classes[a] = number;
    unplaced.remove(drawn);
  }
  return classes;
}

/**
 * The two distillations of ELECTRE III (Roy 1978), from the credibility of a over b at a · n + b. The diagonal is not
 * read. On a relation of 0 and 1 each class is simply those with the extreme qualification among the rest.
 */
export async function distil(
  numbers: Float64Array,
  n: number,
  rule: Discrimination,
  checkpoint: Checkpoint,
): Promise<TwoOrders> {
  const credibilities = new Credibilities(numbers, n, rule);
  const [columns, keys] = [new Uint32Array(n), new Float64Array(n)];
  await eachRow(n, stage(checkpoint, 0, 0.5), (a) => credibilities.sortRow(a, columns, keys));
  const descending = await drawClasses(credibilities, 1, stage(checkpoint, 0.5, 0.75));
  const ascending = await drawClasses(credibilities, -1, stage(checkpoint, 0.75, 1));
  return { descending, ascending: fromBest(ascending) };
}
