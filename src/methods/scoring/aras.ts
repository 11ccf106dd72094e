import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { dividedBy } from '../numerics/arithmetic.js';
import { decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { normalizeColumn } from '../common/normalization.js';
import type { DirectedTable, WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { dot, sum } from '../numerics/statistics.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';
import { weightedSumsOf } from './measure.js';

export interface ArasResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly weightedSums: Vector;
}

/** The `sum` normalisation of the table with an optimal row added, and that row. */
function normalizeWithOptimum(directed: DirectedTable): { normalized: PerformanceTable; optimum: Float64Array } {
  const optimum = new Float64Array(directed.directions.length);
  const normalized = directed.table.mapColumns((r, _, j) => {
    // On the linear scale, the optimal row holds 1.
    normalizeColumn(r, directed, j, 'linear');
    const total = sum(r) + 1;
    for (let i = 0; i < r.length; i++) r[i] /= total;
    optimum[j] = 1 / total;
  });
  return { normalized, optimum };
}

/** ARAS (Zavadskas and Turskis 2010): the weighted sum as a share of that of an ideal row, higher is better. */
export function aras(problem: WeightedProblem, options?: Options<typeof weightParameters>): ArasResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const weights = relativeWeights(matrix);

  const { normalized, optimum } = normalizeWithOptimum(matrix);
  const optimality = weightedSumsOf(normalized, weights);
  const utilityDegrees = dividedBy(optimality.relative, dot(weights.relative, optimum));

  const steps = weightedSteps(() => normalized, matrix.weights);
  return withLazy(ranking(normalized.alternatives, utilityDegrees, 'higher'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    weightedSums: optimality.actual,
  });
}
