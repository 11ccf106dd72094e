import { withLazy } from '../../model/lazy.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { refuseOverflow, rowSums } from '../common/aggregation.js';
import { blend, magnitudeOf } from '../numerics/arithmetic.js';
import { type DecisionMatrix, decisionMatrix, relativeWeights, weightParameters } from '../common/decision-matrix.js';
import { normalize } from '../common/normalization.js';
import type { WeightedProblem } from '../common/problem.js';
import { rank, ranking } from '../common/ranking.js';
import { type Matrix, pairTable } from '../common/relations.js';
import { orientedRows } from '../common/rows.js';
import { mapStandings } from './standings.js';
import { type WeightedRanking, weightedSteps } from './steps.js';

export interface ElectreNetResult extends WeightedRanking {
  readonly netConcordance: Vector;
  readonly netDiscordance: Vector;
  readonly concordance: Matrix;
  readonly discordance: Matrix;
  readonly concordanceRanks: Vector;
  readonly discordanceRanks: Vector;
}

/** Below this, a weighted difference may have lost digits. */
const TINY = 1e-290;

/** Gives d(i, k) − d(k, i). The larger of the two is 1 unless the rows are identical, so this tells them both. */
function discordanceBalance(matrix: DecisionMatrix, rows: Float64Array): (i: number, k: number) => number {
  const { table, givenWeights } = matrix;
  const m = givenWeights.length;
  const magnitudes = givenWeights.map((_, j) => magnitudeOf(table.column(j)));
  const lengths = magnitudes.map((magnitude, j) => {
    const column = table.column(j);
    let squares = 0;
    for (let i = 0; i < column.length; i++) squares += (column[i] / magnitude) ** 2;
    return Math.sqrt(squares) || 1;
  });
  const factors = relativeWeights(matrix).relative.map((weight, j) => weight / lengths[j]);
  // Performances are subtracted before they are normalised, which would round a small difference away.
  const scaled = new Float64Array(rows.length);
  for (let cell = 0; cell < rows.length; cell++) scaled[cell] = rows[cell] / magnitudes[cell % m];

  const throughLogarithms = (i: number, k: number): number => {
    let [lag, lead] = [-Infinity, -Infinity];
    for (let j = 0; j < m; j++) {
      const [own, other] = [rows[i * m + j], rows[k * m + j]];
      if (own === other) continue;
      const gap = Math.abs(own - other);
      const logGap = gap < Infinity ? Math.log(gap) : Math.log(Math.abs(own / 2 - other / 2)) + Math.LN2;
      const size = logGap + Math.log(givenWeights[j]) - Math.log(magnitudes[j]) - Math.log(lengths[j]);
      if (own < other) lag = Math.max(lag, size);
      else lead = Math.max(lead, size);
    }
    return lag === lead ? 0 : Math.sign(lead - lag) * Math.expm1(-Math.abs(lag - lead));
  };

  return (i, k) => {
    let lag = 0;
    let lead = 0;
    for (let j = 0; j < m; j++) {
      const difference = factors[j] * (scaled[k * m + j] - scaled[i * m + j]);
      lag = Math.max(lag, difference);
      lead = Math.max(lead, -difference);
    }
    const largest = Math.max(lag, lead);
    return largest > TINY ? (lag - lead) / largest : throughLogarithms(i, k);
  };
}

/**
 * ELECTRE with net concordance and net discordance: the mean of the two ranks that they give, lower is better.
 * Identical alternatives have no discordance with each other.
 */
export function electreNet(problem: WeightedProblem, options?: Options<typeof weightParameters>): ElectreNetResult {
  const matrix = decisionMatrix(problem, settle(weightParameters, options));
  const { table, weights } = matrix;
  const { alternatives } = table;
  const [n, m] = [alternatives.length, weights.length];

  // Ties count on both sides of c(i, k) − c(k, i), which leaves the numbers of worse and of better alternatives.
  const margins = mapStandings(matrix, (better, worse) => worse - better);
  const netConcordance = new Vector(alternatives, rowSums(margins, weights));

  const rows = orientedRows(matrix);
  const balance = discordanceBalance(matrix, rows);
  const balances = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    for (let k = i + 1; k < n; k++) {
      const excess = balance(i, k);
      balances[i] += excess;
      balances[k] -= excess;
    }
  }
  const netDiscordance = new Vector(alternatives, balances);

  const concordance = (i: number, k: number): number =>
    weights.reduce((total, weight, j) => {
      if (rows[i * m + j] < rows[k * m + j]) return total;
      return total + weight < Infinity ? total + weight : refuseOverflow(table, i, j);
    }, 0);
  const discordance = (i: number, k: number): number =>
    weights.every((_, j) => rows[i * m + j] >= rows[k * m + j]) ? 0 : 1 + Math.min(0, balance(i, k));

  const [concordanceRanks, discordanceRanks] = [rank(netConcordance, 'higher'), rank(netDiscordance, 'lower')];
  const result = ranking(alternatives, blend(0.5, concordanceRanks.numbers, discordanceRanks.numbers), 'lower');
  return withLazy(Object.assign(result, { netConcordance, netDiscordance, concordanceRanks, discordanceRanks }), {
    ...weightedSteps(() => normalize(matrix, 'vector'), weights),
    concordance: () => pairTable(alternatives, concordance),
    discordance: () => pairTable(alternatives, discordance),
  });
}
