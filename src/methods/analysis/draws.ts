// Draws the uncertain parts of a problem.
import type { Scale, Threshold, Thresholds } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { positionsOf } from '../../model/ids.js';
import { OrderedInterval } from '../../model/ordered-interval.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, type Interval, intervalOf } from '../../model/value.js';
import { checkField, kinds } from '../common/fields.js';
import { numbersFor, refuseUnknownCriteria, type TableProblem, weightsOf } from '../common/problem.js';
import { type Random, randomWeights, shuffle } from '../numerics/random.js';
import { shares } from '../numerics/statistics.js';

export interface UncertainProblem extends TableProblem {
  /** The centre of the draws. */
  readonly weights?: ReadonlyMap<string, Entry>;
  /** 1 for the most important criterion. It takes precedence over `weights`. */
  readonly weightOrder?: ReadonlyMap<string, Entry>;
  readonly criteriaThresholds?: ReadonlyMap<string, Thresholds>;
  /** The method gets them as its second argument, with a number for each interval. */
  readonly methodParameters?: Readonly<Record<string, Entry>>;
}

/** Each number that it draws lies as far along its interval as `random` says. */
export type Sampler<T> = (random: Random) => T;

/** Interactions are on the scale of the given weights, so an analysis of such a problem must keep that scale. */
export function hasInteractions(problem: object): boolean {
  const { interactions, antagonisms } = problem as Readonly<Record<string, unknown>>;
  return interactions !== undefined || antagonisms !== undefined;
}

/** Draws weights that sum to 1, from what the problem says of them. */
export function weightSampler(
  problem: UncertainProblem,
  criteria: readonly string[],
  spread: number,
): Sampler<Float64Array> {
  checkField(problem.weights, 'weights', kinds.values);
  checkField(problem.weightOrder, 'weightOrder', kinds.values);
  const { weights, weightOrder } = problem;
  if (weightOrder) {
    const places = numbersFor(criteria, weightOrder, 'weightOrder', 'place');
    refuseUnknownCriteria(problem, weightOrder, 'weightOrder');
    return (random) => {
      // The sort is stable, so criteria that share a place stay in random order.
      const lightestFirst = shuffle(random, [...criteria.keys()]).sort((a, b) => places[b] - places[a]);
      const drawn = new Float64Array(criteria.length);
      randomWeights(random, criteria.length)
        .sort()
        .forEach((weight, k) => (drawn[lightestFirst[k]] = weight));
      return drawn;
    };
  }
  if (!weights) return (random) => randomWeights(random, criteria.length);
  const centre = shares(weightsOf({ ...problem, weights }, criteria));
  return (random) => shares(centre.map((weight) => weight * (1 + spread * (1 - 2 * random()))));
}

type Bounds = Pick<Interval, 'lower' | 'upper'>;

function checked(interval: Interval, port: string, subject: string): Interval {
  const { lower, upper } = interval;
  if (Number.isFinite(lower) && Number.isFinite(upper) && lower <= upper) return interval;
  return refuse(port, `${subject}; expected two finite bounds, the lower one first.`);
}

function along({ lower, upper }: Bounds, share: number): number {
  return Math.min(upper, Math.max(lower, (1 - share) * lower + share * upper));
}

/** A number give or take a share of it, as far as its scale reaches. */
function around(x: number, spread: number, scale: Scale | undefined): Bounds {
  const [least, most] = scale instanceof OrderedInterval ? [scale.getMinimum(), scale.getMaximum()] : [];
  return {
    lower: Math.max(x - spread * Math.abs(x), Math.min(x, least ?? -Infinity), -Number.MAX_VALUE),
    upper: Math.min(x + spread * Math.abs(x), Math.max(x, most ?? Infinity), Number.MAX_VALUE),
  };
}

/** Draws the intervals in the `active` part of a table, and its numbers within `spread`. Nothing if all are certain. */
export function tableSampler(
  table: PerformanceTable,
  active: Pick<PerformanceTable, 'alternatives' | 'criteria'>,
  port: string,
  spread = 0,
  scales?: ReadonlyMap<string, Scale>,
): Sampler<PerformanceTable> | undefined {
  const { alternatives, criteria } = table;
  const cells: (Bounds & { readonly index: number })[] = [];
  // Column by column, so that the draws do not depend on the format that the table came in.
  for (const index of spread > 0 ? table.numbers.keys() : [...table.others.keys()].sort((a, b) => a - b)) {
    const row = alternatives[index % alternatives.length];
    const column = criteria[Math.floor(index / alternatives.length)];
    if (!positionsOf(active.alternatives).has(row) || !positionsOf(active.criteria).has(column)) continue;
    const [x, interval] = [table.numbers[index], intervalOf(table.others.get(index) ?? null)];
    const bounds = interval
      ? checked(interval, port, `${quote(row)} has ${describeEntry(interval)} on ${quote(column)}`)
      : spread > 0 && Number.isFinite(x) && around(x, spread, scales?.get(column));
    if (bounds) cells.push({ index, lower: bounds.lower, upper: bounds.upper });
  }
  if (cells.length === 0) return undefined;
  return (random) => {
    const numbers = table.numbers.slice();
    for (const cell of cells) numbers[cell.index] = along(cell, random());
    return new PerformanceTable(alternatives, criteria, numbers, table.others);
  };
}

/** Draws the intervals among named values, in the order of the names. */
function namedSampler<T extends Entry | Threshold>(
  values: Iterable<readonly [string, T]>,
  port: string,
  subjectOf: (name: string) => string,
): Sampler<Map<string, T | number>> | undefined {
  const all = new Map(values);
  const intervals = [...all.keys()].sort().flatMap((name) => {
    const interval = intervalOf((all.get(name) ?? null) as Entry);
    return interval
      ? [[name, checked(interval, port, `${subjectOf(name)} is ${describeEntry(interval)}`)] as const]
      : [];
  });
  if (intervals.length === 0) return undefined;
  return (random) =>
    new Map<string, T | number>([...all, ...intervals.map(([name, one]) => [name, along(one, random())] as const)]);
}

export function thresholdSampler(
  { criteriaThresholds: all }: UncertainProblem,
  criteria: readonly string[],
): Sampler<ReadonlyMap<string, Thresholds>> | undefined {
  checkField(all, 'criteriaThresholds', kinds.thresholds);
  const samplers = criteria.flatMap((id) => {
    const draw = namedSampler(
      all?.get(id) ?? [],
      'criteriaThresholds',
      (name) => `the ${name} threshold of ${quote(id)}`,
    );
    return draw ? [[id, draw] as const] : [];
  });
  if (!all || samplers.length === 0) return undefined;
  return (random) => new Map([...all, ...samplers.map(([id, draw]) => [id, draw(random)] as const)]);
}

export function parameterSampler({ methodParameters }: UncertainProblem): Sampler<Record<string, Entry>> | undefined {
  const draw = namedSampler(Object.entries(methodParameters ?? {}), 'methodParameters', (name) => name);
  return draw && ((random) => Object.fromEntries(draw(random)));
}
