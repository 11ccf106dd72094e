import { once, withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { dominanceIn, type Dominates } from '../common/dominance.js';
import { type DirectedProblem, directedTableOf } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { type Matrix, pairTable } from '../common/relations.js';

export const nonDominatedSortingParameters = {
  variant: parameter
    .choice('Whether the score is the Pareto front, or the number of alternatives dominated.', [
      'fronts',
      'dominanceCount',
    ])
    .default('fronts'),
};

export interface NonDominatedSortingResult extends Ranking {
  readonly dominances: Matrix;
  readonly dominatedCounts: Vector;
  readonly dominatorCounts: Vector;
}

/** `order` has each alternative after all that dominate it, so each can go straight to the first front that does not. */
function frontsOf(order: readonly number[], dominates: Dominates): Float64Array {
  const fronts: number[][] = [];
  const numbers = new Float64Array(order.length);
  for (const i of order) {
    // Dominance is transitive: if a front dominates i, so does every earlier one.
    let low = 0;
    let high = fronts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (fronts[middle].findLast((k) => dominates(k, i)) === undefined) high = middle;
      else low = middle + 1;
    }
    (fronts[low] ??= []).push(i);
    numbers[i] = low + 1;
  }
  return numbers;
}

function countsOf(order: readonly number[], dominates: Dominates): Record<'dominated' | 'dominators', Float64Array> {
  const [dominated, dominators] = [new Float64Array(order.length), new Float64Array(order.length)];
  for (let p = 0; p < order.length; p++) {
    for (let q = p + 1; q < order.length; q++) {
      if (!dominates(order[p], order[q])) continue;
      dominated[order[p]]++;
      dominators[order[q]]++;
    }
  }
  return { dominated, dominators };
}

/**
 * Non-dominated sorting (Deb et al. 2002): the number of the Pareto front, lower is better; or how many alternatives
 * one dominates, higher is better. Identical alternatives do not dominate each other.
 */
export function nonDominatedSorting(
  problem: DirectedProblem,
  options?: Options<typeof nonDominatedSortingParameters>,
): NonDominatedSortingResult {
  const { variant } = settle(nonDominatedSortingParameters, options);
  const directed = directedTableOf(problem);
  const { alternatives } = directed.table;
  const { dominates, order } = dominanceIn(directed);

  const counts = once(() => countsOf(order, dominates));
  const result =
    variant === 'fronts'
      ? ranking(alternatives, frontsOf(order, dominates), 'lower')
      : ranking(alternatives, counts().dominated, 'higher');
  return withLazy(result, {
    dominances: () => pairTable(alternatives, (i, k) => Number(dominates(i, k))),
    dominatedCounts: () => new Vector(alternatives, counts().dominated),
    dominatorCounts: () => new Vector(alternatives, counts().dominators),
  });
}
