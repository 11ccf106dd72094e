// The law by which randomPerformanceTable draws the cells of one criterion.
import { type Random, randomBetween, randomIndex, restrictedNormal } from '../../../../src/methods/numerics/random.js';
import type { Scale } from '../../../../src/model/criteria.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { parameter, type Range } from '../../../../src/model/parameter.js';
import { type Entry, integer, type Value } from '../../../../src/model/value.js';
import { atPort } from '../../../../src/engine/refusal.js';

export type Law = (random: Random) => Value;

type Bounds = readonly [low: number, high: number];

/** What the user asks of a criterion's draw. */
export interface Wishes {
  /** Where they came from. */
  readonly port: string;
  readonly isNormal: boolean;
  readonly mean?: Entry;
  readonly deviation?: Entry;
  readonly min?: Entry;
  readonly max?: Entry;
}

function numberIn({ port }: Wishes, what: string, id: string, entry: Entry | undefined, range?: Range): number {
  return atPort(port, () => parameter.real('', range).read(`the ${what} of ${quote(id)}`, entry));
}

function normalLaw(id: string, [low, high]: Bounds, wishes: Wishes): (random: Random) => number {
  const mean = numberIn(wishes, 'mean', id, wishes.mean ?? low / 2 + high / 2, { minimum: low, maximum: high });
  const deviation = numberIn(wishes, 'standard deviation', id, wishes.deviation, { above: 0 });
  return (random) => restrictedNormal(random, mean, deviation, low, high);
}

function realLaw(id: string, [minimum, maximum]: Bounds, wishes: Wishes): Law {
  if (minimum > maximum)
    refuse('criteriaScales', `the minimum of ${quote(id)} is ${minimum}, above its maximum of ${maximum}.`);
  const narrowed = (end: 'min' | 'max', bound: number): number => {
    const x = numberIn(wishes, end, id, wishes[end] ?? bound);
    return x >= minimum && x <= maximum ? x : bound;
  };
  const [low, high] = [narrowed('min', minimum), narrowed('max', maximum)];
  if (low > high) refuse(wishes.port, `the min of ${quote(id)} is ${low}, above its max of ${high}.`);
  return wishes.isNormal ? normalLaw(id, [low, high], wishes) : (random) => randomBetween(random, low, high);
}

/** For criteria in XMCDA 2 or JSON: a number of a level, or a real that is by default from 0 to 100. */
export function earlierLaw(id: string, scale: Scale | undefined, wishes: Wishes): Law {
  if (scale && 'kind' in scale && scale.kind === 'qualitative') {
    const levels = scale.labels.size || 10;
    if (!wishes.isNormal) return (random) => integer(1 + randomIndex(random, levels));
    const draw = normalLaw(id, [1, levels], wishes);
    return (random) => integer(Math.floor(draw(random)));
  }
  const [low, high] = scale && !('kind' in scale) ? [scale.getMinimum(), scale.getMaximum()] : [];
  const or = (bound: number | undefined, usual: number): number => (Number.isFinite(bound) ? (bound as number) : usual);
  return realLaw(id, [or(low, 0), or(high, 100)], wishes);
}

/** For criteria in XMCDA 3 or 4: one of the labels, or a real between the bounds of the scale. */
export function laterLaw(id: string, scale: Scale | undefined, wishes: Wishes): Law {
  if (!scale) refuse('criteriaScales', `${quote(id)} has no scale.`);
  if ('kind' in scale) {
    if (wishes.isNormal) refuse(wishes.port, `${quote(id)} has labels, which are always drawn uniformly.`);
    const labels = scale.kind === 'nominal' ? scale.labels : [...scale.labels.keys()];
    return (random) => labels[randomIndex(random, labels.length)];
  }
  const bounds = [scale.getMinimum(), scale.getMaximum()] as const;
  if (!bounds.every(Number.isFinite))
    refuse('criteriaScales', `the scale of ${quote(id)} needs a minimum and a maximum.`);
  return realLaw(id, bounds, wishes);
}
