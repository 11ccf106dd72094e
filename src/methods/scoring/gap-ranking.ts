import { withLazy } from '../../model/lazy.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { weigh } from '../common/aggregation.js';
import type { DecisionMatrix } from '../common/decision-matrix.js';
import { gapsTo } from '../common/gaps.js';
import { type Normalization, normalize } from '../common/normalization.js';
import { ranking } from '../common/ranking.js';
import { columnEnds, type WeightedRanking, weightedSteps } from './steps.js';

export interface GapRanking extends WeightedRanking {
  readonly idealPoint: Vector;
  readonly gaps: PerformanceTable;
}

/** Ranks by the weighted gaps to the ideal point, which `aggregate` makes one number a row; lower is better. */
export function rankByGaps(
  matrix: DecisionMatrix,
  normalization: Normalization,
  aggregate: (gaps: PerformanceTable) => Float64Array,
): GapRanking {
  const gaps = weigh(gapsTo('best', matrix, normalization), matrix.weights);
  const steps = weightedSteps(() => normalize(matrix, normalization), matrix.weights);
  return withLazy(ranking(gaps.alternatives, aggregate(gaps), 'lower'), {
    ...steps,
    idealPoint: () => columnEnds(steps.weighted(), 'max'),
    gaps: () => gaps,
  });
}
