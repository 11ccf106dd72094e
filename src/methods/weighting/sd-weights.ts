import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { normalize } from '../common/normalization.js';
import { tableOf, type TableProblem, undirected } from '../common/problem.js';
import { type ImportanceWeighting, standardDeviationsOf, varyingPart, weighByImportance } from './importance.js';

export const sdWeightsParameters = {
  normalization: parameter
    .choice('Bring each column to the range 0 to 1 first, or keep its unit.', ['minMax', 'none'])
    .default('minMax'),
};

export interface SdResult extends ImportanceWeighting {
  readonly normalized: PerformanceTable;
}

/** Weights in proportion to the standard deviations. A constant criterion gets 0. */
export function sdWeights(problem: TableProblem, options?: Options<typeof sdWeightsParameters>): SdResult {
  const { normalization } = settle(sdWeightsParameters, options);
  const table = tableOf(problem);
  const varying = varyingPart(undirected(table));
  const normalized = normalization === 'none' ? varying.table : normalize(varying, normalization);
  return { ...weighByImportance(table.criteria, standardDeviationsOf(normalized)), normalized };
}
