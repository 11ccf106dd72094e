import type { Monitor } from '../../../model/monitor.js';
import { type Options, settle } from '../../../model/parameter.js';
import type { Holds } from '../../common/relations.js';
import { plainConcordance } from '../blocks/concordance.js';
import { weightedEvaluationsOf } from '../blocks/criteria.js';
import { leadsBy } from '../blocks/discordance.js';
import { directLineOf, levelsOf, type OutrankingProblem, requireOrder, thresholdsOf } from '../blocks/thresholds.js';
import { type Choice, choose, concordanceThreshold, cycles } from './choice.js';

export const electre1vParameters = { concordanceThreshold: concordanceThreshold(0), cycles };

/** ELECTRE Iv: ELECTRE I with a veto on each criterion in place of a common scale. A lead equal to the veto is one. */
export async function electre1v(
  problem: OutrankingProblem,
  options?: Options<typeof electre1vParameters>,
  monitor?: Monitor,
): Promise<Choice> {
  const settings = settle(electre1vParameters, options);
  const { alternatives, criteria, weights } = weightedEvaluationsOf(problem);
  const { thresholds, messages } = thresholdsOf(problem, criteria);
  const vetoes = criteria.flatMap((criterion, j) => {
    if (thresholds[j].veto === undefined) return [];
    const line = directLineOf(criterion, thresholds[j], 'veto');
    requireOrder(criterion, [line]);
    return { gains: criterion.gains, levels: levelsOf(criterion, line) };
  });
  const barred: Holds = (a, b) => vetoes.some(({ gains, levels }) => leadsBy(gains, a, b, levels[a]));
  const concordance = plainConcordance(criteria, weights);
  return choose({ alternatives, concordance, barred, messages }, settings, monitor);
}
