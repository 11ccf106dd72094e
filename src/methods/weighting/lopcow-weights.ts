import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { perCriterion } from '../common/aggregation.js';
import { normalize } from '../common/normalization.js';
import { type DirectedProblem, directedTableOf } from '../common/problem.js';
import { dot } from '../numerics/statistics.js';
import { type ImportanceWeighting, standardDeviationsOf, varyingPart, weighByImportance } from './importance.js';

export interface LopcowResult extends ImportanceWeighting {
  readonly normalized: PerformanceTable;
  readonly rootMeanSquares: Vector;
  readonly standardDeviations: Vector;
}

/** LOPCOW: a criterion weighs by |ln(root mean square / standard deviation)|. A constant one gets 0. */
export function lopcowWeights(problem: DirectedProblem, options?: NoOptions): LopcowResult {
  settle({}, options);
  const directed = directedTableOf(problem);
  const normalized = normalize(varyingPart(directed), 'minMax');
  const rootMeanSquares = perCriterion(normalized, (r) => Math.sqrt(dot(r, r) / r.length));
  const standardDeviations = standardDeviationsOf(normalized);
  const importances = perCriterion(normalized, ({ length }, j) =>
    // With two alternatives both figures are √½, but for rounding.
    length === 2 ? 0 : Math.abs(Math.log(rootMeanSquares.numbers[j] / standardDeviations.numbers[j])),
  );
  return {
    ...weighByImportance(directed.table.criteria, importances),
    normalized,
    rootMeanSquares,
    standardDeviations,
  };
}
