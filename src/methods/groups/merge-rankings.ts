import type { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { quote } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { info, type Message } from '../../model/message.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { kendallTauB } from '../numerics/kendall.js';
import { placesOf } from '../numerics/places.js';
import { dot, extremes, shares } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';
import { correlationsOf } from './correlations.js';

export type MergeRule = 'borda' | 'copeland';

export interface MergedRankings extends Ranking {
  /** A column for each member, with ranks of the form 1, 2, 2, 4. */
  readonly rankings: PerformanceTable;
  /** The same, where a tie gets the mean of its places. */
  readonly midRanks: PerformanceTable;
  /** Kendall's tau-b between a member and the others together, where it exists. */
  readonly agreements: ReadonlyMap<string, number>;
  readonly correlations: ConstrainedMatrix<string, string>;
  readonly summary: { readonly kendallW?: number };
  readonly messages: readonly Message[];
}

function meanPlaces(places: PerformanceTable, votes: Float64Array): Float64Array {
  const scores = new Float64Array(places.alternatives.length);
  votes.forEach((vote, e) => places.column(e).forEach((place, i) => (scores[i] += vote * place)));
  return scores;
}

function duelBalances(places: PerformanceTable, votes: Float64Array): Float64Array {
  const n = places.alternatives.length;
  const [scores, margins] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    margins.fill(0);
    votes.forEach((vote, e) => {
      const column = places.column(e);
      for (let k = 0; k < i; k++) margins[k] += vote * Math.sign(column[k] - column[i]);
    });
    for (let k = 0; k < i; k++) {
      const outcome = Math.abs(margins[k]) > TOLERANCE ? Math.sign(margins[k]) : 0;
      scores[i] += outcome;
      scores[k] -= outcome;
    }
  }
  return scores;
}

function merged(places: PerformanceTable, votes: Float64Array, rule: MergeRule): Ranking {
  return rule === 'borda'
    ? ranking(places.alternatives, meanPlaces(places, votes), 'lower')
    : ranking(places.alternatives, duelBalances(places, votes), 'higher');
}

/** Kendall's coefficient of concordance (Kendall and Babington Smith 1939), corrected for ties. */
function concordanceOf(places: PerformanceTable): number | undefined {
  const [n, members] = [places.alternatives.length, places.criteria.length];
  const centred = places.mapColumns((target, column) => target.set(column.map((place) => place - (n + 1) / 2)));
  const totals = meanPlaces(centred, new Float64Array(members).fill(1));
  const squares = dot(centred.numbers, centred.numbers);
  return members > 1 && squares > 0 ? Math.min(1, dot(totals, totals) / (members * squares)) : undefined;
}

function disagreement(rankings: PerformanceTable, agreements: ReadonlyMap<string, number>, w: number): string {
  const spans = rankings.alternatives.map((_, i) => extremes(rankings.criteria.map((_, e) => rankings.at(i, e))));
  const widths = spans.map(({ min, max }) => max - min);
  const i = widths.indexOf(extremes(widths).max);
  if (widths[i] === 0) return "All members give the same ranking (Kendall's W is 1).";
  const { min: least } = extremes([...agreements.values()]);
  const [dissenter] = [...agreements].find(([, tau]) => tau === least) ?? [];
  return [
    `The members agree to ${w.toFixed(2)} on a scale from 0 to 1 (Kendall's W).`,
    ...(dissenter === undefined ? [] : [`${quote(dissenter)} agrees least with the others.`]),
    `Views differ most on ${quote(rankings.alternatives[i])}, from rank ${spans[i].min} to ${spans[i].max}.`,
  ].join(' ');
}

/** Merges a column of places for each member, a lower value being better, by votes that sum to 1. */
export async function mergeRankings(
  given: PerformanceTable,
  votes: Float64Array,
  rule: MergeRule,
  monitor?: Monitor,
): Promise<MergedRankings> {
  const rankings = given.mapColumns((target, column) => target.set(placesOf(column, 'min')));
  const midRanks = given.mapColumns((target, column) => target.set(placesOf(column, 'mean')));
  const checkpoint = checkpoints(monitor);
  const agreements = new Map<string, number>();
  for (const [e, member] of votes.length > 1 ? given.criteria.entries() : []) {
    await checkpoint(e / votes.length);
    const others = merged(midRanks, shares(votes.with(e, 0)), rule).ranks;
    const tau = kendallTauB(rankings.column(e), others.numbers);
    if (tau !== undefined) agreements.set(member, tau);
  }
  const kendallW = concordanceOf(midRanks);
  const messages = kendallW === undefined ? [] : [info(disagreement(rankings, agreements, kendallW))];
  const { scores, ranks } = merged(midRanks, votes, rule);
  return withLazy(
    { scores, ranks, rankings, midRanks, agreements, summary: { kendallW }, messages },
    { correlations: () => correlationsOf(rankings) },
  );
}
