import type { Message } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type Options, parameter, refuseParameter, settle } from '../../../model/parameter.js';
import { Vector } from '../../../model/vector.js';
import { extremes } from '../../numerics/statistics.js';
import { eachRow, stage } from '../../outranking/blocks/progress.js';
import { netFlows, weightedFlows } from '../../outranking/promethee/flows.js';
import { preferenceModelOf, type PrometheeProblem } from '../../outranking/promethee/model.js';
import { preferenceIndex } from '../../outranking/promethee/preference-functions.js';
import { byMeans, byMedians, clustersAround } from './centres.js';
import { orderedPartition } from './partition.js';

export const orderedClusteringParameters = {
  clusters: parameter
    .integer('How many clusters to form, at most one for each alternative.', { minimum: 2 })
    .default(3),
  method: parameter.choice('How they are formed.', ['partition', 'means', 'medians']).default('partition'),
  power: parameter.real('The exponent of the distance, for medians.', { minimum: 1 }).default(1),
};

export interface OrderedClusteringResult {
  /** 1 is the best, and no number is skipped. */
  readonly clusters: Vector;
  /** The net flows. */
  readonly scores: Vector;
  readonly summary: {
    readonly count: number;
    /** The strongest preference for an alternative over one that is in the same cluster, or a better one. */
    readonly inconsistency: number;
  };
  readonly messages: readonly Message[];
}

export function checkClusterCount(name: string, count: number, n: number): void {
  if (count > n) refuseParameter(name, `${name} is ${count}; expected at most ${n}, the number of alternatives.`);
}

/** Groups the alternatives into ordered clusters by their PROMETHEE preferences. Nothing is random. */
export async function orderedClustering(
  problem: PrometheeProblem,
  options?: Options<typeof orderedClusteringParameters>,
  monitor?: Monitor,
): Promise<OrderedClusteringResult> {
  const { clusters: k, method, power } = settle(orderedClusteringParameters, options);
  if (power !== 1 && method !== 'medians')
    refuseParameter('power', `power goes with medians, but method is ${method}.`);
  const model = preferenceModelOf(problem);
  const { alternatives, functions, weights, messages } = model;
  const [n, checkpoint] = [alternatives.length, checkpoints(monitor)];
  checkClusterCount('clusters', k, n);
  const index = preferenceIndex(functions, weights);
  const scores = netFlows(await weightedFlows(functions, weights, stage(checkpoint, 0, 0.1)));
  const grouping = stage(checkpoint, 0.1, 0.8);
  const clusters = await (method === 'partition'
    ? orderedPartition(n, index, k, grouping)
    : clustersAround(model, scores, { k, ...(method === 'means' ? byMeans : byMedians(power)) }, grouping));
  let inconsistency = 0;
  await eachRow(n, stage(checkpoint, 0.8, 1), (a) => {
    for (let b = 0; b < n; b++) if (clusters[a] >= clusters[b]) inconsistency = Math.max(inconsistency, index(a, b));
  });
  return {
    clusters: new Vector(alternatives, clusters),
    scores: new Vector(alternatives, scores),
    summary: { count: extremes(clusters).max, inconsistency },
    messages,
  };
}
