import { quoteAll, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { addMultiple } from '../numerics/arithmetic.js';
import { gapsTo } from '../common/gaps.js';
import { normalize } from '../common/normalization.js';
import { type DirectedProblem, directedTableOf } from '../common/problem.js';
import type { Matrix } from '../common/relations.js';
import { dot, shares, sum } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';
import { matrixOf, square } from './square.js';

export interface CilosResult extends Weighting {
  readonly normalized: PerformanceTable;
  /** The best alternative on each criterion. */
  readonly bestAlternatives: ReadonlyMap<string, string>;
  /** What the column loses when the row decides. */
  readonly losses: Matrix;
}

/**
 * The w at which as much flows into each state as out of it, where `rates[l][j]` leads from j to l. States are folded
 * into the others one by one. That needs no subtraction, so a tiny weight is as exact as a large one. Uses up `rates`.
 */
function balance(rates: readonly Float64Array[]): Float64Array {
  const left = new Set(rates.keys());
  const folded: number[] = [];
  while (left.size > 1) {
    const outflows = new Float64Array(rates.length);
    for (const l of left) addMultiple(outflows, 1, rates[l]);
    // Never a state without outflow: that one holds all the weight of those left, and comes last.
    const k = [...left].reduce((most, j) => (outflows[j] > outflows[most] ? j : most));
    left.delete(k);
    rates[k].set(rates[k].map((rate) => rate / outflows[k]));
    for (const l of left) {
      addMultiple(rates[l], rates[l][k], rates[k]);
      rates[l][k] = rates[l][l] = 0;
    }
    folded.push(k);
  }
  const weights = Float64Array.from(rates, (_, j) => Number(left.has(j)));
  for (const k of folded.reverse()) weights[k] = dot(rates[k], weights);
  return shares(weights);
}

/** CILOS (Zavadskas and Podvezko 2016): a criterion weighs the more, the less it loses when another one decides. */
export function cilosWeights(problem: DirectedProblem, options?: NoOptions): CilosResult {
  settle({}, options);
  const directed = directedTableOf(problem);
  const { alternatives, criteria } = directed.table;
  const shortfalls = gapsTo('best', directed, 'linear');
  const best = criteria.map((_, j) => shortfalls.column(j).indexOf(0));
  const loss = (l: number, j: number): number => shortfalls.at(best[l], j);
  const rates = square(criteria.length, 'performanceTable', loss);

  const lossless = criteria.filter((_, j) => sum(rates.map((row) => row[j])) === 0);
  if (criteria.length > 1 && lossless.length > 0) {
    refuse(
      'performanceTable',
      `nothing is lost on ${quoteAll(lossless)} whichever criterion decides, so the weights cannot be balanced. Leave out a criterion that is constant, or on which the winners of all criteria are best.`,
    );
  }
  return withLazy(
    { weights: new Vector(criteria, balance(rates)) },
    {
      normalized: () => normalize(directed, 'linear'),
      bestAlternatives: () => new Map(criteria.map((id, j) => [id, alternatives[best[j]]])),
      losses: () => matrixOf(criteria, loss),
    },
  );
}
