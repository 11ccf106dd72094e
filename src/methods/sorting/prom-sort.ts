import type { Message } from '../../model/message.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { type Options, parameter, type Settings, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import type { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import type { Holds } from '../common/relations.js';
import { positions } from '../numerics/order.js';
import { mean } from '../numerics/statistics.js';
import { netFlows, weightedFlows } from '../outranking/promethee/flows.js';
import { preferenceModelOf, type PrometheeProblem } from '../outranking/promethee/model.js';
import { promethee1Order } from '../outranking/promethee/promethee.js';
import { assignSpans, pessimistic, type Span, spanOf } from './assignment.js';
import { climb, ties } from './flow-rules.js';
import { sortingOf, type SortingProblem } from './problem.js';

export const promSortParameters = {
  cutPoint: parameter
    .real('The higher it is, the more of the open alternatives go down.', { minimum: -2, maximum: 2 })
    .default(0),
  ties,
};

export interface PromSortResult {
  readonly assignments: VersatileOrderedAssignments;
  /** An open alternative has both of its categories. */
  readonly firstAssignments: VersatileOrderedAssignments;
  /** Of the alternatives and the profiles. */
  readonly positiveFlows: Vector;
  readonly negativeFlows: Vector;
  readonly messages: readonly Message[];
}

/** Each of n alternatives lies above the best of the k profiles at which it `stops`, or around it if it is not preferred to that. */
export function firstStep(n: number, k: number, stops: Holds, preferred: Holds): Span[] {
  return positions(n).map((a) => {
    const h = pessimistic(stops, a, n, k);
    return h === 0 || preferred(a, n + h - 1) ? [h, h] : [h - 1, h];
  });
}

/** An open alternative goes by its net flow, against the mean of those that are settled in each of its two categories. */
export function secondStep(
  first: readonly Span[],
  flows: Float64Array,
  settings: Settings<typeof promSortParameters>,
): number[] {
  const settled: (number[] | undefined)[] = [];
  first.forEach(([lower, upper], a) => lower === upper && (settled[lower] ??= []).push(flows[a]));
  const centres = settled.map((members) => members && mean(members));
  return first.map(([lower, upper], a) => {
    if (lower === upper) return lower;
    const [low = flows[a], high = flows[a]] = [centres[lower], centres[upper]];
    return lower + climb(Float64Array.of(settings.cutPoint), flows[a] - low - (high - flows[a]), settings.ties);
  });
}

/**
 * PromSort (Araz and Ozkarahan 2007), on the flows among all the alternatives and the limiting profiles together.
 * So the category of one alternative depends on the others.
 */
export async function promSort(
  problem: PrometheeProblem & SortingProblem,
  options?: Options<typeof promSortParameters>,
  monitor?: Monitor,
): Promise<PromSortResult> {
  const settings = settle(promSortParameters, options);
  const sorting = sortingOf(problem);
  const { alternatives, functions, weights, messages } = preferenceModelOf(problem, sorting);
  const flows = await weightedFlows(functions, weights, checkpoints(monitor));
  const { preferred } = promethee1Order(flows);
  const first = firstStep(alternatives.length, sorting.profiles.length, (a, b) => !preferred(b, a), preferred);
  const final = secondStep(first, netFlows(flows), settings).map((h) => spanOf(h));
  const [ids, categories] = [[...alternatives, ...sorting.profiles], problem.categoriesProfiles.getCategories()];
  return {
    assignments: assignSpans(alternatives, categories, final),
    firstAssignments: assignSpans(alternatives, categories, first),
    positiveFlows: new Vector(ids, flows.positive),
    negativeFlows: new Vector(ids, flows.negative),
    messages,
  };
}
