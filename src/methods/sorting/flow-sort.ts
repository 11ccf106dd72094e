import type { Message } from '../../model/message.js';
import { type Options, parameter, refuseParameter, type Settings, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import type { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { shares } from '../numerics/statistics.js';
import { type Flows, netFlows } from '../outranking/promethee/flows.js';
import { preferenceModelOf } from '../outranking/promethee/model.js';
import { degreesOf, preferenceIndex } from '../outranking/promethee/preference-functions.js';
import { flowsBeside } from '../outranking/promethee/references.js';
import { assignSpans, spanOf } from './assignment.js';
import { categoriesByProfile } from './central-profiles.js';
import { climb, nearest, ties, triDistances } from './flow-rules.js';
import {
  centralProfiles,
  type FlowSortProblem,
  type FlowSortProfiles,
  limitingProfiles,
} from './flow-sort-profiles.js';
import { checkSortingFields } from './problem.js';

export const flowSortParameters = {
  profiles: parameter
    .choice(
      'Whether a profile lies between two categories or stands for one; limiting, unless an input names central ones.',
      ['limiting', 'central'],
    )
    .optional(),
  rule: parameter.choice('The flow that decides.', ['net', 'positive', 'negative', 'both', 'tri']).default('net'),
  ties,
  worstProfile: parameter.text('A further profile, below all the limiting ones.').optional(),
  bestProfile: parameter.text('A further profile, above all the limiting ones.').optional(),
};

export interface FlowSortResult {
  readonly assignments: VersatileOrderedAssignments;
  /** The net flow of each alternative, among the profiles and itself. */
  readonly scores: Vector;
  readonly positiveFlows: Vector;
  readonly negativeFlows: Vector;
  readonly messages: readonly Message[];
}

function profilesOf(problem: FlowSortProblem, settings: Settings<typeof flowSortParameters>): FlowSortProfiles {
  checkSortingFields(problem);
  const named = categoriesByProfile(problem);
  if ((settings.profiles ?? (named ? 'central' : 'limiting')) === 'limiting') {
    if (settings.rule === 'tri')
      refuseParameter('rule', 'the rule tri needs central profiles, but profiles is limiting.');
    return limitingProfiles(problem, settings);
  }
  for (const name of ['worstProfile', 'bestProfile'] as const)
    if (settings[name] !== undefined) refuseParameter(name, `${name} goes with limiting profiles only.`);
  return centralProfiles(problem, named);
}

const positiveFlows = ({ positive }: Flows): Float64Array => positive;
const negatedFlows = ({ negative }: Flows): Float64Array => negative.map((flow) => -flow);

/** The values that each rule climbs with; higher is better. */
const MEASURES = {
  net: [netFlows],
  positive: [positiveFlows],
  negative: [negatedFlows],
  both: [positiveFlows, negatedFlows],
};

/**
 * FlowSort (Nemery and Lamboray 2008), and PROMETHEE TRI as one of its rules. Each alternative is compared with the
 * profiles alone, so that its category does not depend on the others.
 */
export function flowSort(problem: FlowSortProblem, options?: Options<typeof flowSortParameters>): FlowSortResult {
  const settings = settle(flowSortParameters, options);
  const sorting = profilesOf(problem, settings);
  const { alternatives, functions, weights, messages } = preferenceModelOf(problem, sorting);
  const [n, k] = [alternatives.length, sorting.profiles.length];
  const flowsWith = flowsBeside(preferenceIndex(functions, weights), n, k);
  const distancesOf = triDistances(degreesOf(functions), shares(weights), { n, k });
  const limitsPassed = (a: number, flows: Flows): number[] =>
    settings.rule === 'tri'
      ? [nearest(distancesOf(a), settings.ties)]
      : MEASURES[settings.rule]
          .map((measure) => measure(flows))
          .map((values) => climb(sorting.limitsOf(values.subarray(0, k)), values[k], settings.ties));

  const [positive, negative] = [new Float64Array(n), new Float64Array(n)];
  const spans = alternatives.map((_, a) => {
    const flows = flowsWith(a);
    [positive[a], negative[a]] = [flows.positive[k], flows.negative[k]];
    return spanOf(...limitsPassed(a, flows).map(sorting.categoryAt));
  });
  return {
    assignments: assignSpans(alternatives, sorting.categories, spans),
    scores: new Vector(alternatives, netFlows({ positive, negative })),
    positiveFlows: new Vector(alternatives, positive),
    negativeFlows: new Vector(alternatives, negative),
    messages,
  };
}
