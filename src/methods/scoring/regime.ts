import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { refuseOverflow, rowSums } from '../common/aggregation.js';
import { decisionMatrix, signedWeights, weightParameters } from '../common/decision-matrix.js';
import type { WeightedProblem } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { binaryRelation, type Matrix, pairTable } from '../common/relations.js';
import { exceeds } from '../numerics/tolerance.js';
import { mapStandings } from './standings.js';

export interface RegimeResult extends Ranking {
  readonly regimeIndices: Matrix;
  readonly preferences: Matrix;
  readonly margins: PerformanceTable;
}

/** REGIME (Hinloopen, Nijkamp and Rietveld 1983) with numeric weights: the sum of the indices, higher is better. */
export function regime(problem: WeightedProblem, options?: Options<typeof weightParameters>): RegimeResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table } = matrix;
  const weights = signedWeights(matrix);
  const regimeIndex = (i: number, k: number): number =>
    weights.reduce((total, weight, j) => {
      const next = total + weight * Math.sign(table.at(i, j) - table.at(k, j));
      return Number.isFinite(next) ? next : refuseOverflow(table, i, j);
    }, 0);
  // Added up criterion by criterion, the indices need no pair to be visited.
  const margins = mapStandings(matrix, (better, worse) => worse - better);

  return withLazy(ranking(table.alternatives, rowSums(margins, matrix.weights), 'higher'), {
    regimeIndices: () => pairTable(table.alternatives, regimeIndex),
    preferences: () => binaryRelation(table.alternatives, (i, k) => exceeds(regimeIndex(i, k), 0)),
    margins: () => margins,
  });
}
