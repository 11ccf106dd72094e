// From the inputs of `robustDea` to its model.
import { quote, refuse } from '../../../model/errors.js';
import type { LinearConstraint } from '../../../model/fragment.js';
import { type Message, warning } from '../../../model/message.js';
import { OrderedInterval } from '../../../model/ordered-interval.js';
import { refuseParameter } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { didYouMean } from '../../../model/suggest.js';
import { intervalOf, type Point } from '../../../model/value.js';
import { checkField, kinds } from '../../common/fields.js';
import {
  activeTable,
  type DirectedProblem,
  directionsOf,
  numericTable,
  refuseUnknownCriteria,
} from '../../common/problem.js';
import { interpolate, sortedPoints } from '../../numerics/piecewise-linear.js';
import { extremes } from '../../numerics/statistics.js';
import { constraintsInTable, constraintsInXmcda, shareConstraints } from './constraints.js';
import {
  type EfficiencyModel,
  type Factor,
  requireRatios,
  requireWithin,
  spreadFactor,
  type ValueFunction,
} from './model.js';

export interface RobustDeaProblem extends DirectedProblem {
  /** The upper ends, where `performanceTable` holds the lower ones. It may be sparse. */
  readonly upperPerformanceTable?: PerformanceTable;
  readonly valueFunctions?: ReadonlyMap<string, readonly Point[]>;
  /** A row a constraint: its coefficients under the criteria, and its bounds under `atLeast` and `atMost`. */
  readonly weightConstraints?: PerformanceTable;
  readonly criteriaLinearConstraints?: readonly LinearConstraint[];
}

interface ModelSettings {
  readonly model: EfficiencyModel['kind'];
  readonly performanceSpread: number;
  readonly ordinalCriteria?: readonly string[];
}

const UPPER = 'upperPerformanceTable';

/** The lower and the upper ends of these cells, from intervals or from a second table. */
export function endsOf(
  table: PerformanceTable,
  uppers: PerformanceTable | undefined,
  scales: DirectedProblem['criteriaScales'] | undefined,
  upperPort: string,
): [PerformanceTable, PerformanceTable] {
  const { alternatives, criteria } = table;
  const end = (which: 'lower' | 'upper'): PerformanceTable =>
    PerformanceTable.of(alternatives, criteria, (i, j) => {
      const entry = table.entryAt(i, j);
      const interval = intervalOf(entry ?? null);
      if (interval && !uppers) return interval[which];
      return (which === 'upper' ? uppers?.getEntry(alternatives[i], criteria[j]) : undefined) ?? entry;
    });
  return [numericTable(end('lower'), scales), numericTable(end('upper'), scales, uppers && upperPort)];
}

function givenPoints({ id, isInput }: Factor, given: readonly Point[]): Point[] {
  const points = sortedPoints(given, id, 'valueFunctions');
  points.forEach(([x, y], k) => {
    const rise = y - (points[k - 1]?.[1] ?? y);
    if (y < 0 || y > 1) refuse('valueFunctions', `the function of ${quote(id)} is ${y} at ${x}; expected 0 to 1.`);
    if (isInput ? rise > 0 : rise < 0)
      refuse(
        'valueFunctions',
        `the function of ${quote(id)} ${isInput ? 'rises' : 'falls'} up to ${x}, against its direction.`,
      );
  });
  return points;
}

function valueFunctionOf(problem: RobustDeaProblem, units: readonly string[], factor: Factor): ValueFunction {
  const { id, isInput, lower, upper } = factor;
  const [scale, given] = [problem.criteriaScales.get(id), problem.valueFunctions?.get(id)];
  const stated = scale instanceof OrderedInterval ? [scale.getMinimum(), scale.getMaximum()] : [];
  const [least, most] = [extremes(lower).min, extremes(upper).max].map((x, k) =>
    Number.isFinite(stated[k]) ? stated[k] : x,
  );
  const points: Point[] = given
    ? givenPoints(factor, given)
    : [
        [least, Number(isInput)],
        [most, Number(!isInput)],
      ];
  requireWithin(units, factor, points);
  return !given && least === most ? () => 1 : (x) => interpolate(points, x);
}

function checkFields(problem: RobustDeaProblem, { ordinalCriteria = [] }: ModelSettings): void {
  const { performanceTable: whole, upperPerformanceTable: uppers } = problem;
  checkField(uppers, UPPER, kinds.table);
  checkField(problem.valueFunctions, 'valueFunctions', kinds.functions);
  checkField(problem.weightConstraints, 'weightConstraints', kinds.table);
  checkField(problem.criteriaLinearConstraints, 'criteriaLinearConstraints', {
    expected: 'an array of { terms, operator, rhs }',
    fits: (all) => Array.isArray(all) && all.every((one?: Partial<LinearConstraint>) => Array.isArray(one?.terms)),
  });
  refuseUnknownCriteria(problem, problem.valueFunctions ?? new Map(), 'valueFunctions');
  for (const side of ['alternatives', 'criteria'] as const) {
    const known = new Set(whole[side]);
    const stray = uppers?.[side].find((id) => !known.has(id));
    if (stray !== undefined)
      refuse(UPPER, `${quote(stray)} is not in the performance table.${didYouMean(stray, known)}`);
  }
  const stray = ordinalCriteria.find((id) => !whole.criteria.includes(id));
  if (stray !== undefined)
    refuseParameter(
      'ordinalCriteria',
      `ordinalCriteria holds ${quote(stray)}, which is no criterion.${didYouMean(stray, whole.criteria)}`,
    );
}

export function modelOf(problem: RobustDeaProblem, settings: ModelSettings, messages: Message[]): EfficiencyModel {
  const table = activeTable(problem);
  const { alternatives: units, criteria } = table;
  const { model: kind, performanceSpread, ordinalCriteria = [] } = settings;
  const { upperPerformanceTable: uppers, weightConstraints, criteriaLinearConstraints = [] } = problem;
  checkFields(problem, settings);
  const directions = directionsOf(problem.criteriaScales, criteria);
  const [lower, upper] = endsOf(table, uppers, problem.criteriaScales, UPPER);
  if (units.length < 2) refuse('alternatives', 'there is one unit; efficiency is relative, so expected two or more.');

  const factors = criteria.map((id, j): Factor => {
    const ends = { lower: lower.column(j), upper: upper.column(j) };
    const given = {
      id,
      isInput: directions[j] === 'min',
      ...ends,
      ordinal: ordinalCriteria.includes(id),
      functions: [],
    };
    const factor = spreadFactor(units, given, performanceSpread, uppers ? UPPER : 'performanceTable');
    if (kind === 'additive' && !factor.ordinal)
      return { ...factor, functions: [valueFunctionOf(problem, units, factor)] };
    const why = kind === 'ratio' ? 'the ratio model has none' : 'it is ordinal';
    if (problem.valueFunctions?.has(id))
      messages.push(warning(`valueFunctions: that of ${quote(id)} is ignored, since ${why}.`));
    return factor;
  });
  if (kind === 'ratio') requireRatios(units, factors);

  const stated = [
    ...(weightConstraints ? constraintsInTable(weightConstraints, 'weightConstraints') : []),
    ...constraintsInXmcda(criteriaLinearConstraints, 'criteriaLinearConstraints'),
  ];
  const known = [...problem.performanceTable.criteria, ...(problem.criteria ?? []).map(({ id }) => id)];
  const constraints = shareConstraints(
    stated,
    { kind, factors },
    known.filter((id) => !criteria.includes(id)),
    messages,
  );
  return { kind, units, factors, constraints, constraintsPort: stated[0]?.port ?? 'weightConstraints' };
}
