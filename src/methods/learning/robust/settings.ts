// What `robustRanking` and `robustSorting` share.
import { quoteAll } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { parameter, refuseParameter, type Settings } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { directionsOf } from '../../common/problem.js';
import { seed } from '../../numerics/random.js';
import { type AdditiveProblem, breakpointCounts, type LearntModel, MOST_BREAKPOINTS } from '../value-functions.js';
import type { Modality, Named, Regression } from './compatible-models.js';
import type { StepModel } from './step-model.js';

export const robustParameters = {
  breakpoints: parameter
    .integer('The evenly spaced breakpoints of a value function, 2 or more; with 0, every performance is one.', {
      minimum: 0,
      maximum: MOST_BREAKPOINTS,
    })
    .default(0),
  strict: parameter.boolean('Whether a function must rise by epsilon from each breakpoint to the next.').default(false),
  epsilon: parameter
    .real('The least gap in value that tells better from worse.', { minimum: 1e-6, below: 1 })
    .default(0.0001),
  representative: parameter
    .choice('How the representative model is chosen.', ['iterative', 'compromise', 'centre'])
    .default('iterative'),
  samples: parameter.integer('How many models the acceptabilities rest on.', { minimum: 1 }).default(10_000),
  seed,
};

export function regressionOf<S extends Named>(
  problem: AdditiveProblem,
  table: PerformanceTable,
  statements: readonly S[],
  { breakpoints, strict, epsilon }: Settings<typeof robustParameters>,
): Regression<S> {
  if (breakpoints === 1) refuseParameter('breakpoints', 'breakpoints is 1; expected 0, or 2 or more.');
  const scales = problem.criteriaScales;
  const counts = breakpointCounts(problem, table.criteria, breakpoints, { allowGeneral: true });
  return { table, directions: directionsOf(scales, table.criteria), scales, counts, strict, epsilon, statements };
}

export function warnOfConstants({ table, breakpoints }: StepModel): Message[] {
  const constant = table.criteria.filter((_, j) => breakpoints[j].length === 1);
  return constant.length === 0
    ? []
    : [warning(`the bounds of ${quoteAll(constant)} are equal, so no value lies there.`)];
}

/** A constant criterion has no function. */
export function functionsAndScores(
  model: StepModel,
  point: Float64Array,
): Pick<LearntModel, 'valueFunctions' | 'scores'> {
  const { valueFunctions, scores } = model.learnt(point);
  return { valueFunctions: new Map([...valueFunctions].filter(([, points]) => points.length > 1)), scores };
}

/** A row for each target, and the columns `possible` and `necessary`. */
export async function shortfallTable<Target extends { readonly row: number }>(
  ids: readonly string[],
  targets: readonly Target[],
  monitor: Monitor,
  shortfall: (target: Target, modality: Modality) => Promise<number>,
): Promise<PerformanceTable> {
  const pause = checkpoints(monitor);
  const rows: number[][] = [];
  for (const target of targets) {
    await pause(rows.length / targets.length);
    rows.push([await shortfall(target, 'possible'), await shortfall(target, 'necessary')]);
  }
  return PerformanceTable.of(
    targets.map(({ row }) => ids[row]),
    ['possible', 'necessary'],
    (i, j) => rows[i][j],
  );
}
