// The arithmetic of fuzzy numbers. It goes corner by corner, except where a function says otherwise.
import { parameter } from '../../model/parameter.js';
import { fuzzyNumber, type FuzzyNumber, widen } from '../../model/value.js';

/** Three rising numbers for a triangle, four for a trapezoid, and one for a plain number that has not been widened yet. */
export type Corners = readonly number[];

/** x′: what a difference and a quotient need of their second operand. */
export const opposite = (x: Corners): Corners => x.toReversed();

export const plus = (x: Corners, y: Corners): Corners => x.map((corner, k) => corner + y[k]);

export const times = (x: Corners, y: Corners): Corners => x.map((corner, k) => corner * y[k]);

export const least = (x: Corners, y: Corners): Corners => x.map((corner, k) => Math.min(corner, y[k]));

export const greatest = (x: Corners, y: Corners): Corners => x.map((corner, k) => Math.max(corner, y[k]));

/** x − y′. */
export const minus = (x: Corners, y: Corners): Corners => opposite(y).map((corner, k) => x[k] - corner);

/** x / y′. */
export const over = (x: Corners, y: Corners): Corners => opposite(y).map((corner, k) => x[k] / corner);

/** 1 / x′. */
export const reciprocal = (x: Corners): Corners => opposite(x).map((corner) => 1 / corner);

export const dividedBy = (x: Corners, divisor: number): Corners => x.map((corner) => corner / divisor);

/** The least and the greatest of all corners. */
export function spanOf(numbers: readonly Corners[]): { readonly lo: number; readonly hi: number } {
  let [lo, hi] = [Infinity, -Infinity];
  for (const x of numbers) [lo, hi] = [Math.min(lo, x[0]), Math.max(hi, x[x.length - 1])];
  return { lo, hi };
}

const DEFUZZIFICATIONS = ['centroid', 'meanArea', 'gradedMean', 'mode'] as const;
export type Defuzzification = (typeof DEFUZZIFICATIONS)[number];

export const defuzzification = parameter.choice('How a fuzzy number becomes a plain one.', DEFUZZIFICATIONS);

/** Each on the trapezoid (0, b, c, 1). */
const positions: Record<Exclude<Defuzzification, 'mode'>, (b: number, c: number) => number> = {
  centroid: (b, c) => (c * c + c + 1 - b * b) / (3 * (c + 1 - b)),
  meanArea: (b, c) => (b + c + 1) / 4,
  gradedMean: (b, c) => (2 * b + 2 * c + 1) / 6,
};

/** One plain number for x. It is measured from the first corner, so a narrow number far from 0 keeps its digits. */
export function crisp(x: Corners, method: Defuzzification): number {
  const [a, b, c, d] = widen(x, 4);
  if (method === 'mode') return b + (c - b) / 2;
  return a === d ? a : a + (d - a) * positions[method]((b - a) / (d - a), (c - a) / (d - a));
}

/** x as an output. Rounding may not leave a corner below the one before it. */
export function asFuzzyNumber(x: Corners): FuzzyNumber {
  let floor = -Infinity;
  return fuzzyNumber(widen(x, 3).map((corner) => (floor = Math.max(floor, corner))));
}

export function fuzzyValues(ids: readonly string[], numbers: readonly Corners[]): ReadonlyMap<string, FuzzyNumber> {
  return new Map(ids.map((id, k) => [id, asFuzzyNumber(numbers[k])]));
}

/** As it stands in a message. */
export function describeCorners(x: Corners): string {
  const corners = x.map((corner) => Number(corner.toPrecision(6)));
  return x.length === 1 ? String(corners[0]) : `(${corners.join('; ')})`;
}
