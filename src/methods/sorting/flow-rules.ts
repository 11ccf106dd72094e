// What the sortings by PROMETHEE flows share. Categories count from 0, the worst.
import { parameter } from '../../model/parameter.js';
import type { Index } from '../common/relations.js';
import { positions } from '../numerics/order.js';
import { dot, extremes } from '../numerics/statistics.js';
import { reaches, TOLERANCE } from '../numerics/tolerance.js';
import { balancesOf } from '../outranking/promethee/references.js';

export const ties = parameter.choice('The category that wins a tie.', ['better', 'worse']).default('better');

export type Ties = ReturnType<typeof ties.read>;

/** How many of the rising limits x passes before the first that it does not. */
export function climb(limits: Float64Array, x: number, winner: Ties, tolerance = TOLERANCE): number {
  const stop = limits.findIndex((limit) => (winner === 'better' ? x < limit - tolerance : x <= limit + tolerance));
  return stop < 0 ? limits.length : stop;
}

/** The limits between central profiles. */
export function midpoints(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, h) => (values[h] + value) / 2);
}

/** The position of the least distance; among equals, the last is the better. */
export function nearest(distances: readonly number[], winner: Ties): number {
  const { min } = extremes(distances);
  const isLeast = (distance: number): boolean => reaches(min, distance);
  return winner === 'better' ? distances.findLastIndex(isLeast) : distances.findIndex(isLeast);
}

/**
 * PROMETHEE TRI (Figueira, De Smet and Brans 2004): how far each of the k profiles, which follow the n alternatives,
 * is from one of those by their net flows on each criterion. If `signed`, a lead on one cancels a lag on another.
 */
export function triDistances(
  degrees: readonly Index[],
  weights: Float64Array,
  { n, k, signed = false }: { readonly n: number; readonly k: number; readonly signed?: boolean },
): (a: number) => number[] {
  const profiles = positions(k).map((h) => balancesOf(degrees, n, k, n + h));
  return (a) => {
    const own = balancesOf(degrees, n, k, a);
    return profiles.map((profile) => {
      const gaps = own.map((balance, j) => balance / k - profile[j] / (k - 1));
      return Math.abs(dot(weights, signed ? gaps : gaps.map(Math.abs)));
    });
  };
}
