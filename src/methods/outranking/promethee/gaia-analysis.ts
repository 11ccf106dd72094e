import type { Message } from '../../../model/message.js';
import type { Monitor } from '../../../model/monitor.js';
import { type Options, parameter, settle } from '../../../model/parameter.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import type { Vector } from '../../../model/vector.js';
import { weightsOf } from '../../common/problem.js';
import { type GaiaPlane, gaiaPlane } from './gaia.js';
import type { PrometheeProblem } from './model.js';
import { promethee2 } from './promethee.js';

export const gaiaParameters = {
  dimensions: parameter.integer('How many directions to give.', { minimum: 2, maximum: 3 }).default(2),
};

export interface GaiaResult extends Omit<GaiaPlane, 'gaiaSummary'> {
  readonly unicriterionFlows: PerformanceTable;
  readonly summary: GaiaPlane['gaiaSummary'];
  /** The net flows. */
  readonly scores: Vector;
  readonly messages: readonly Message[];
}

/** GAIA (Mareschal and Brans 1988) on the net flows of each criterion alone: see `gaiaPlane`. */
export async function gaia(
  problem: PrometheeProblem,
  options?: Options<typeof gaiaParameters>,
  monitor?: Monitor,
): Promise<GaiaResult> {
  const { dimensions } = settle(gaiaParameters, options);
  const { unicriterionFlows, scores, messages } = await promethee2(problem, {}, monitor);
  const weights = weightsOf(problem, unicriterionFlows.criteria);
  const { gaiaPoints, gaiaAxes, gaiaSummary } = gaiaPlane(unicriterionFlows, weights, dimensions);
  return { unicriterionFlows, gaiaPoints, gaiaAxes, summary: gaiaSummary, scores, messages };
}
