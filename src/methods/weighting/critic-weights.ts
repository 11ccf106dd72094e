import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { perCriterion } from '../common/aggregation.js';
import { normalize } from '../common/normalization.js';
import { type DirectedProblem, directedTableOf } from '../common/problem.js';
import { type Conflict, conflictIn } from './conflict.js';
import { type ImportanceWeighting, standardDeviationsOf, varyingPart, weighByImportance } from './importance.js';

export interface CriticResult extends ImportanceWeighting, Conflict {
  readonly normalized: PerformanceTable;
  readonly standardDeviations: Vector;
}

/** CRITIC: a criterion weighs by its spread, times its disagreement with the others. A constant one gets 0. */
export function criticWeights(problem: DirectedProblem, options?: NoOptions): CriticResult {
  settle({}, options);
  const directed = directedTableOf(problem);
  const normalized = normalize(varyingPart(directed), 'minMax');
  const standardDeviations = standardDeviationsOf(normalized);
  const conflict = conflictIn(normalized);
  const { conflicts } = conflict;
  const importances = perCriterion(normalized, (_, j) => standardDeviations.numbers[j] * conflicts.numbers[j]);
  return withLazy(
    { ...weighByImportance(directed.table.criteria, importances), normalized, standardDeviations, conflicts },
    { correlations: () => conflict.correlations },
  );
}
