import type { Monitor } from '../../../model/monitor.js';
import { type Options, parameter, settle } from '../../../model/parameter.js';
import type { WeightedProblem } from '../../common/problem.js';
import type { Holds } from '../../common/relations.js';
import { exceeds } from '../../numerics/tolerance.js';
import { plainConcordance } from '../blocks/concordance.js';
import { weightedEvaluationsOf } from '../blocks/criteria.js';
import { discordanceScale, scaledDiscordance } from '../blocks/discordance.js';
import { type Choice, choose, concordanceThreshold, cycles } from './choice.js';

export const electre1Parameters = {
  concordanceThreshold: concordanceThreshold(0),
  discordanceThreshold: parameter
    .real('The greatest discordance of an outranking.', { minimum: 0, maximum: 1 })
    .default(0.5),
  discordanceScale,
  cycles,
};

/** ELECTRE I (Roy 1968): the kernel of the relation with enough concordance and no lead too large against it. */
export async function electre1(
  problem: WeightedProblem,
  options?: Options<typeof electre1Parameters>,
  monitor?: Monitor,
): Promise<Choice> {
  const settings = settle(electre1Parameters, options);
  const evaluations = weightedEvaluationsOf(problem);
  const { alternatives, criteria, weights } = evaluations;
  const concordance = plainConcordance(criteria, weights);
  const discordance = scaledDiscordance(evaluations, settings.discordanceScale);
  const barred: Holds = (a, b) => exceeds(discordance(a, b), settings.discordanceThreshold);
  return choose({ alternatives, concordance, discordance, barred }, settings, monitor);
}
