/** The pairs among `count` sorted items that are tied, where `same(i)` compares item i with the one before. */
function tiedPairs(count: number, same: (i: number) => boolean): number {
  let pairs = 0;
  for (let i = 1, run = 0; i < count; i++) {
    run = same(i) ? run + 1 : 0;
    pairs += run;
  }
  return pairs;
}

/** Sorts in place by merging, and counts the pairs that stood in strictly the wrong order. */
function sortCountingInversions(numbers: Float64Array, spare = new Float64Array(numbers.length)): number {
  if (numbers.length < 2) return 0;
  const half = numbers.length >>> 1;
  let inversions =
    sortCountingInversions(numbers.subarray(0, half), spare) + sortCountingInversions(numbers.subarray(half), spare);
  spare.set(numbers.subarray(0, half));
  for (let left = 0, right = half, k = 0; left < half; k++) {
    if (right < numbers.length && numbers[right] < spare[left]) {
      numbers[k] = numbers[right++];
      inversions += half - left;
    } else numbers[k] = spare[left++];
  }
  return inversions;
}

export interface PairCounts {
  /** Pairs that x and y both order strictly, the same way. */
  readonly concordant: number;
  /** Pairs that they order strictly, in opposite ways. */
  readonly discordant: number;
  /** Pairs that x orders strictly. */
  readonly orderedByX: number;
  readonly orderedByY: number;
}

/** How two lists of finite numbers, of one length, order their pairs; in O(n log n), after Knight (1966). */
export function countPairs(x: ArrayLike<number>, y: ArrayLike<number>): PairCounts {
  const n = x.length;
  const order = Uint32Array.from({ length: n }, (_, i) => i).sort((a, b) => x[a] - x[b] || y[a] - y[b]);
  const ys = Float64Array.from(order, (i) => y[i]);
  const sameX = (i: number): boolean => x[order[i]] === x[order[i - 1]];
  const sameY = (i: number): boolean => ys[i] === ys[i - 1];
  const tiedInBoth = tiedPairs(n, (i) => sameX(i) && sameY(i));
  const discordant = sortCountingInversions(ys);
  const all = tiedPairs(n, () => true);
  const orderedByX = all - tiedPairs(n, sameX);
  const orderedByY = all - tiedPairs(n, sameY);
  return { concordant: orderedByX + orderedByY - all + tiedInBoth - discordant, discordant, orderedByX, orderedByY };
}

/** Kendall's tau-b, from −1 to 1. It is undefined when either list holds fewer than two different numbers. */
export function kendallTauB(x: ArrayLike<number>, y: ArrayLike<number>): number | undefined {
  const { concordant, discordant, orderedByX, orderedByY } = countPairs(x, y);
  const scale = Math.sqrt(orderedByX * orderedByY);
  return scale > 0 ? (concordant - discordant) / scale : undefined;
}
