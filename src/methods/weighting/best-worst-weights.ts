import { quote, refuse } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { kinds, requireField, requireProblem } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';
import { exactly, Programme } from '../numerics/solver/programme.js';
import { unlessCrashed } from '../numerics/solver/runtime.js';
import { minimize } from '../numerics/solver/solver.js';
import { extremes, shares } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';
import { criteriaListed } from './listed.js';

export const bestWorstWeightsParameters = {
  model: parameter
    .choice('Measure the deviations on the ratios of weights, or on their differences.', ['nonlinear', 'linear'])
    .default('nonlinear'),
};

export interface BestWorstProblem {
  /** How many times the best criterion outweighs each one. */
  readonly bestToOthers: ReadonlyMap<string, Entry>;
  /** How many times each criterion outweighs the worst. */
  readonly othersToWorst: ReadonlyMap<string, Entry>;
  readonly criteria?: readonly Member[];
}

export interface BestWorstResult extends Weighting {
  readonly summary: { readonly xi: number; readonly consistencyRatio?: number };
  readonly roles: { readonly best: string; readonly worst: string };
  /** The larger of each criterion's two deviations. */
  readonly deviations: Vector;
}

interface Judgements {
  readonly ids: readonly string[];
  readonly fromBest: Float64Array;
  readonly toWorst: Float64Array;
  readonly best: number;
  readonly worst: number;
}

/** A deviation is a difference of numbers of this size, and beyond it would be rounding noise. */
const LARGEST_COMPARISON = 1e9;

function comparisonsOn(problem: BestWorstProblem, port: 'bestToOthers' | 'othersToWorst', ids: string[]): Float64Array {
  const numbers = numbersFor(ids, problem[port], port, 'comparison');
  numbers.forEach((x, j) => {
    if (x >= 1 && x <= LARGEST_COMPARISON) return;
    refuse(port, `the comparison of ${quote(ids[j])} is ${x}; expected ${x < 1 ? '1 or more' : 'at most 1e9'}.`);
  });
  return numbers;
}

/** The positions of the two criteria that are compared with themselves. Among several, it is the first of the most extreme. */
export function bestAndWorst(
  ids: readonly string[],
  fromBest: Float64Array,
  toWorst: Float64Array,
): Pick<Judgements, 'best' | 'worst'> {
  if (ids.length === 1) return { best: 0, worst: 0 };
  const pick = (ones: Float64Array, largest: Float64Array, except = -1): number =>
    ones.reduce((k, x, j) => (x === 1 && j !== except && (k < 0 || largest[j] > largest[k]) ? j : k), -1);
  const best = pick(fromBest, toWorst);
  if (best < 0) refuse('bestToOthers', 'no criterion has the value 1, which marks the best one.');
  const worst = pick(toWorst, fromBest, best);
  if (worst < 0) {
    refuse(
      'othersToWorst',
      `no criterion besides the best, ${quote(ids[best])}, has the value 1, which marks the worst.`,
    );
  }
  return { best, worst };
}

function judgementsOf(problem: BestWorstProblem): Judgements {
  requireProblem(problem);
  requireField(problem.bestToOthers, 'bestToOthers', kinds.values);
  requireField(problem.othersToWorst, 'othersToWorst', kinds.values);
  const ids = criteriaListed([problem.bestToOthers, problem.othersToWorst], problem.criteria, 'bestToOthers');
  const fromBest = comparisonsOn(problem, 'bestToOthers', ids);
  const toWorst = comparisonsOn(problem, 'othersToWorst', ids);
  if (ids.length === 1) return { ids, fromBest: Float64Array.of(1), toWorst: Float64Array.of(1), best: 0, worst: 0 };

  const { best, worst } = bestAndWorst(ids, fromBest, toWorst);
  if (fromBest[worst] !== toWorst[best]) {
    const pair = `the best criterion ${quote(ids[best])} outweighs the worst, ${quote(ids[worst])},`;
    refuse('othersToWorst', `${pair} ${toWorst[best]} times here but ${fromBest[worst]} times in bestToOthers.`);
  }
  return { ids, fromBest, toWorst, best, worst };
}

/** Bisects for the ratio t of best to worst at which the deviations lie evenly around 0. */
function nonlinearWeights({ fromBest, toWorst, best, worst }: Judgements): Float64Array {
  const ratiosAt = (t: number): Float64Array =>
    toWorst.map((w, j) => {
      if (j === worst || j === best) return j === worst ? 1 : t;
      const gap = w - fromBest[j];
      const root = Math.sqrt(gap * gap + 4 * t);
      return gap >= 0 ? (gap + root) / 2 : (2 * t) / (root - gap);
    });
  // A criterion's deviation is 0 where t is the product of its two comparisons.
  let { min: low, max: high } = extremes(fromBest.map((b, j) => b * toWorst[j]));
  for (let t = (low + high) / 2; low < t && t < high; t = (low + high) / 2) {
    const { min, max } = extremes(
      ratiosAt(t)
        .map((y, j) => y - toWorst[j])
        .filter((_, j) => j !== worst),
    );
    if (min + max < 0) low = t;
    else high = t;
  }
  return shares(ratiosAt(high));
}

async function linearWeights(
  { ids, fromBest, toWorst, best, worst }: Judgements,
  { signal }: Monitor,
): Promise<Float64Array> {
  const programme = new Programme();
  const total = programme.constraint(exactly(1));
  ids.forEach(() => programme.variable({}, [[total, 1]]));
  const xi = programme.variable({ cost: 1 });
  const compare = (more: number, times: number, less: number): void => {
    if (more === less) return;
    for (const sign of [1, -1])
      programme.constraint({ lower: 0 }, [
        [xi, 1],
        [more, sign],
        [less, -sign * times],
      ]);
  };
  ids.forEach((_, j) => {
    compare(best, fromBest[j], j);
    compare(j, toWorst[j], worst);
  });
  const solution = await minimize(programme, { signal }).catch(unlessCrashed);
  if (solution) return shares(solution.values.slice(0, xi).map((weight) => Math.max(0, weight)));
  const sizes = fromBest.map((b, j) => Math.max(b, toWorst[j]));
  const largest = ids[sizes.indexOf(extremes(sizes).max)];
  return refuse('bestToOthers', `the comparisons of ${quote(largest)} are too large for a reliable optimum.`);
}

/** The best–worst method (Rezaei 2015, 2016): the weights that deviate least from two lists of comparisons. */
export async function bestWorstWeights(
  problem: BestWorstProblem,
  options?: Options<typeof bestWorstWeightsParameters>,
  monitor: Monitor = {},
): Promise<BestWorstResult> {
  const linear = settle(bestWorstWeightsParameters, options).model === 'linear';
  const judgements = judgementsOf(problem);
  const { ids, fromBest, toWorst, best, worst } = judgements;
  const w = linear ? await linearWeights(judgements, monitor) : nonlinearWeights(judgements);

  const deviation = (more: number, times: number, less: number): number =>
    Math.abs(linear ? w[more] - times * w[less] : w[more] / w[less] - times);
  const deviations = w.map((_, j) => Math.max(deviation(best, fromBest[j], j), deviation(j, toWorst[j], worst)));
  const xi = extremes(deviations).max;
  const a = toWorst[best];
  // (1 + 2a − √(1 + 8a)) / 2, in a form that does not cancel near a = 1.
  const consistencyIndex = (2 * a * (a - 1)) / (1 + 2 * a + Math.sqrt(1 + 8 * a));
  return {
    weights: new Vector(ids, w),
    summary: linear || a === 1 ? { xi } : { xi, consistencyRatio: xi / consistencyIndex },
    roles: { best: ids[best], worst: ids[worst] },
    deviations: new Vector(ids, deviations),
  };
}
