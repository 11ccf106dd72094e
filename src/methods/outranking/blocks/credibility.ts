import type { Index } from '../../common/relations.js';
import { exceeds, reaches } from '../../numerics/tolerance.js';
import { grade, type PseudoCriterion, type Ramp } from './pseudo-criteria.js';

/** How discordances weaken a concordance: as Roy has it, by the product of all 1 − d, or by the largest d alone. */
export type Weakening = 'roy' | 'product' | 'largest';

/**
 * Roy's is 0 under a full veto, else C times (1 − d) / (1 − C) for every discordance d above C. `countered` is
 * the share of the criteria whose counter-veto is crossed, which softens that product.
 */
export function credibilityOf(
  concordance: number,
  discordances: ArrayLike<number>,
  weakening: Weakening = 'roy',
  countered = 0,
): number {
  let kept = 1;
  for (let j = 0; j < discordances.length; j++) {
    const discordance = discordances[j];
    if (reaches(discordance, 1)) return 0;
    if (weakening === 'product') kept *= 1 - discordance;
    else if (weakening === 'largest') kept = Math.min(kept, 1 - discordance);
    else if (exceeds(discordance, concordance)) kept *= (1 - discordance) / (1 - concordance);
  }
  return concordance * (countered > 0 ? kept ** (1 - countered) : kept);
}

/** The credibility of "a is at least as good as b". */
export function credibilityIndex(
  criteria: readonly PseudoCriterion[],
  concordance: Index,
  counterVetoes: readonly Ramp[] = [],
): Index {
  const vetoes = criteria.flatMap(({ veto }) => veto ?? []);
  const discordances = new Float64Array(vetoes.length);
  return (a, b) => {
    for (let j = 0; j < vetoes.length; j++) if ((discordances[j] = grade(vetoes[j], a, b)) === 1) return 0;
    let crossed = 0;
    for (let j = 0; j < counterVetoes.length; j++) crossed += grade(counterVetoes[j], b, a);
    return credibilityOf(concordance(a, b), discordances, 'roy', crossed / criteria.length);
  };
}
