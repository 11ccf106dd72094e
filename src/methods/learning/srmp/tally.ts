import { copyOf, type Model, type SearchSpace } from './search-space.js';

/** The pairs that a model meets, kept up to date through small changes by looking only at the examples they touch. */
export class Tally {
  readonly model: Model;
  /** How many pairs `model` meets. */
  count = 0;
  private readonly profiles: number;
  /** The support of example a at profile h is at a · k + h. */
  private readonly supports: Int32Array;
  private readonly met: Uint8Array;
  private readonly flipped: Int32Array;
  private flips = 0;
  /** The examples whose support a change has touched, as stretches of the ladders: criterion, start, end, and so on. */
  private readonly touched: number[] = [];

  constructor(
    readonly space: SearchSpace,
    start: Model,
  ) {
    this.profiles = start.order.length;
    this.supports = new Int32Array(space.examples * this.profiles);
    this.met = new Uint8Array(space.first.length);
    this.flipped = new Int32Array(space.first.length);
    this.model = copyOf(start);
    this.shiftSupports({ ...start, weights: start.weights.map(() => 0) }, start);
    this.reviewAll(start.order);
  }

  /** Moves to `next`, a model with as many profiles, if it meets at least `least` pairs. */
  tryModel(next: Model, least: number): void {
    const { model, met, flipped } = this;
    const before = this.count;
    this.flips = 0;
    const changes = this.shiftSupports(model, next);
    if (2 * changes > this.space.examples || differ(model.order, next.order)) this.reviewAll(next.order);
    else this.reviewTouched(next.order);

    if (this.count >= least) return overwrite(model, next);
    this.shiftSupports(next, model);
    for (let k = 0; k < this.flips; k++) met[flipped[k]] ^= 1;
    this.count = before;
  }

  /** The first pair from p on, going round, that the model does not meet. There must be one. */
  unmetFrom(p: number): number {
    const found = this.met.indexOf(0, p);
    return found < 0 ? this.met.indexOf(0) : found;
  }

  /** The support of the pair's first example at profile h, less that of the second. */
  lead(p: number, h: number): number {
    const { supports, profiles, space } = this;
    return supports[space.first[p] * profiles + h] - supports[space.second[p] * profiles + h];
  }

  private review(p: number, order: Int32Array): void {
    let lead = 0;
    for (let turn = 0; lead === 0 && turn < order.length; turn++) lead = this.lead(p, order[turn]);
    const met = Number(p < this.space.preferences ? lead > 0 : lead === 0);
    if (met === this.met[p]) return;
    this.met[p] = met;
    this.count += 2 * met - 1;
    this.flipped[this.flips++] = p;
  }

  private reviewAll(order: Int32Array): void {
    for (let p = 0; p < this.met.length; p++) this.review(p, order);
  }

  private reviewTouched(order: Int32Array): void {
    const { touched } = this;
    const { ladders, pairsOf, pairStarts } = this.space;
    for (let k = 0; k < touched.length; k += 3) {
      const { ascending } = ladders[touched[k]];
      for (let place = touched[k + 1]; place < touched[k + 2]; place++) {
        const a = ascending[place];
        for (let q = pairStarts[a]; q < pairStarts[a + 1]; q++) this.review(pairsOf[q], order);
      }
    }
  }

  /** Turns the supports of one model into those of another, and counts the changes. */
  private shiftSupports(from: Model, to: Model): number {
    const { ladders, examples } = this.space;
    const m = ladders.length;
    let changes = (this.touched.length = 0);
    for (let j = 0; j < m; j++) {
      const weight = from.weights[j];
      const gain = to.weights[j] - weight;
      for (let h = 0; h < this.profiles; h++) {
        const was = ladders[j].starts[from.levels[h * m + j]];
        const is = ladders[j].starts[to.levels[h * m + j]];
        if (is < was) changes += this.addSupport(j, h, is, was, weight);
        else if (is > was) changes += this.addSupport(j, h, was, is, -weight);
        if (gain !== 0) changes += this.addSupport(j, h, is, examples, gain);
      }
    }
    return changes;
  }

  private addSupport(j: number, h: number, start: number, end: number, amount: number): number {
    const { ascending } = this.space.ladders[j];
    for (let place = start; place < end; place++) this.supports[ascending[place] * this.profiles + h] += amount;
    this.touched.push(j, start, end);
    return end - start;
  }
}

function differ(a: Int32Array, b: Int32Array): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return true;
  return false;
}

export function overwrite(target: Model, source: Model): void {
  target.weights.set(source.weights);
  target.levels.set(source.levels);
  target.order.set(source.order);
}
