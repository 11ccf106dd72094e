import { LimitError, quote, refuse } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import { type Options, settle } from '../../model/parameter.js';
import { widen } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { kinds, requireField, requireProblem } from '../common/fields.js';
import { entriesFor } from '../common/problem.js';
import { fitRatios, type Ratio } from '../numerics/ratio-fit.js';
import { extremes, sum } from '../numerics/statistics.js';
import { bestAndWorst, type BestWorstProblem, type BestWorstResult } from '../weighting/best-worst-weights.js';
import { criteriaListed } from '../weighting/listed.js';
import { type Corners, crisp, defuzzification, describeCorners, dividedBy, fuzzyValues } from './corners.js';
import { FuzzyReader, type Words } from './reader.js';
import type { FuzzyValues } from './steps.js';

export const fuzzyBestWorstWeightsParameters = { defuzzification: defuzzification.default('gradedMean') };

export interface FuzzyBestWorstProblem extends BestWorstProblem {
  readonly words?: Words;
}

export interface FuzzyBestWorstResult extends BestWorstResult {
  readonly fuzzyWeights: FuzzyValues;
  readonly messages: readonly Message[];
}

/** The work grows with the square of this. */
const MOST_CRITERIA = 200;

type Port = 'bestToOthers' | 'othersToWorst';

function comparisonsOn(port: Port, problem: FuzzyBestWorstProblem, ids: string[], reader: FuzzyReader): Corners[] {
  return entriesFor(ids, problem[port], port, 'comparison').map((entry, j) => {
    const reject = (found: string, expected: string): never =>
      refuse(port, `the comparison of ${quote(ids[j])} is ${found}; expected ${expected}.`);
    const given = reader.read(entry, 'best–worst comparison', reject);
    const x = widen(given, 3);
    if (x[1] < 1) reject(describeCorners(given), '1 or more in the middle');
    return x[0] >= 1e-3 && x[2] <= 1e3 ? x : reject(describeCorners(given), 'corners from 0.001 to 1000');
  });
}

/** 1 for (1, 1, 1), and more for any other comparison. */
function strengths(comparisons: readonly Corners[]): Float64Array {
  return Float64Array.from(comparisons, ([l, m, u]) => Math.max(l, 2 - l) + m + u - 2);
}

/** That w_more / w_less′ be the comparison, corner by corner. Corner k of criterion j is the unknown 3 j + k. */
function ratiosFor(more: number, comparison: Corners, less: number): Ratio[] {
  return more === less ? [] : comparison.map((target, k) => ({ top: 3 * more + k, bottom: 3 * less + 2 - k, target }));
}

/** The larger root of ξ² − (1 + 2u) ξ + u² − u, for the upper corner u of the best over the worst. */
function consistencyIndex(u: number): number {
  return (1 + 2 * u + Math.sqrt(1 + 8 * u)) / 2;
}

/**
 * The fuzzy best–worst method (Guo and Zhao 2017): the triangular weights whose ratios deviate least from two lists of
 * comparisons. Of the many that do, it gives those under which each further deviation is least too.
 */
export function fuzzyBestWorstWeights(
  problem: FuzzyBestWorstProblem,
  options?: Options<typeof fuzzyBestWorstWeightsParameters>,
): FuzzyBestWorstResult {
  const { defuzzification } = settle(fuzzyBestWorstWeightsParameters, options);
  requireProblem(problem);
  requireField(problem.bestToOthers, 'bestToOthers', kinds.values);
  requireField(problem.othersToWorst, 'othersToWorst', kinds.values);
  const reader = new FuzzyReader(problem.words, 'triangles');
  const ids = criteriaListed([problem.bestToOthers, problem.othersToWorst], problem.criteria, 'bestToOthers');
  if (ids.length > MOST_CRITERIA) {
    throw new LimitError(`the method takes at most ${MOST_CRITERIA} criteria; found ${ids.length}.`, {
      port: 'bestToOthers',
    });
  }
  const fromBest = comparisonsOn('bestToOthers', problem, ids, reader);
  const toWorst = comparisonsOn('othersToWorst', problem, ids, reader);
  const { best, worst } = bestAndWorst(ids, strengths(fromBest), strengths(toWorst));
  if (best !== worst && fromBest[worst].some((corner, k) => corner !== toWorst[best][k])) {
    const [here, there] = [toWorst[best], fromBest[worst]].map(describeCorners);
    const pair = `the best criterion ${quote(ids[best])} outweighs the worst, ${quote(ids[worst])},`;
    refuse('othersToWorst', `${pair} by ${here} here but by ${there} in bestToOthers.`);
  }

  const ratios = ids.map((_, j) => [...ratiosFor(best, fromBest[j], j), ...ratiosFor(j, toWorst[j], worst)]);
  const orders = ids.flatMap((_, j) => [0, 1].map((k) => [3 * j + k, 3 * j + k + 1] as const));
  const x = ids.length > 1 ? fitRatios(3 * ids.length, ratios.flat(), orders, 3 * best + 1) : Float64Array.of(1, 1, 1);
  const deviations = Float64Array.from(ratios, (own) =>
    Math.max(0, ...own.map(({ top, bottom, target }) => Math.abs(x[top] / x[bottom] - target))),
  );
  const xi = extremes(deviations).max;
  const triangles = ids.map((_, j) => [...x.subarray(3 * j, 3 * j + 3)]);
  const plain = Float64Array.from(triangles, (w) => crisp(w, defuzzification));
  const total = sum(plain);

  return {
    weights: new Vector(
      ids,
      plain.map((w) => w / total),
    ),
    fuzzyWeights: fuzzyValues(
      ids,
      triangles.map((w) => dividedBy(w, total)),
    ),
    summary: { xi, consistencyRatio: xi / consistencyIndex(toWorst[best][2]) },
    roles: { best: ids[best], worst: ids[worst] },
    deviations: new Vector(ids, deviations),
    messages: reader.messages(),
  };
}
