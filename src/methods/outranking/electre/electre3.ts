import { withLazy } from '../../../model/lazy.js';
import type { Monitor } from '../../../model/monitor.js';
import { type Options, settle } from '../../../model/parameter.js';
import { fuzzyRelation, type Matrix } from '../../common/relations.js';
import { weightedEvaluationsOf } from '../blocks/criteria.js';
import { checkDiscrimination, discriminationParameters } from '../blocks/distillation.js';
import { type EffectsProblem, interactionFunction, outrankingIndices } from '../blocks/effects.js';
import { type DistilledRanking, distilledRanking } from './partial-ranking.js';

export const electre3Parameters = { ...discriminationParameters, interactionFunction };

export interface Electre3Result extends DistilledRanking {
  readonly concordance: Matrix;
}

/** ELECTRE III (Roy 1978): distillation of the credibilities. A criterion of weight 0 keeps its veto. */
export async function electre3(
  problem: EffectsProblem,
  options?: Options<typeof electre3Parameters>,
  monitor?: Monitor,
): Promise<Electre3Result> {
  const rule = settle(electre3Parameters, options);
  checkDiscrimination(rule);
  const evaluations = weightedEvaluationsOf(problem);
  const { alternatives } = evaluations;
  const { concordance, credibility, messages } = outrankingIndices(problem, evaluations, rule.interactionFunction);
  return withLazy(await distilledRanking({ alternatives, credibility, messages }, rule, monitor), {
    concordance: () => fuzzyRelation(alternatives, concordance),
  });
}
