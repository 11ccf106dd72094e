import { extremes } from './statistics.js';

/** Positions from 0 to n − 1. */
export function positions(n: number): number[] {
  return Array.from({ length: n }, (_, k) => k);
}

/** Sorts positions by their numbers. A merge sort, since a comparator makes the built-in one slow. */
function mergeSort(target: Uint32Array, numbers: Float64Array): void {
  const n = target.length;
  let order = target;
  let merged: Uint32Array = new Uint32Array(n);
  for (let width = 1; width < n; width *= 2) {
    for (let start = 0; start < n; start += 2 * width) {
      const middle = Math.min(start + width, n);
      const end = Math.min(middle + width, n);
      let left = start;
      let right = middle;
      let k = start;
      while (left < middle && right < end) {
        merged[k++] = numbers[order[right]] < numbers[order[left]] ? order[right++] : order[left++];
      }
      while (left < middle) merged[k++] = order[left++];
      while (right < end) merged[k++] = order[right++];
    }
    const spare = order;
    order = merged;
    merged = spare;
  }
  target.set(order);
}

/** Quick where each position is near its place already. */
function insertionSort(order: Uint32Array, numbers: Float64Array): void {
  for (let k = 1; k < order.length; k++) {
    const position = order[k];
    const x = numbers[position];
    let at = k;
    for (; at > 0 && numbers[order[at - 1]] > x; at--) order[at] = order[at - 1];
    order[at] = position;
  }
}

const CROWDED = 32;

/**
 * The positions of the numbers in increasing order, and of equal ones in their own. They are first dealt into n slices
 * of their range, which leaves little to sort unless they crowd into a few.
 */
export function increasingOrder(numbers: Float64Array): Uint32Array {
  const n = numbers.length;
  const { min, max } = extremes(numbers);
  // A range that overflows, or all but vanishes, makes one slice.
  const scale = (n - 1) / (max - min) < Infinity ? (n - 1) / (max - min) : 0;
  const order = new Uint32Array(n);
  const next = new Uint32Array(n + 1);
  for (let k = 0; k < n; k++) next[(((numbers[k] - min) * scale) | 0) + 1]++;
  for (let slice = 1; slice < n; slice++) next[slice] += next[slice - 1];
  for (let k = 0; k < n; k++) order[next[((numbers[k] - min) * scale) | 0]++] = k;
  for (let slice = 0, start = 0; slice < n; start = next[slice++]) {
    if (next[slice] - start > CROWDED) mergeSort(order.subarray(start, next[slice]), numbers);
  }
  insertionSort(order, numbers);
  return order;
}

/** Sorts positions 0 to n − 1, and numbers the classes of equal ones 1, 2, 3 … without gaps. */
export function classNumbers(n: number, compare: (a: number, b: number) => number): Float64Array {
  const order = positions(n).sort(compare);
  const numbers = new Float64Array(n);
  order.forEach((a, k) => (numbers[a] = k === 0 ? 1 : numbers[order[k - 1]] + Number(compare(order[k - 1], a) < 0)));
  return numbers;
}
