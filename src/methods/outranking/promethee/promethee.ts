import { once, withLazy } from '../../../model/lazy.js';
import type { Message } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type NoOptions, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import { type Ranking, ranking } from '../../common/ranking.js';
import { binaryRelation, fuzzyRelation, type Matrix } from '../../common/relations.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { type Intersection, intersectionOf } from '../blocks/intersection.js';
import { type Flows, netFlows, weightedFlows } from './flows.js';
import { type GaiaPlane, gaiaPlane } from './gaia.js';
import { preferenceModelOf, type PrometheeProblem } from './model.js';
import { preferenceIndex } from './preference-functions.js';

interface FlowResult extends GaiaPlane {
  readonly positiveFlows: Vector;
  readonly negativeFlows: Vector;
  readonly preferenceIndices: Matrix;
  readonly unicriterionFlows: PerformanceTable;
  readonly messages: readonly Message[];
}

export interface Promethee1Result extends FlowResult {
  readonly preferences: Matrix;
  readonly indifferences: Matrix;
  readonly incomparabilities: Matrix;
}

export interface Promethee2Result extends FlowResult, Ranking {}

/** Adds the flows, and what goes with them, to the result that `conclude` draws from them. */
async function fromFlows<R extends object>(
  problem: PrometheeProblem,
  monitor: Monitor | undefined,
  conclude: (alternatives: readonly string[], flows: Flows) => R,
): Promise<R & FlowResult> {
  const { alternatives, criteria, weights, functions, messages } = preferenceModelOf(problem);
  const parts: Flows[] = [];
  const flows = await weightedFlows(functions, weights, checkpoints(monitor), parts);
  const unicriterionFlows = once(() =>
    PerformanceTable.of(
      alternatives,
      criteria.map(({ id }) => id),
      (a, j) => parts[j].positive[a] - parts[j].negative[a],
    ),
  );
  const plane = once(() => gaiaPlane(unicriterionFlows(), weights));
  const positiveFlows = new Vector(alternatives, flows.positive);
  const negativeFlows = new Vector(alternatives, flows.negative);
  return withLazy(Object.assign(conclude(alternatives, flows), { positiveFlows, negativeFlows, messages }), {
    preferenceIndices: () => fuzzyRelation(alternatives, preferenceIndex(functions, weights)),
    unicriterionFlows,
    gaiaPoints: () => plane().gaiaPoints,
    gaiaAxes: () => plane().gaiaAxes,
    gaiaSummary: () => plane().gaiaSummary,
  });
}

/** a is at least as good as b when its positive flow is no lower and its negative flow no higher. */
export function promethee1Order({ positive, negative }: Flows, tolerance = TOLERANCE): Intersection {
  const costs = positive.map((flow) => -flow);
  return intersectionOf(costs, negative, tolerance);
}

/** PROMETHEE I (Brans and Vincke 1985): the partial order in which the positive and the negative flows agree. */
export async function promethee1(
  problem: PrometheeProblem,
  options?: NoOptions,
  monitor?: Monitor,
): Promise<Promethee1Result> {
  settle({}, options);
  return fromFlows(problem, monitor, (alternatives, flows) => {
    const { preferred, indifferent, incomparable } = promethee1Order(flows);
    return withLazy(
      {},
      {
        preferences: () => binaryRelation(alternatives, preferred),
        indifferences: () => binaryRelation(alternatives, indifferent),
        incomparabilities: () => binaryRelation(alternatives, incomparable),
      },
    );
  });
}

/** PROMETHEE II (Brans and Vincke 1985): the net flow, from −1 to 1, higher is better. A single alternative scores 0. */
export async function promethee2(
  problem: PrometheeProblem,
  options?: NoOptions,
  monitor?: Monitor,
): Promise<Promethee2Result> {
  settle({}, options);
  return fromFlows(problem, monitor, (alternatives, flows) =>
    ranking(alternatives, netFlows(flows), 'higher', TOLERANCE),
  );
}
