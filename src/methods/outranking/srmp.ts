import { quote, refuse } from '../../model/errors.js';
import { positionsOf } from '../../model/ids.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { kinds, requireField } from '../common/fields.js';
import { classNumbers } from '../numerics/order.js';
import { directedTableOf, numbersFor, numericTable, type WeightedProblem, weightsOf } from '../common/problem.js';
import { rank, type Ranking, ranking } from '../common/ranking.js';
import { shares } from '../numerics/statistics.js';

export interface SrmpProblem extends WeightedProblem {
  readonly profilesPerformanceTable: PerformanceTable;
  /** The turn of each profile, 1 first. */
  readonly lexicographicOrder: ReadonlyMap<string, Entry>;
}

export interface SrmpResult extends Ranking {
  /** A column for each profile, in the order of their turns. */
  readonly supports: PerformanceTable;
}

const PROFILES = 'profilesPerformanceTable';
const ORDER = 'lexicographicOrder';

function inTurn(profiles: readonly string[], order: ReadonlyMap<string, Entry>): string[] {
  if (profiles.length === 0) refuse(PROFILES, 'the table has no profile.');
  const sorted = new Array<string>(profiles.length);
  numbersFor(profiles, order, ORDER, 'turn').forEach((turn, h) => {
    const id = quote(profiles[h]);
    if (!Number.isInteger(turn) || turn < 1 || turn > profiles.length)
      refuse(ORDER, `the turn of ${id} is ${turn}; expected a whole number from 1 to ${profiles.length}.`);
    if (turn - 1 in sorted) refuse(ORDER, `${quote(sorted[turn - 1])} and ${id} both have turn ${turn}.`);
    sorted[turn - 1] = profiles[h];
  });
  const stray = [...order.keys()].find((id) => !positionsOf(profiles).has(id));
  return stray === undefined ? sorted : refuse(ORDER, `${quote(stray)} is not a profile of ${PROFILES}.`);
}

/** The rows of a table from worst to best, where the first column that tells two apart decides. */
function lexicographically(table: PerformanceTable, signs: readonly number[]): (a: number, b: number) => number {
  return (a, b) => {
    for (let j = 0; j < signs.length; j++) {
      if (table.at(a, j) !== table.at(b, j)) return table.at(a, j) < table.at(b, j) ? -signs[j] : signs[j];
    }
    return 0;
  };
}

/** Profiles that form a chain sort into it, so only neighbours need comparing. */
function refuseCrossing(profiles: PerformanceTable, signs: readonly number[]): void {
  const chain = [...profiles.alternatives.keys()].sort(lexicographically(profiles, signs));
  const lead = (a: number, b: number): string | undefined =>
    profiles.criteria.find((_, j) => signs[j] * profiles.at(a, j) > signs[j] * profiles.at(b, j));
  for (let h = 1; h < chain.length; h++) {
    const [behind, ahead] = [lead(chain[h - 1], chain[h]), lead(chain[h], chain[h - 1])];
    if (behind === undefined || ahead === undefined) continue;
    const [lower, upper] = [h - 1, h].map((k) => quote(profiles.alternatives[chain[k]]));
    refuse(
      PROFILES,
      `${lower} is better than ${upper} on ${quote(behind)} and worse on ${quote(ahead)}; ` +
        'one must be at least as good as the other on every criterion.',
    );
  }
}

/** Numbers the classes of rows with the same supports, from 1 for the worst. */
function indifferenceClasses(supports: PerformanceTable): Float64Array {
  const { alternatives, criteria: profiles } = supports;
  // Ranks in place of the supports themselves, so that rounding noise separates nobody.
  const levels = supports.mapColumns((target, column) =>
    target.set(rank(new Vector(alternatives, column), 'lower').numbers),
  );
  const compare = lexicographically(
    levels,
    profiles.map(() => 1),
  );
  return classNumbers(alternatives.length, compare);
}

/**
 * Ranking with reference profiles (Rolland 2013). Two alternatives are compared by the weight of the criteria on which
 * they reach each profile in turn. The score numbers the indifference classes from 1, the worst: higher is better.
 */
export function srmp(problem: SrmpProblem, options?: NoOptions): SrmpResult {
  settle({}, options);
  const { table, directions } = directedTableOf(problem);
  const { alternatives, criteria } = table;
  const signs = directions.map((direction) => (direction === 'max' ? 1 : -1));
  const weights = shares(weightsOf(problem, criteria));
  requireField(problem.profilesPerformanceTable, 'profilesPerformanceTable', kinds.table);
  requireField(problem.lexicographicOrder, 'lexicographicOrder', kinds.values);
  const given = problem.profilesPerformanceTable;
  const ids = inTurn(given.alternatives, problem.lexicographicOrder);
  const profiles = numericTable(given.select(ids, criteria), problem.criteriaScales, PROFILES);
  refuseCrossing(profiles, signs);

  const supports = new PerformanceTable(alternatives, ids, new Float64Array(alternatives.length * ids.length));
  ids.forEach((_, h) => {
    const support = supports.column(h);
    weights.forEach((weight, j) => {
      const [column, level] = [table.column(j), signs[j] * profiles.at(h, j)];
      for (let i = 0; i < column.length; i++) if (signs[j] * column[i] >= level) support[i] += weight;
    });
  });
  return withLazy(ranking(alternatives, indifferenceClasses(supports), 'higher', 0), { supports: () => supports });
}
