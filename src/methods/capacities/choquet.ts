import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import type { TableProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { type Matrix, pairTable } from '../common/relations.js';
import { type Capacity, MOST_ENUMERATED } from './capacity.js';
import { normalization, onCommonScale } from './common-scale.js';
import { type CapacityTerms, givenCapacity } from './terms.js';

export const choquetParameters = { normalization };

export interface CapacitySummary {
  readonly orness: number;
  readonly variance: number;
  readonly entropy?: number;
}

/** A single criterion has a Shapley value, and no other index. */
export interface ChoquetResult extends Ranking {
  readonly shapleyValues: Vector;
  readonly interactions?: Matrix;
  readonly vetoIndices?: Vector;
  readonly favorIndices?: Vector;
  readonly summary?: CapacitySummary;
  readonly messages: readonly Message[];
}

export function summaryOf(capacity: Capacity): CapacitySummary {
  return { orness: capacity.orness(), variance: capacity.variance(), entropy: capacity.entropy() };
}

/** The scores and the indices of a normalised capacity. */
export function choquetResult(capacity: Capacity, table: PerformanceTable, tie?: number): ChoquetResult {
  const { criteria } = capacity;
  const n = criteria.length;
  const result = withLazy(ranking(table.alternatives, capacity.integrals(table), 'higher', tie), {
    shapleyValues: () => new Vector(criteria, capacity.shapleyValues()),
    messages: () => (n > MOST_ENUMERATED ? [warning(`entropy is left out beyond ${MOST_ENUMERATED} criteria.`)] : []),
  });
  if (n === 1) return result;
  return withLazy(result, {
    interactions() {
      const values = capacity.interactions();
      return pairTable(criteria, (i, j) => values[i * n + j]);
    },
    vetoIndices: () => new Vector(criteria, capacity.vetoIndices()),
    favorIndices: () => new Vector(criteria, capacity.favorIndices()),
    summary: () => summaryOf(capacity),
  });
}

/**
 * The Choquet integral (Grabisch 1996): a mean in which criteria may complement or replace each other. Higher is better.
 * The terms are divided by their sum. With terms on single criteria only, it is the weighted sum.
 */
export function choquet(
  problem: TableProblem & CapacityTerms,
  options?: Options<typeof choquetParameters>,
): ChoquetResult {
  const table = onCommonScale(problem, settle(choquetParameters, options).normalization);
  return choquetResult(givenCapacity(problem, table.criteria).normalized(), table);
}
