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
