/** Positions from 0 to n − 1. */
export function positions(n: number): number[] {
  return Array.from({ length: n }, (_, k) => k);
}

/** The positions of the numbers in increasing order. A merge sort, since a comparator makes the built-in one slow. */
export function increasingOrder(numbers: Float64Array): Uint32Array {
  const n = numbers.length;
  let order = new Uint32Array(n);
  let merged = new Uint32Array(n);
  for (let k = 0; k < n; k++) order[k] = k;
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
  return order;
}
