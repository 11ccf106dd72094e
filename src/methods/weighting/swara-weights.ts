import { quote, refuse } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';
import { increasingOrder } from '../numerics/order.js';
import { extremes, shares } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';
import { criteriaListed } from './listed.js';

export interface SwaraProblem {
  /** The place of each criterion; a lower one is more important. */
  readonly weightOrder: ReadonlyMap<string, Entry>;
  /** By what share the criterion just before outweighs each one. */
  readonly steps?: ReadonlyMap<string, Entry>;
  readonly criteria?: readonly Member[];
}

export interface SwaraResult extends Weighting {
  readonly coefficients: Vector;
  readonly importances: Vector;
}

function byImportance(ids: readonly string[], weightOrder: SwaraProblem['weightOrder']): string[] {
  const places = numbersFor(ids, weightOrder, 'weightOrder', 'place');
  return Array.from(increasingOrder(places)).map((j, k, order) => {
    if (k === 0 || places[order[k - 1]] < places[j]) return ids[j];
    const pair = `${quote(ids[order[k - 1]])} and ${quote(ids[j])}`;
    return refuse('weightOrder', `${pair} share the place ${places[j]}; put one after the other, with a step of 0.`);
  });
}

function stepsOf(chain: readonly string[], given: ReadonlyMap<string, Entry>): Float64Array {
  const steps = numbersFor(chain, new Map([...given, [chain[0], given.get(chain[0]) ?? 0]]), 'steps', 'step');
  steps.forEach((step, k) => {
    if (k === 0 ? step === 0 : step >= 0) return;
    const expected = k === 0 ? 'none, since no criterion comes before it' : '0 or more';
    refuse('steps', `the step of ${quote(chain[k])} is ${step}; expected ${expected}.`);
  });
  return steps;
}

/**
 * SWARA (Keršulienė, Zavadskas and Turskis 2010). A step refers to the criterion just before in the whole order, so an
 * inactive one keeps its link in the chain, and only gets no weight.
 */
export function swaraWeights(problem: SwaraProblem, options?: NoOptions): SwaraResult {
  settle({}, options);
  requireProblem(problem);
  requireField(problem.weightOrder, 'weightOrder', kinds.values);
  checkField(problem.steps, 'steps', kinds.values);
  const { weightOrder, steps = new Map<string, Entry>() } = problem;
  const ids = criteriaListed([weightOrder, steps], problem.criteria, 'weightOrder');
  const chain = byImportance([...new Set([...weightOrder.keys(), ...ids])], weightOrder);

  const coefficients = stepsOf(chain, steps).map((step) => 1 + step);
  let log = 0;
  const logs = new Vector(
    chain,
    coefficients.map((k) => (log -= Math.log(k))),
  );
  const active = Float64Array.from(ids, (id) => logs.get(id) as number);
  const { max } = extremes(active);
  return {
    weights: new Vector(ids, shares(active.map((x) => Math.exp(x - max)))),
    coefficients: new Vector(chain, coefficients),
    importances: new Vector(chain, logs.numbers.map(Math.exp)),
  };
}
