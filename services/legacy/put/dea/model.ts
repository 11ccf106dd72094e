// From the ports of a DEA service to the model that `robustDea` works on too.
import { directionsOf } from '../../../../src/methods/common/problem.js';
import { constraintsInXmcda, termsOf } from '../../../../src/methods/efficiency/robust/constraints.js';
import {
  type EfficiencyModel,
  type Factor,
  requireRatios,
  requireWithin,
  spreadFactor,
  type ValueFunction,
} from '../../../../src/methods/efficiency/robust/model.js';
import { endsOf } from '../../../../src/methods/efficiency/robust/problem.js';
import { interpolate, sortedPoints } from '../../../../src/methods/numerics/piecewise-linear.js';
import type { Row } from '../../../../src/methods/numerics/solver/programme.js';
import { extremes } from '../../../../src/methods/numerics/statistics.js';
import { labelsOf, type Scale } from '../../../../src/model/criteria.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { Member } from '../../../../src/model/fragment.js';
import { OrderedInterval } from '../../../../src/model/ordered-interval.js';
import type { Point } from '../../../../src/model/value.js';
import { activeAmong } from '../../ports.js';
import { branchOf } from './hierarchy.js';
import type { DeaProblem, DeaSettings } from './ports.js';

export type Family = 'plain' | 'hierarchical' | 'imprecise';

export interface Variant {
  readonly family: Family;
  readonly kind: EfficiencyModel['kind'];
  /** Whether it only tabulates the values. It then reads the functions unasked, and takes a single unit. */
  readonly tabulates?: boolean;
}

const CONSTRAINTS = 'weightsLinearConstraints';

const inactiveAmong = (members: readonly Member[] = []): Set<string> =>
  new Set(members.flatMap(({ id, active }) => (active === false ? id : [])));

function boundsOf({ id, lower, upper }: Factor, scale: Scale | undefined, areGiven: boolean, margin: number): number[] {
  if (!areGiven) return [extremes(lower).min - margin, extremes(upper).max + margin];
  const bounds = scale instanceof OrderedInterval ? [scale.getMinimum(), scale.getMaximum()] : [NaN];
  if (bounds.every(Number.isFinite)) return bounds;
  return refuse('criteriaScales', `${quote(id)} lacks its minimum or its maximum, which boundariesProvided calls for.`);
}

/** Through the given points, and on to the bounds that lie beyond them. */
function functionThrough(
  units: readonly string[],
  factor: Factor,
  [least, most]: readonly number[],
  given: readonly Point[],
): ValueFunction {
  if (given.length === 0 && least === most) return () => 1;
  const first: Point[] = given.every(([x]) => least < x) ? [[least, Number(factor.isInput)]] : [];
  const last: Point[] = given.every(([x]) => x < most) ? [[most, Number(!factor.isInput)]] : [];
  // Where a segment's head is not at the tail before it, the head counts.
  const heads = given.filter(([x], k) => x !== given[k + 1]?.[0]);
  const points = sortedPoints([...first, ...heads, ...last], factor.id, 'criteriaFunctions');
  requireWithin(units, factor, points);
  return (x) => interpolate(points, x);
}

export function legacyModel(
  { family, kind, tabulates }: Variant,
  problem: DeaProblem,
  settings: DeaSettings,
): EfficiencyModel {
  const { inputsOutputs, hierarchy, performanceTable, maxPerformanceTable } = problem;
  const idle = inactiveAmong(problem.units);
  const units =
    family === 'plain' ? activeAmong(problem.units) : performanceTable.alternatives.filter((id) => !idle.has(id));
  if (units.length < (tabulates ? 1 : 2)) refuse('units', `too few units take part: ${units.length}.`);

  const hasOutputsOnly = family === 'hierarchical' && kind === 'ratio';
  const scales = inputsOutputs?.scales ?? problem.inputsOutputsScales;
  if (!scales && !hasOutputsOnly)
    refuse('inputsOutputs', 'this input is missing. It says which criteria are inputs, and which outputs.');
  const stated = constraintsInXmcda(problem.weightsLinearConstraints ?? [], CONSTRAINTS);
  const branch =
    hierarchy && branchOf(hierarchy, settings.hierarchyNode ?? 'root', stated, inactiveAmong(inputsOutputs?.members));
  const criteria = branch?.leaves ?? (inputsOutputs ? activeAmong(inputsOutputs.members) : [...(scales?.keys() ?? [])]);
  if (criteria.length === 0) refuse('inputsOutputs', 'no criterion is active.');
  const directions = hasOutputsOnly ? [] : directionsOf(scales, criteria);
  const [lower, upper] = endsOf(
    performanceTable.select(units, criteria),
    maxPerformanceTable,
    scales,
    'maxPerformanceTable',
  );

  const functions =
    tabulates || settings.functionShapeProvided
      ? (inputsOutputs?.functions ?? problem.inputsOutputsFunctions)
      : undefined;
  const functionsOf = (factor: Factor): ValueFunction[] => {
    if (kind === 'ratio' || factor.ordinal) return [];
    if (settings.transformToUtilities === false) return [(x) => x];
    const bounds = boundsOf(
      factor,
      scales?.get(factor.id),
      settings.boundariesProvided ?? false,
      tabulates ? 0.001 : 0.01,
    );
    const shapes = functions?.get(factor.id) ?? [[]];
    if (shapes.length > (tabulates ? 1 : 2))
      refuse('criteriaFunctions', `${quote(factor.id)} has ${shapes.length} functions, which is too many.`);
    return shapes.map((points) => functionThrough(units, factor, bounds, points));
  };
  const factors = criteria.map((id, j): Factor => {
    const ordinal = family === 'imprecise' && labelsOf(scales?.get(id)) !== undefined;
    const given = {
      id,
      isInput: directions[j] === 'min',
      lower: lower.column(j),
      upper: upper.column(j),
      ordinal,
      functions: [],
    };
    if (family !== 'imprecise' && given.lower.some((x, i) => x !== given.upper[i]))
      refuse(
        'performanceTable',
        `${quote(id)} holds an interval; expected numbers. The imprecise services take intervals.`,
      );
    const spread = maxPerformanceTable ? 0 : (settings.tolerance ?? 0);
    const factor = spreadFactor(units, given, spread, maxPerformanceTable ? 'maxPerformanceTable' : 'performanceTable');
    return { ...factor, functions: functionsOf(factor) };
  });
  if (kind === 'ratio') requireRatios(units, factors);

  const constraints =
    branch?.constraints ??
    stated.map((one): Row => [{ lower: one.atLeast, upper: one.atMost }, termsOf(one, criteria)]);
  return { kind, units, factors, constraints, constraintsPort: CONSTRAINTS, weightSampler: branch?.weightSampler };
}
