// What the methods need to stay right on numbers of any size.
import { extremes } from './statistics.js';

/** Below this, a number has lost digits. */
export const SMALLEST_NORMAL = 2 ** -1022;

/** A power of two near the largest magnitude, or 1 for zeros. Dividing by it rounds nothing, and rules out overflow. */
export function magnitudeOf(numbers: Float64Array): number {
  const { min, max } = extremes(numbers);
  return 2 ** Math.min(1023, Math.floor(Math.log2(Math.max(-min, max) || 1)));
}

/** ln(low / high) for 0 ≤ low ≤ high, also where the ratio underflows or is all but 1. */
export function logRatio(low: number, high: number): number {
  const ratio = low / high;
  if (ratio > 0.99) return Math.log1p((low - high) / high);
  return ratio >= SMALLEST_NORMAL ? Math.log(ratio) : Math.log(low) - Math.log(high);
}

/** The sum of all but the largest, which is too small to be found by subtraction when that one dwarfs them. */
export function sumOfRest(numbers: Float64Array): number {
  let rest = 0;
  let largest = numbers[0];
  for (let i = 1; i < numbers.length; i++) {
    rest += Math.min(largest, numbers[i]);
    largest = Math.max(largest, numbers[i]);
  }
  return rest;
}

/** A sum in which large terms that cancel do not swallow the small ones: every rounding error is kept as a part. */
export function exactSum(numbers: Float64Array): number {
  const parts: number[] = [];
  let count = 0;
  for (let k = 0; k < numbers.length; k++) {
    let carry = numbers[k];
    let kept = 0;
    for (let p = 0; p < count; p++) {
      const total = carry + parts[p];
      const added = total - carry;
      const error = carry - (total - added) + (parts[p] - added);
      if (error !== 0) parts[kept++] = error;
      carry = total;
    }
    if (!Number.isFinite(carry)) return carry;
    parts[kept] = carry;
    count = kept + 1;
  }
  let total = 0;
  while (count > 0) total += parts[--count];
  return total;
}

/** How many of the sorted numbers are below x. */
export function countBelow(sorted: Float64Array, x: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** (x − min) / (max − min), or `flat` for all where they differ by less than 1e-12, or only by rounding. */
export function stretch(numbers: Float64Array, flat: number): Float64Array {
  const { min, max } = extremes(numbers);
  const halfRange = max / 2 - min / 2;
  const stretched = new Float64Array(numbers.length);
  if (2 * halfRange < Math.max(1e-12, 1e-14 * Math.max(-min, max))) return stretched.fill(flat);
  for (let i = 0; i < numbers.length; i++) stretched[i] = (numbers[i] / 2 - min / 2) / halfRange;
  return stretched;
}

export function times(numbers: Float64Array, factor: number): Float64Array {
  const products = new Float64Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) products[i] = factor * numbers[i];
  return products;
}

export function dividedBy(numbers: Float64Array, divisor: number): Float64Array {
  const quotients = new Float64Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) quotients[i] = numbers[i] / divisor;
  return quotients;
}

/** The position of the first NaN or infinity, or −1. */
export function firstOverflow(numbers: Float64Array): number {
  for (let i = 0; i < numbers.length; i++) if (!Number.isFinite(numbers[i])) return i;
  return -1;
}

/** share · a + (1 − share) · b, which rounding cannot carry outside a and b. */
export function blend(share: number, a: Float64Array, b: Float64Array): Float64Array {
  const blended = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) {
    blended[i] = Math.max(Math.min(a[i], b[i]), Math.min(Math.max(a[i], b[i]), share * a[i] + (1 - share) * b[i]));
  }
  return blended;
}

/** x / max x for numbers of 0 or more, and 0 where all are 0. */
export function sharesOfLargest(numbers: Float64Array): Float64Array {
  return dividedBy(numbers, extremes(numbers).max || 1);
}

/** How far x lies from `from` towards `to`. Halves, so that no difference overflows. */
export function shareOf(x: number, from: number, to: number): number {
  return (x / 2 - from / 2) / (to / 2 - from / 2);
}

/** Adds a multiple of `source` to `target`. */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  if (factor !== 0) for (let l = 0; l < target.length; l++) target[l] += factor * source[l];
}
