// What the two credibility steps share.
import { credibilityOf } from '../../../../src/methods/outranking/blocks/credibility.js';
import { reaches } from '../../../../src/methods/numerics/tolerance.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { Pair } from '../../../../src/model/fragment.js';
import { parameter, type Settings } from '../../../../src/model/parameter.js';
import type { GivenRelation } from '../../relations.js';

export const weakeningParameters = {
  with_denominator: parameter.boolean('Whether to use the formula of ELECTRE III.').default(false),
  only_max_discordance: parameter.boolean('Otherwise, whether only the largest discordance counts.').default(false),
};

/** `countered` is the share of the criteria whose counter-veto is crossed. */
export function pairCredibility(
  { row, column }: Pair,
  concordance: GivenRelation,
  discordances: readonly number[],
  { with_denominator, only_max_discordance }: Settings<typeof weakeningParameters>,
  countered = 0,
): number {
  const support = concordance.degree(row, column);
  if (reaches(support, 1) && discordances.some((one) => reaches(one, 1)))
    refuse('discordance', `the pair (${quote(row)}, ${quote(column)}) has a discordance of 1 and a concordance of 1.`);
  if (only_max_discordance && !with_denominator) return credibilityOf(support, discordances, 'largest');
  return credibilityOf(support, discordances, with_denominator ? 'roy' : 'product', countered);
}
