import { quote, refuse } from '../../model/errors.js';
import { positionsOf } from '../../model/ids.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, valuesOf } from '../../model/value.js';
import { checkField, kinds } from '../common/fields.js';
import { numbersFor, refuseUnknownCriteria, type TableProblem, weightsOf } from '../common/problem.js';
import { type Random, randomWeights, shuffle } from '../numerics/random.js';
import { shares } from '../numerics/statistics.js';

export interface UncertainProblem extends TableProblem {
  /** The centre of the draws. */
  readonly weights?: ReadonlyMap<string, Entry>;
  /** 1 for the most important criterion. It takes precedence over `weights`. */
  readonly weightOrder?: ReadonlyMap<string, Entry>;
}

/** Draws weights that sum to 1, from what the problem says of them. */
export function weightSampler(
  problem: UncertainProblem,
  criteria: readonly string[],
  spread: number,
): (random: Random) => Float64Array {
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

/** Gives the table with a number in place of each interval of the `active` part: as far along it as `random` says. */
export function tableSampler(table: PerformanceTable, active: PerformanceTable): (random: Random) => PerformanceTable {
  const { alternatives, criteria } = table;
  const intervals: { readonly index: number; readonly lower: number; readonly upper: number }[] = [];
  // Column by column, so that the draws do not depend on the format that the table came in.
  for (const [index, entry] of [...table.others].sort(([a], [b]) => a - b)) {
    const [value, ...more] = valuesOf(entry);
    if (typeof value !== 'object' || value?.kind !== 'interval' || more.length > 0) continue;
    const [row, column] = [
      alternatives[index % alternatives.length],
      criteria[Math.floor(index / alternatives.length)],
    ];
    if (!positionsOf(active.alternatives).has(row) || !positionsOf(active.criteria).has(column)) continue;
    const { lower, upper } = value;
    if (!(Number.isFinite(lower) && Number.isFinite(upper) && lower <= upper)) {
      const cell = `${quote(row)} has ${describeEntry(value)} on ${quote(column)}`;
      refuse('performanceTable', `${cell}; expected two finite bounds, the lower one first.`);
    }
    intervals.push({ index, lower, upper });
  }
  if (intervals.length === 0) return () => table;
  return (random) => {
    const numbers = table.numbers.slice();
    for (const { index, lower, upper } of intervals) {
      const share = random();
      numbers[index] = Math.min(upper, Math.max(lower, (1 - share) * lower + share * upper));
    }
    return new PerformanceTable(alternatives, criteria, numbers, table.others);
  };
}
