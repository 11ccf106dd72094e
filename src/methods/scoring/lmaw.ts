import { once, withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { rowSums } from '../common/aggregation.js';
import { sumOfRest } from '../numerics/arithmetic.js';
import { type DecisionMatrix, decisionMatrix, weightParameters } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { ranking } from '../common/ranking.js';
import { shares } from '../numerics/statistics.js';
import { logNormalized } from './powers.js';
import type { NormalizedRanking } from './steps.js';

export interface LmawResult extends NormalizedRanking {
  readonly logShares: PerformanceTable;
  readonly contributions: PerformanceTable;
}

/** Below this, a sum divided by ln(1 + r) might overflow. */
const TINY = 1e-280;

/** 2 f^w / ((2 − f)^w + f^w) as 2 / (1 + ((2 − f) / f)^w), in which no power can make 0/0 or ∞/∞. */
function weightedElements(logarithms: PerformanceTable, matrix: DecisionMatrix): PerformanceTable {
  const logsOfR = once(() => logNormalized(matrix, 'linear'));
  return logarithms.mapColumns((target, own, j) => {
    const rest = sumOfRest(own);
    for (let i = 0; i < own.length; i++) {
      const others = rest + (Math.LN2 - own[i]);
      const logOdds = own[i] > TINY ? Math.log1p((2 * others) / own[i]) : Math.log(2 * others) - logsOfR().at(i, j);
      target[i] = 2 / (1 + Math.exp(matrix.weights[j] * logOdds));
    }
  });
}

/** LMAW (Pamučar et al. 2021): a sum over shares of logarithms, higher is better. A single alternative scores 1 a criterion. */
export function lmaw(problem: WeightedProblem, options?: Options<typeof weightParameters>): LmawResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const normalized = normalize(matrix, 'linear');
  const logarithms = normalized.mapColumns((target, r) => {
    for (let i = 0; i < r.length; i++) target[i] = r[i] === 1 ? Math.LN2 : Math.log1p(r[i]);
  });
  const contributions = weightedElements(logarithms, matrix);
  return withLazy(ranking(normalized.alternatives, rowSums(contributions), 'higher'), {
    normalized: () => normalized,
    logShares: () => logarithms.mapColumns((target, own) => target.set(shares(own))),
    contributions: () => contributions,
  });
}
