import { classNumbers, positions } from '../../numerics/order.js';
import type { Holds } from '../../common/relations.js';

/** The partial preorder in which two complete ones agree. */
export interface Intersection {
  readonly atLeastAsGood: Holds;
  readonly preferred: Holds;
  readonly indifferent: Holds;
  readonly incomparable: Holds;
}

/** Of two orders in which a lower number is better, such as ranks. Numbers within the tolerance are equal. */
export function intersectionOf(first: ArrayLike<number>, second: ArrayLike<number>, tolerance = 0): Intersection {
  const atLeastAsGood: Holds = (a, b) => first[a] <= first[b] + tolerance && second[a] <= second[b] + tolerance;
  return {
    atLeastAsGood,
    preferred: (a, b) => atLeastAsGood(a, b) && !atLeastAsGood(b, a),
    indifferent: (a, b) => atLeastAsGood(a, b) && atLeastAsGood(b, a),
    incomparable: (a, b) => !atLeastAsGood(a, b) && !atLeastAsGood(b, a),
  };
}

/** In the intersection of two orders: 1 for those to whom nobody is preferred, 2 for such among the rest, and so on. */
export function layersOf(first: Float64Array, second: Float64Array): Float64Array {
  const { preferred } = intersectionOf(first, second);
  const order = positions(first.length).sort((a, b) => first[a] - first[b] || second[a] - second[b]);
  const layers = new Float64Array(first.length).fill(1);
  order.forEach((b, k) => {
    for (let i = 0; i < k; i++) if (preferred(order[i], b)) layers[b] = Math.max(layers[b], layers[order[i]] + 1);
  });
  return layers;
}

/** Numbers 1, 2, 3 … without gaps, by layer and then by the sum of the two orders' numbers. */
export function medianOrderOf(first: Float64Array, second: Float64Array, layers: Float64Array): Float64Array {
  const compare = (a: number, b: number): number =>
    layers[a] - layers[b] || first[a] + second[a] - (first[b] + second[b]);
  return classNumbers(layers.length, compare);
}
