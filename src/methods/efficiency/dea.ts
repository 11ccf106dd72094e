import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { perCriterion } from '../common/aggregation.js';
import { requireRatioScales } from '../common/domain.js';
import { normalizeColumn } from '../common/normalization.js';
import { type DirectedProblem, type DirectedTable, directedTableOf, undirected } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import type { Matrix } from '../common/relations.js';
import { SOLVER_TIE } from '../numerics/solver/programme.js';
import { extremes, sum } from '../numerics/statistics.js';
import { type Appraisal, frameOf, type Technology, withEnvelopment } from './envelopment.js';

export const deaParameters = {
  returnsToScale: parameter
    .choice('Whether peers may be scaled up and down (CCR), or only mixed (BCC).', ['constant', 'variable'])
    .default('constant'),
};

export interface DeaResult extends Ranking {
  /** The λ of the row's alternative, zeros included. */
  readonly references: Matrix;
  /** The λ above 0 alone. */
  readonly peers: Matrix;
  /** The inputs and outputs of each alternative's mix of peers. */
  readonly targets: PerformanceTable;
}

/** Refuses the criterion whose values lie furthest apart. */
function refuseSpread(table: PerformanceTable, what: string): never {
  const spreads = spreadsOf(table);
  const widest = table.criteria[spreads.indexOf(extremes(spreads).max)];
  return refuse('performanceTable', `the values of ${quote(widest)} span too many orders of magnitude for ${what}.`);
}

function spreadsOf(table: PerformanceTable): Float64Array {
  return perCriterion(table, (column) => {
    const { min, max } = extremes(column.filter((x) => x > 0));
    return Math.log10(max) - Math.log10(min);
  }).numbers;
}

/** No efficiency depends on the units, nor under variable returns on the origin of an output. */
function technologyOf({ table, directions }: DirectedTable, convex: boolean): Technology {
  const isInput = directions.map((direction) => direction === 'min');
  if (!isInput.includes(true)) refuse('criteriaScales', 'no criterion is min; the method needs one as an input.');
  if (!isInput.includes(false)) refuse('criteriaScales', 'no criterion is max; the method needs one as an output.');
  requireRatioScales({ table, directions });
  if (extremes(spreadsOf(table)).max > 100) refuseSpread(table, 'reliable efficiencies');
  const amounts = undirected(table);
  const scaled = table.mapColumns((target, _, j) =>
    normalizeColumn(target, amounts, j, convex && !isInput[j] ? 'minMax' : 'linear'),
  );
  return { table: scaled, isInput, convex };
}

/**
 * Data envelopment analysis, input-oriented: the share of its inputs with which a mix of peers matches an alternative's
 * outputs. From 0 to 1; higher is better, and a single alternative that has an output scores 1.
 */
export async function dea(
  problem: DirectedProblem,
  options?: Options<typeof deaParameters>,
  monitor: Monitor = {},
): Promise<DeaResult> {
  const convex = settle(deaParameters, options).returnsToScale === 'variable';
  const directed = directedTableOf(problem);
  const { table } = directed;
  const { alternatives } = table;
  const technology = technologyOf(directed, convex);
  const settings = { signal: monitor.signal };
  const pause = checkpoints(monitor);

  const appraisals: Appraisal[] = [];
  await withEnvelopment(
    technology,
    (x) => x,
    settings,
    async (appraise) => {
      // Identical alternatives get the very same score.
      const known = new Map<string, Appraisal>();
      for (const [o, id] of alternatives.entries()) {
        await pause(o / alternatives.length);
        const row = table.criteria.map((_, j) => table.at(o, j));
        const idle = !convex && row.every((x, j) => technology.isInput[j] || x === 0);
        const twin = known.get(row.join());
        const appraisal =
          (idle ? { efficiency: 0, peers: new Map<number, number>() } : twin) ??
          (await appraise(o)) ??
          (await withEnvelopment(technology, frameOf(technology, o), settings, (alone) => alone(o))) ??
          refuseSpread(table, `a reliable efficiency of ${quote(id)}`);
        known.set(row.join(), appraisal);
        appraisals.push(appraisal.efficiency === 1 ? { efficiency: 1, peers: new Map([[o, 1]]) } : appraisal);
      }
    },
  );
  monitor.onProgress?.(1);

  const scores = Float64Array.from(appraisals, ({ efficiency }) => efficiency);
  return withLazy(ranking(alternatives, scores, 'higher', SOLVER_TIE), {
    references() {
      const n = alternatives.length;
      const lambdas = new Float64Array(n * n);
      appraisals.forEach(({ peers }, o) => peers.forEach((lambda, k) => (lambdas[o * n + k] = lambda)));
      return ConstrainedMatrix.dense('ALL', alternatives, alternatives, lambdas);
    },
    peers() {
      const matrix: Matrix = new ConstrainedMatrix('ALL');
      appraisals.forEach(({ peers }, o) =>
        peers.forEach((lambda, k) => matrix.put(alternatives[o], alternatives[k], lambda)),
      );
      return matrix;
    },
    targets: () =>
      table.mapColumns((target, x) =>
        appraisals.forEach(({ peers }, o) => (target[o] = sum([...peers].map(([k, lambda]) => lambda * x[k])))),
      ),
  });
}
