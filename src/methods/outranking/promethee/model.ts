import type { Message } from '../../../model/message.js';
import type { Entry } from '../../../model/value.js';
import { checkField, kinds } from '../../common/fields.js';
import { refuseUnknownCriteria } from '../../common/problem.js';
import { type WeightedEvaluations, weightedEvaluationsOf } from '../blocks/criteria.js';
import { type OutrankingProblem, thresholdsOf } from '../blocks/thresholds.js';
import { type PreferenceFunction, preferenceFunctionOf, unusedIndifference } from './preference-functions.js';

export interface PrometheeProblem extends OutrankingProblem {
  /** A criterion without a label takes the function that its thresholds suggest. */
  readonly preferenceFunctions?: ReadonlyMap<string, Entry>;
}

/** A checked problem. */
export interface PreferenceModel extends WeightedEvaluations {
  readonly functions: readonly PreferenceFunction[];
  readonly messages: readonly Message[];
}

/** A sorting gives its own evaluations, in which the profiles follow the alternatives. */
export function preferenceModelOf(
  problem: PrometheeProblem,
  { alternatives, criteria, weights }: WeightedEvaluations = weightedEvaluationsOf(problem),
): PreferenceModel {
  const { thresholds, messages: ignored } = thresholdsOf(problem, criteria);
  checkField(problem.preferenceFunctions, 'preferenceFunctions', kinds.values);
  const labels = problem.preferenceFunctions;
  if (labels) refuseUnknownCriteria(problem, labels, 'preferenceFunctions');
  const functions = criteria.map((one, j) => preferenceFunctionOf(one, thresholds[j], labels?.get(one.id)));
  const messages = [...ignored, ...unusedIndifference(criteria, functions, thresholds)];
  return { alternatives, criteria, weights, functions, messages };
}
