/** Indices, flows, scores and cutting levels that differ by no more than this are equal: 0.1 + 0.7 reaches 0.8. */
export const TOLERANCE = 1e-9;

export function reaches(index: number, level: number): boolean {
  return index >= level - TOLERANCE;
}

export function exceeds(index: number, level: number): boolean {
  return index > level + TOLERANCE;
}

/** How far the lead between two performances may be from a threshold and still lie on it: 0.9 − 0.6 is 0.3. */
export function leadNoise(x: number, y: number): number {
  return 1e-12 * (Math.abs(x) > Math.abs(y) ? Math.abs(x) : Math.abs(y));
}
