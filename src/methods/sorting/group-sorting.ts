// Sorting by the members of a group. Categories count from 0, the worst.
import { positions } from '../numerics/order.js';
import { type Span, spanOf } from './assignment.js';
import { climb, nearest, type Ties } from './flow-rules.js';

/** What one member holds against an alternative. */
export interface Voter {
  readonly weight: number;
  /** The net flows of the member's profiles, from worst to best, with that alternative among them. */
  readonly flows: Float64Array;
}

/** FlowSort-GDSS (Lolli et al. 2015) for an alternative with this net flow: the span of the votes, and the verdict. */
export function groupVerdict(
  flow: number,
  voters: readonly Voter[],
  { isCentral, ties }: { readonly isCentral: boolean; readonly ties: Ties },
): { readonly votes: Span; readonly verdict: number } {
  if (!isCentral) {
    const votes = spanOf(...voters.map(({ flows }) => climb(flows, flow, 'worse')));
    return { votes, verdict: votes[0] };
  }
  const distances = Array.from(voters[0].flows, (): number | undefined => undefined);
  const votes = voters.map(({ weight, flows }) => {
    const gaps = Array.from(flows, (own) => Math.abs(own - flow));
    const h = nearest(gaps, 'worse');
    distances[h] = (distances[h] ?? 0) + weight * gaps[h];
    return h;
  });
  return {
    votes: spanOf(...votes),
    verdict: nearest(
      distances.map((distance) => distance ?? Infinity),
      ties,
    ),
  };
}

/** For each of k categories, how many of the spans cover it. */
export function supportOf(spans: readonly Span[], k: number): number[] {
  return positions(k).map((h) => spans.filter(([worst, best]) => worst <= h && h <= best).length);
}

/** With each dip between two peaks filled up to the lower one (Damart, Dias and Mousseau 2007). */
export function unimodal(support: readonly number[]): number[] {
  return support.map((_, h) => Math.min(Math.max(...support.slice(0, h + 1)), Math.max(...support.slice(h))));
}
