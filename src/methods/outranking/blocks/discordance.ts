import { quote, refuse } from '../../../model/errors.js';
import { parameter } from '../../../model/parameter.js';
import type { Index } from '../../common/relations.js';
import { extremes, shares } from '../../numerics/statistics.js';
import { leadNoise } from '../../numerics/tolerance.js';
import type { Criterion, Evaluations } from './criteria.js';

const SCALES = ['common', 'range', 'shares'] as const;

export const discordanceScale = parameter
  .choice(
    'What a lead is divided by: the largest range of all criteria (common), the range of its own (range), ' +
      'or the largest range once each column is divided by its sum (shares).',
    SCALES,
  )
  .default('common');

function sharesOf({ id, sign, gains }: Criterion, alternatives: readonly string[]): Float64Array {
  const performances = gains.map((gain) => sign * gain);
  const i = performances.findIndex((x) => x < 0);
  if (i >= 0) {
    const cell = `${quote(alternatives[i])} has ${performances[i]} on ${quote(id)}`;
    refuse('performanceTable', `${cell}; expected 0 or more, since discordanceScale is shares.`);
  }
  return performances.some((x) => x > 0) ? shares(performances).map((share) => sign * share) : gains;
}

/** The largest lead of b over a, as a share of its scale, or 0. */
export function scaledDiscordance({ alternatives, criteria }: Evaluations, scale: (typeof SCALES)[number]): Index {
  // Halves, so that no range overflows.
  const columns = criteria.map((one) =>
    scale === 'shares' ? sharesOf(one, alternatives) : one.gains.map((gain) => gain / 2),
  );
  const own = columns.map(extremes).map(({ min, max }) => max - min);
  const ranges = scale === 'range' ? own : own.fill(extremes(own).max);
  return (a, b) => {
    let largest = 0;
    for (let j = 0; j < columns.length; j++) {
      const lead = columns[j][b] - columns[j][a];
      if (lead > 0) largest = Math.max(largest, lead / ranges[j]);
    }
    return largest;
  };
}

/** Whether b is better than a, and by at least the threshold. */
export function leadsBy(gains: Float64Array, a: number, b: number, threshold: number): boolean {
  return gains[b] > gains[a] && gains[b] - gains[a] >= threshold - leadNoise(gains[a], gains[b]);
}

/** Whether b is better than a by more than the threshold. */
export function leadsBeyond(gains: Float64Array, a: number, b: number, threshold: number): boolean {
  return gains[b] - gains[a] > threshold + leadNoise(gains[a], gains[b]);
}
