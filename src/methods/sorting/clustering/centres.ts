// Clusters around centres, as in k-means, but by distances between flows.
import { positions } from '../../numerics/order.js';
import { orderWithin } from '../../numerics/places.js';
import { dot, extremes, mean, median, shares } from '../../numerics/statistics.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { type Checkpoint, eachRow, stage } from '../../outranking/blocks/progress.js';
import { netFlows } from '../../outranking/promethee/flows.js';
import type { PreferenceModel } from '../../outranking/promethee/model.js';
import {
  degreesOf,
  type PreferenceFunction,
  preferenceIndex,
} from '../../outranking/promethee/preference-functions.js';
import { balancesOf, flowsBeside } from '../../outranking/promethee/references.js';
import { nearest } from '../flow-rules.js';

const MOST_ROUNDS = 100;

export interface CentreRule {
  readonly centreOf: (gains: Float64Array) => number;
  /** From an alternative to each of the k centres, which follow the n alternatives in the functions' gains. */
  readonly distances: (
    functions: readonly PreferenceFunction[],
    weights: Float64Array,
    n: number,
    k: number,
  ) => (a: number) => number[];
}

/** P2CLUST (De Smet 2013): by the net flows among the centres and the alternative. */
export const byMeans: CentreRule = {
  centreOf: mean,
  distances(functions, weights, n, k) {
    const flowsWith = flowsBeside(preferenceIndex(functions, weights), n, k);
    return (a) => {
      const flows = netFlows(flowsWith(a));
      return positions(k).map((h) => Math.abs(flows[k] - flows[h]));
    };
  },
};

/** In units of the largest gap that counts, so that a high power does not round all to 0. */
function powerMean(gaps: readonly number[], weights: Float64Array, power: number): number {
  const counted = gaps.map((gap, j) => (weights[j] > 0 ? gap : 0));
  const { max } = extremes(counted);
  return max === 0
    ? 0
    : max *
        dot(
          weights,
          counted.map((gap) => (gap / max) ** power),
        ) **
          (1 / power);
}

/** PROMETHEE CLUSTER (Figueira, De Smet and Brans 2004): by the net flows on each criterion against the centres. */
export function byMedians(power: number): CentreRule {
  return {
    centreOf: median,
    distances(functions, given, n, k) {
      const [degrees, weights] = [degreesOf(functions), shares(given)];
      const centres = positions(k).map((h) => balancesOf(degrees, n, k, n + h));
      return (a) => {
        const own = balancesOf(degrees, n, k, a);
        return centres.map((centre) =>
          powerMean(
            own.map((x, j) => Math.abs(x - centre[j]) / (k - 1)),
            weights,
            power,
          ),
        );
      };
    },
  };
}

/** For each of the k groups, a statistic of its members' numbers. */
function perGroup(
  numbers: Float64Array,
  groups: readonly number[],
  k: number,
  statistic: CentreRule['centreOf'],
): Float64Array {
  const members = positions(k).map((): number[] => []);
  groups.forEach((group, a) => members[group].push(numbers[a]));
  return Float64Array.from(members, (own) => statistic(Float64Array.from(own)));
}

/** Each goes to its nearest centre, and a centre that is left alone takes the nearest one that can be spared. */
function regrouped(distances: readonly (readonly number[])[], k: number): number[] {
  const groups = distances.map((own) => nearest(own, 'worse'));
  const sizes = new Uint32Array(k);
  for (const group of groups) sizes[group]++;
  for (let empty = 0; empty < k; empty++) {
    if (sizes[empty] > 0) continue;
    const a = nearest(
      distances.map((own, b) => (sizes[groups[b]] > 1 ? own[empty] : Infinity)),
      'worse',
    );
    sizes[groups[a]]--;
    sizes[(groups[a] = empty)]++;
  }
  return groups;
}

const bestFirst = (scores: Float64Array): Uint32Array =>
  orderWithin(
    scores.map((x) => -x),
    TOLERANCE,
  );

/** Starts from k equal slices of the ranking by `scores`. Gives the cluster of each row, from 1, the best. */
export async function clustersAround(
  { functions, weights }: Pick<PreferenceModel, 'functions' | 'weights'>,
  scores: Float64Array,
  { k, centreOf, distances }: CentreRule & { readonly k: number },
  checkpoint: Checkpoint,
): Promise<Float64Array> {
  const n = scores.length;
  let groups = new Array<number>(n);
  bestFirst(scores).forEach((a, place) => (groups[a] = Math.floor((place * k) / n)));
  for (const seen = new Set<string>(); seen.size < MOST_ROUNDS && !seen.has(groups.join());) {
    seen.add(groups.join());
    const withCentres = functions.map((f) => ({
      ...f,
      gains: Float64Array.from([...f.gains, ...perGroup(f.gains, groups, k, centreOf)]),
    }));
    const distancesOf = distances(withCentres, weights, n, k);
    const all: number[][] = [];
    await eachRow(n, stage(checkpoint, (seen.size - 1) / MOST_ROUNDS, seen.size / MOST_ROUNDS), (a) =>
      all.push(distancesOf(a)),
    );
    groups = regrouped(all, k);
  }
  const order = bestFirst(perGroup(scores, groups, k, mean));
  return Float64Array.from(groups, (group) => order.indexOf(group) + 1);
}
