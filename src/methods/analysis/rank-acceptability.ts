import type { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { type Message, warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { activeTable } from '../common/problem.js';
import { seed, seededRandom } from '../numerics/random.js';
import { rank } from '../common/ranking.js';
import { extremes } from '../numerics/statistics.js';
import { tableSampler, type UncertainProblem, weightSampler } from './draws.js';
import { Places, Wins } from './standings.js';
import { type Ranker, Variations, type Weighted } from './variations.js';

export const rankAcceptabilityParameters = {
  samples: parameter.integer('How many times to draw the weights.', { minimum: 1 }).default(10_000),
  spread: parameter
    .real('How far a given weight may stray either way, as a share of itself.', { above: 0, maximum: 1 })
    .default(0.2),
  seed,
};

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

interface AcceptabilityContext extends Monitor {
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
  { wanted, ...monitor }: AcceptabilityContext = {},
): Promise<Omit<AcceptabilityResult, Pairwise> & Partial<AcceptabilityResult>> {
  const { samples, spread, seed } = settle(rankAcceptabilityParameters, options);
  const active = activeTable(problem);
  const { criteria } = active;
  const drawTable = tableSampler(problem.performanceTable, active);
  const drawWeights = weightSampler(problem, criteria, spread);
  const given = problem.weightOrder ? undefined : problem.weights;
  const typical = {
    ...problem,
    performanceTable: drawTable(() => 0.5),
    weights: given ?? new Map(criteria.map((id) => [id, 1 / criteria.length])),
  };
  const variations = await Variations.of(method, typical, monitor);

  const { ids } = variations.given;
  const n = ids.length;
  const places = wanted?.has('acceptabilities') === false ? undefined : new Places(ids);
  const wins = wanted?.has('pairwiseWins') === false ? undefined : new Wins(ids);
  const whole = new Int32Array(n);
  const timesFirst = new Float64Array(n);
  const weightSums = new Float64Array(n * criteria.length);
  const random = seededRandom(seed);
  let draws = 0;
  for (let sample = 0; sample < samples; sample++) {
    const weights = drawWeights(random);
    const variation = { ...typical, weights: new Vector(criteria, weights), performanceTable: drawTable(random) };
    const ranks = await variations.ranksIn(variation, sample / samples);
    if (!ranks) continue;
    draws++;
    writeWhole(whole, ids, ranks);
    places?.add(whole);
    wins?.add(whole);
    const best = extremes(ranks).min;
    for (let i = ranks.indexOf(best); i >= 0; i = ranks.indexOf(best, i + 1)) {
      timesFirst[i]++;
      for (let j = 0; j < weights.length; j++) weightSums[j * n + i] += weights[j];
    }
  }
  variations.requireOne();

  const winners = ids.filter((_, i) => timesFirst[i] > 0);
  const means = weightSums.map((total, k) => total / timesFirst[k % n]);
  // What the method says of weights that the user never gave is of no use.
  const messages = variations.messages().filter(({ port }) => given || port !== 'weights');
  if (problem.weights && !given) messages.push(warning('weights is ignored, since weightOrder is given.'));
  return {
    acceptabilities: places?.sharesOf(draws),
    centralWeights: new PerformanceTable(ids, criteria, means).select(winners, criteria),
    pairwiseWins: wins?.sharesOf(draws),
    messages,
  };
}

/**
 * SMAA-2 (Lahdelma and Salminen 2001) over any method that takes weights: how often each alternative takes each place
 * when the weights, and the performances that are intervals, are drawn at random.
 */
export async function rankAcceptability<Problem extends UncertainProblem>(
  method: Ranker<NoInfer<Problem & Weighted>>,
  problem: Problem,
  options?: Options<typeof rankAcceptabilityParameters>,
  { signal, onProgress }: Monitor = {},
): Promise<AcceptabilityResult> {
  return (await wantedAcceptability(method, problem, options, { signal, onProgress })) as AcceptabilityResult;
}
