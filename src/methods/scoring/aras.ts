import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { inTrueWeights, rowSums } from '../common/aggregation.js';
import { dividedBy } from '../numerics/arithmetic.js';
import { decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { normalizeColumn } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { sum } from '../numerics/statistics.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';

export interface ArasResult extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly weightedSums: Vector;
}

/** ARAS (Zavadskas and Turskis 2010): the weighted sum as a share of that of an ideal row, higher is better. */
export function aras(problem: WeightedProblem, options?: Options<typeof weightParameters>): ArasResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table } = matrix;
  const weights = relativeWeights(matrix);
  let idealSum = 0;
  const normalized = table.mapColumns((r, _, j) => {
    normalizeColumn(r, matrix, j, 'linear');
    // On that scale, the ideal row that is added to the table holds 1.
    const total = sum(r) + 1;
    for (let i = 0; i < r.length; i++) r[i] /= total;
    idealSum += weights.relative[j] * (1 / total);
  });
  const sums = rowSums(normalized, weights.relative);

  const steps = weightedSteps(() => normalized, matrix.weights);
  return withLazy(ranking(table.alternatives, dividedBy(sums, idealSum), 'higher'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    weightedSums: () => new Vector(table.alternatives, inTrueWeights(sums, table, weights)),
  });
}
