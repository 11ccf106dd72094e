// The indices that extend π with reinforced preference, vetoes and discordance.
import type { Holds, Index } from '../../common/relations.js';
import { dot, shares, sum } from '../../numerics/statistics.js';
import { leadNoise } from '../../numerics/tolerance.js';
import type { Criterion } from '../blocks/criteria.js';
import { levelAt, type Line } from '../blocks/thresholds.js';

/** Whether a leads b by more than the threshold. */
export function leadsBeyond({ gains }: Criterion, threshold: Line): Holds {
  return (a, b) => gains[a] - gains[b] > levelAt(threshold, gains[b]) + leadNoise(gains[a], gains[b]);
}

/** Whether b leads a, and by the threshold at least. */
export function isVetoed({ gains }: Criterion, threshold: Line): Holds {
  return (a, b) =>
    gains[b] > gains[a] && gains[b] - gains[a] >= levelAt(threshold, gains[a]) - leadNoise(gains[a], gains[b]);
}

/** The weighted mean of the degrees, where each weight may have a factor that depends on the pair. */
export function weightedMean(degrees: readonly Index[], given: Float64Array, factors: readonly Index[] = []): Index {
  const plain = shares(given);
  return (a, b) => {
    const weights = plain.map((weight, j) => weight * (factors[j]?.(a, b) ?? 1));
    return (
      dot(
        weights,
        degrees.map((degree) => degree(a, b)),
      ) / sum(weights)
    );
  };
}

/** It is 1 as soon as one criterion is fully against. The higher `strength`, the more a lesser objection counts. */
export function discordanceIndex(objections: readonly Index[], strength: number): Index {
  const power = strength / objections.length;
  return (a, b) => 1 - objections.reduce((left, objection) => left * (1 - objection(a, b)) ** power, 1);
}
