import type { Monitor } from '../../../model/monitor.js';
import { type NoOptions, settle } from '../../../model/parameter.js';
import { evaluationsOf } from '../blocks/criteria.js';
import { leadsBeyond } from '../blocks/discordance.js';
import { pseudoCriteriaOf, type PseudoCriterion } from '../blocks/pseudo-criteria.js';
import type { ThresholdProblem } from '../blocks/thresholds.js';
import { type DistilledRanking, distilledRanking } from './partial-ranking.js';

/** On how many criteria one alternative leads another by more than p, by more than q only, and by less still. */
interface Leads {
  strict: number;
  weak: number;
  slight: number;
}

/** The two points on which programs differ. */
interface DominanceRule {
  /** Whether a lead is a strict preference, given p. */
  readonly isStrict: typeof leadsBeyond;
  /** The least number of strict preferences in a veto dominance. */
  readonly majority: number;
}

function leadsOf(
  criteria: readonly PseudoCriterion[],
  leader: number,
  other: number,
  { isStrict }: DominanceRule,
): Leads {
  const leads = { strict: 0, weak: 0, slight: 0 };
  for (let j = 0; j < criteria.length; j++) {
    const { gains, low: q, high: p } = criteria[j].preference;
    if (gains[leader] <= gains[other]) continue;
    if (isStrict(gains, other, leader, p[other])) leads.strict++;
    else if (leadsBeyond(gains, other, leader, q[other])) leads.weak++;
    else leads.slight++;
  }
  return leads;
}

/** The credibility of the strongest dominance of a over b: quasi, canonical, pseudo, sub or veto. */
export function dominance(criteria: readonly PseudoCriterion[], a: number, b: number, rule: DominanceRule): number {
  const against = leadsOf(criteria, b, a, rule);
  if (against.strict > 1) return 0;
  const { strict, weak, slight } = leadsOf(criteria, a, b, rule);
  if (against.strict === 1) {
    const vetoed = criteria.some(({ veto }) => veto && leadsBeyond(veto.gains, a, b, veto.high[a]));
    return strict >= rule.majority && !vetoed ? 0.2 : 0;
  }
  const outnumbers = against.weak + against.slight < strict + weak + slight;
  if (outnumbers && against.weak === 0) return 1;
  if (outnumbers && against.weak <= strict) return 0.8;
  return against.weak <= strict + weak ? 0.6 : 0.4;
}

/** ELECTRE IV (Roy and Hugonnard 1982): distillation of five degrees of dominance, without weights. Twins get 0.6 each way. */
export async function electre4(
  problem: ThresholdProblem,
  options?: NoOptions,
  monitor?: Monitor,
): Promise<DistilledRanking> {
  settle({}, options);
  const { alternatives, criteria } = evaluationsOf(problem);
  const { pseudoCriteria, messages } = pseudoCriteriaOf(problem, criteria);
  const rule = { isStrict: leadsBeyond, majority: criteria.length / 2 };
  const credibility = (a: number, b: number): number => dominance(pseudoCriteria, a, b, rule);
  return distilledRanking({ alternatives, credibility, messages }, { alpha: 0, beta: 0.1 }, monitor);
}
