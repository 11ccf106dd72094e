import type { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import type { Message } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { rank } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';
import type { UncertainProblem } from './draws.js';
import { type Ranker, readRanking } from './outcome.js';
import { type SimulationContext, simulationOf, simulationParameters } from './simulation.js';
import { Places, Wins } from './standings.js';
import type { Weighted } from './variations.js';

export const rankAcceptabilityParameters = simulationParameters;

export interface AcceptabilityResult {
  /** Columns 1 … n: the share of the draws in which the row took that place. */
  readonly acceptabilities: PerformanceTable;
  /** The mean of the weights under which the row came first. It lacks those who never did. */
  readonly centralWeights: PerformanceTable;
  /** The share of the draws in which the row came strictly before the column. */
  readonly pairwiseWins: ConstrainedMatrix<string, string>;
  readonly messages: readonly Message[];
}

type Pairwise = 'acceptabilities' | 'pairwiseWins';

interface AcceptabilityContext extends SimulationContext {
  /** The outputs to compute, if not all. Two of them hold n × n numbers. */
  readonly wanted?: ReadonlySet<string>;
}

/** Writes the ranks as whole numbers from 1 to n, which those of a caller's own method need not be. */
function writeWhole(target: Int32Array, ids: readonly string[], ranks: Float64Array): void {
  target.set(ranks);
  for (let i = 0; i < ranks.length; i++) {
    if (target[i] === ranks[i] && target[i] >= 1 && target[i] <= ranks.length) continue;
    return target.set(rank(new Vector(ids, ranks), 'lower', 0).numbers);
  }
}

/** As `rankAcceptability`, for a service that may not want every output. */
export async function wantedAcceptability<Problem extends UncertainProblem>(
  method: Ranker<NoInfer<Problem & Weighted>>,
  problem: Problem,
  options?: Options<typeof rankAcceptabilityParameters>,
  { wanted, ...context }: AcceptabilityContext = {},
): Promise<Omit<AcceptabilityResult, Pairwise> & Partial<AcceptabilityResult>> {
  const settings = settle(rankAcceptabilityParameters, options);
  const { alternatives: ids, criteria, run } = await simulationOf(method, problem, settings, context, readRanking);
  const n = ids.length;
  const places = wanted?.has('acceptabilities') === false ? undefined : new Places(ids);
  const wins = wanted?.has('pairwiseWins') === false ? undefined : new Wins(ids);
  const whole = new Int32Array(n);
  const timesFirst = new Float64Array(n);
  const weightSums = new Float64Array(n * criteria.length);
  const { draws, messages } = await run((ranks, weights) => {
    writeWhole(whole, ids, ranks);
    places?.add(whole);
    wins?.add(whole);
    const best = extremes(ranks).min;
    for (let i = ranks.indexOf(best); i >= 0; i = ranks.indexOf(best, i + 1)) {
      timesFirst[i]++;
      for (let j = 0; j < weights.length; j++) weightSums[j * n + i] += weights[j];
    }
  });

  const winners = ids.filter((_, i) => timesFirst[i] > 0 && criteria.length > 0);
  const means = weightSums.map((total, k) => total / timesFirst[k % n]);
  return {
    acceptabilities: places?.sharesOf(draws),
    centralWeights: new PerformanceTable(ids, criteria, means).select(winners, criteria),
    pairwiseWins: wins?.sharesOf(draws),
    messages,
  };
}

/**
 * SMAA-2 (Lahdelma and Salminen 2001) over any ranking method: how often each alternative takes each place
 * when the weights, and all else that is an interval, are drawn at random.
 */
export async function rankAcceptability<Problem extends UncertainProblem>(
  method: Ranker<NoInfer<Problem & Weighted>>,
  problem: Problem,
  options?: Options<typeof rankAcceptabilityParameters>,
  { signal, onProgress }: Monitor = {},
): Promise<AcceptabilityResult> {
  return (await wantedAcceptability(method, problem, options, { signal, onProgress })) as AcceptabilityResult;
}
