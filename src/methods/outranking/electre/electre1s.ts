import type { Monitor } from '../../../model/monitor.js';
import { type Options, settle } from '../../../model/parameter.js';
import type { Holds } from '../../common/relations.js';
import { shares } from '../../numerics/statistics.js';
import { exceeds } from '../../numerics/tolerance.js';
import { gradedConcordance } from '../blocks/concordance.js';
import { weightedEvaluationsOf } from '../blocks/criteria.js';
import { leadsBy } from '../blocks/discordance.js';
import { pseudoCriteriaOf } from '../blocks/pseudo-criteria.js';
import type { OutrankingProblem } from '../blocks/thresholds.js';
import { type Choice, choose, concordanceThreshold, cycles } from './choice.js';

export const electre1sParameters = { concordanceThreshold: concordanceThreshold(0.5), cycles };

/** η: how far the veto of a criterion tightens, from 0 where all the others agree to 1 where the concordance just suffices. */
function tightening(concordance: number, threshold: number, weight: number): number {
  const room = 1 - threshold - weight;
  if (!exceeds(room, 0)) return 0;
  return exceeds(concordance, threshold) ? Math.max(0, (1 - concordance - weight) / room) : 1;
}

/** ELECTRE IS (Roy and Skalka): ELECTRE Iv on pseudo-criteria, with a veto that tightens as the concordance falls. */
export async function electre1s(
  problem: OutrankingProblem,
  options?: Options<typeof electre1sParameters>,
  monitor?: Monitor,
): Promise<Choice> {
  const settings = settle(electre1sParameters, options);
  const { alternatives, criteria, weights } = weightedEvaluationsOf(problem);
  const { pseudoCriteria, messages } = pseudoCriteriaOf(problem, criteria);
  const concordance = gradedConcordance(pseudoCriteria, weights);
  const weightShares = shares(weights);
  const barred: Holds = (a, b) => {
    const support = concordance(a, b);
    return pseudoCriteria.some(({ preference, veto }, j) => {
      const eta = tightening(support, settings.concordanceThreshold, weightShares[j]);
      return veto !== undefined && leadsBy(veto.gains, a, b, veto.high[a] - preference.low[a] * eta);
    });
  };
  return choose({ alternatives, concordance, barred, messages }, settings, monitor);
}
