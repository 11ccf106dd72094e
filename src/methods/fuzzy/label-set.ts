// Ordered fuzzy labels of any widths, and their ordered weighted average (Isern, Marin, Valls and Moreno 2010).
import { labelsOf, type Scale } from '../../model/criteria.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { describeEntry, type Value, widen } from '../../model/value.js';
import { TOLERANCE } from '../numerics/tolerance.js';
import { type Corners, describeCorners } from './corners.js';

function reject(message: string): never {
  throw new InvalidInputError(message);
}

/** Only the abscissae count. */
function trapezoidOf(label: string, value: Value): Corners {
  if (typeof value !== 'object' || value?.kind !== 'fuzzyNumber') {
    return reject(`the label ${quote(label)} stands for ${describeEntry(value)}; expected a fuzzy number.`);
  }
  const corners = value.points.map(([x]) => x);
  if (corners.length < 3 || corners.length > 4)
    reject(`the label ${quote(label)} has ${corners.length} corners; expected 3 or 4.`);
  if (!value.points.flat().every(Number.isFinite) || corners.some((x, k) => x < corners[k - 1])) {
    reject(
      `the label ${quote(label)} has the corners ${describeCorners(corners)}; expected finite numbers that do not decrease.`,
    );
  }
  return widen(corners, 4);
}

/** Labels from the lowest to the highest, each of which rises where the one before it falls. Methods take their positions. */
export class LabelSet {
  readonly labels: readonly string[];
  readonly corners: readonly Corners[];
  private readonly range: number;

  constructor(scale: Scale | undefined) {
    const meanings = [...(labelsOf(scale) ?? [])];
    if (meanings.length === 0) reject('there is no label; expected a qualitative scale of fuzzy numbers.');
    this.labels = meanings.map(([label]) => label);
    this.corners = meanings.map(([label, value]) => trapezoidOf(label, value));
    this.corners.slice(1).forEach(([a, b], k) => {
      const [, , c, d] = this.corners[k];
      if (Math.abs(a - c) <= TOLERANCE && Math.abs(b - d) <= TOLERANCE) return;
      const [before, label] = this.labels.slice(k).map(quote);
      reject(`the labels are no partition: ${label} rises from ${a} to ${b}, but ${before} falls from ${c} to ${d}.`);
    });
    this.range = this.corners[meanings.length - 1][3] - this.corners[0][0];
    if (!(this.range > 0 && this.range < Infinity))
      reject(`the labels span ${this.range}; expected a finite range above 0.`);
  }

  /** By Chen and Chen's formula, which is the centroid for a triangle, and near it for a trapezoid. */
  centreOfGravity(k: number): number {
    const [a, b, c, d] = this.corners[k];
    const height = a === d ? 0.5 : (2 + (c - b) / (d - a)) / 6;
    return (height * (b + c) + (1 - height) * (a + d)) / 2;
  }

  specificity(k: number): number {
    const [a, b, c, d] = this.corners[k];
    return 1 - (d - a + c - b) / (2 * this.range);
  }

  fuzziness(k: number): number {
    const [a, b, c, d] = this.corners[k];
    return (b - a + d - c) / (2 * this.range);
  }

  /** ULOWA: the first weight is for the highest label. Labels are merged two at a time, from the lowest up. */
  orderedAverage(positions: readonly number[], weights: Float64Array): number {
    const sorted = positions.toSorted((a, b) => b - a);
    let [merged, rest] = [sorted[sorted.length - 1], weights[sorted.length - 1]];
    for (let p = sorted.length - 2; p >= 0; p--) {
      rest += weights[p];
      merged = this.between(merged, sorted[p], rest === 0 ? 1 : weights[p] / rest);
    }
    return merged;
  }

  /** The label that is most like the point at this share of the way from one label to the other. The higher wins a tie. */
  private between(low: number, high: number, share: number): number {
    if (share === 0 || share === 1) return share === 1 ? high : low;
    const point = this.centreOfGravity(low) + share * (this.centreOfGravity(high) - this.centreOfGravity(low));
    const similarities = this.corners
      .slice(low, high + 1)
      .map((corners) => corners.reduce((product, x) => product * (2 - Math.abs(x - point) / this.range), 1));
    const most = Math.max(...similarities);
    return low + similarities.findLastIndex((similarity) => similarity >= most - 1e-12);
  }
}
