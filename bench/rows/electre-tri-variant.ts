import { requireAgreement } from '../agreement.js';
import type { Answer } from '../drive.js';
import { type Problem, THRESHOLDS } from '../problems.js';

const LAMBDA = 0.75;
/** The peer rounds each partial index to four decimals. */
const ROUNDING = 1e-4;

/**
 * OutrankingTools weakens a concordance by its largest discordance only, and its pessimistic rule takes an indifference
 * for a defeat. So all concordances are compared, but an assignment only where neither difference can matter.
 */
export function compareElectreTri(ours: Answer, theirs: Answer, { table, signs, profiles }: Problem): void {
  requireAgreement('concordances', ours.concordance, theirs.concordance, ROUNDING);
  requireAgreement("profiles' concordances", ours.profilesConcordance, theirs.profilesConcordance, ROUNDING);

  const { preference, veto } = THRESHOLDS;
  const [n, k] = [table.length / signs.length, profiles.length / signs.length];
  const levels = [...Array(k).keys()];
  const concordances = (a: number, h: number): number[] =>
    [theirs.concordance[a * k + h], theirs.profilesConcordance[h * n + a]].map(Number);
  const isClear = (a: number, h: number): boolean =>
    concordances(a, h).every((concordance, side) => {
      const leads = signs.map((sign, j) => (side ? sign : -sign) * (table[j * n + a] - profiles[j * k + h]));
      const weakening = leads.filter((lead) => (lead - preference) / (veto - preference) > concordance);
      return concordance < LAMBDA - ROUNDING || (concordance > LAMBDA + ROUNDING && weakening.length < 2);
    });
  const clear = (a: number): boolean => levels.every((h) => isClear(a, h));
  const strict = (a: number): boolean => levels.every((h) => Math.min(...concordances(a, h)) < LAMBDA);
  requireAgreement('optimistic assignments', ours.optimistic, theirs.optimistic, 0, clear);
  requireAgreement('pessimistic assignments', ours.pessimistic, theirs.pessimistic, 0, (a) => clear(a) && strict(a));
}
