export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

export function extremes(numbers: ArrayLike<number>): { readonly min: number; readonly max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const x = numbers[i];
    if (x < min) min = x;
    if (x > max) max = x;
  }
  return { min, max };
}

/** Numbers ≥ 0, not all 0, divided by their sum, even where that sum would overflow. */
export function shares(numbers: Float64Array): Float64Array {
  const total = sum(numbers);
  if (total < Infinity) return numbers.map((x) => x / total);
  return shares(numbers.map((x) => x / numbers.length / 2));
}

/** The mean of one or more numbers. It never overflows, and that of equal numbers is exact. */
export function mean(numbers: ArrayLike<number>): number {
  const { min, max } = extremes(numbers);
  let average = sum(numbers) / numbers.length;
  if (!Number.isFinite(average)) average = sum(Float64Array.from(numbers, (x) => x / numbers.length));
  return Math.min(max, Math.max(min, average));
}

/** The deviations from the mean in units of the range, so that neither huge nor nearly equal numbers lose digits. */
function deviations(numbers: ArrayLike<number>): { readonly gaps: Float64Array; readonly length: number } {
  const { min, max } = extremes(numbers);
  const gaps = new Float64Array(numbers.length);
  if (!(min < max)) return { gaps, length: 0 };
  const shrink = max - min < Infinity ? 1 : 0.5;
  const range = max * shrink - min * shrink;
  for (let i = 0; i < gaps.length; i++) gaps[i] = (numbers[i] * shrink - min * shrink) / range;
  const centre = mean(gaps);
  for (let i = 0; i < gaps.length; i++) gaps[i] -= centre;
  return { gaps, length: Math.sqrt(dot(gaps, gaps)) };
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The sample standard deviation, which divides by n − 1. It is 0 for equal numbers, and so for a single one. */
export function standardDeviation(numbers: ArrayLike<number>): number {
  const { length } = deviations(numbers);
  if (length === 0) return 0;
  const { min, max } = extremes(numbers);
  const share = length / Math.sqrt(numbers.length - 1);
  return max - min < Infinity ? share * (max - min) : share * max - share * min;
}

/** The deviations from the mean, scaled to length 1; all 0 for equal numbers. The `dot` of two is their correlation. */
export function standardized(numbers: ArrayLike<number>): Float64Array {
  const { gaps, length } = deviations(numbers);
  if (length > 0) for (let i = 0; i < gaps.length; i++) gaps[i] /= length;
  return gaps;
}

/** Pearson's correlation, from −1 to 1. It does not exist where all numbers of one list are equal. */
export function correlation(x: ArrayLike<number>, y: ArrayLike<number>): number | undefined {
  const [a, b] = [standardized(x), standardized(y)];
  const lengths = Math.sqrt(dot(a, a) * dot(b, b));
  return lengths === 0 ? undefined : Math.max(-1, Math.min(1, dot(a, b) / lengths));
}

/** The sample variance of two or more numbers, which divides by n − 1. */
export function variance(numbers: Float64Array): number {
  const centre = mean(numbers);
  const gaps = numbers.map((x) => x - centre);
  return dot(gaps, gaps) / (numbers.length - 1);
}

/** The middle one of one or more numbers, or the mean of the middle two. */
export function median(numbers: Float64Array): number {
  const n = numbers.length;
  return mean(numbers.toSorted().subarray((n - 1) >>> 1, (n >>> 1) + 1));
}

export function isConstant(column: Float64Array): boolean {
  const { min, max } = extremes(column);
  return min === max;
}
