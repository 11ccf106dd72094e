import { increasingOrder } from './order.js';

/** What tied numbers get: 1, 2.5, 2.5, 4 (`mean`), 1, 2, 2, 4 (`min`) or 1, 2, 2, 3 (`dense`). */
export type Ties = 'mean' | 'min' | 'dense';

/** The place of each number, 1 being that of the lowest. Neighbours that lie within the tolerance are tied. */
export function placesOf(numbers: Float64Array, ties: Ties, tolerance = 0): Float64Array {
  const order = increasingOrder(numbers);
  const places = new Float64Array(order.length);
  for (let first = 0, next = 1, level = 1; first < order.length; first = next++, level++) {
    while (next < order.length && numbers[order[next]] - numbers[order[next - 1]] <= tolerance) next++;
    const place = ties === 'dense' ? level : ties === 'min' ? first + 1 : (first + 1 + next) / 2;
    for (let k = first; k < next; k++) places[order[k]] = place;
  }
  return places;
}

/** The positions of the numbers in increasing order, and of those that are tied within the tolerance in their own. */
export function orderWithin(numbers: Float64Array, tolerance: number): Uint32Array {
  return increasingOrder(placesOf(numbers, 'dense', tolerance));
}
