import { withLazy } from '../../../model/lazy.js';
import type { Message } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type Options, parameter, settle } from '../../../model/parameter.js';
import { Vector } from '../../../model/vector.js';
import type { Ranking } from '../../common/ranking.js';
import { binaryRelation, type Holds, type Index, type Matrix } from '../../common/relations.js';
import { sum } from '../../numerics/statistics.js';
import { exceeds } from '../../numerics/tolerance.js';
import { type Checkpoint, eachRow } from '../blocks/progress.js';
import { preferenceModelOf, type PrometheeProblem } from './model.js';
import { preferenceIndex } from './preference-functions.js';

export const promethee3Parameters = {
  alpha: parameter
    .real('How many standard deviations an interval reaches on each side of the score.', { minimum: 0 })
    .default(0.15),
};

export interface Promethee3Result extends Ranking {
  readonly lowerScores: Vector;
  readonly upperScores: Vector;
  readonly preferences: Matrix;
  readonly indifferences: Matrix;
  readonly messages: readonly Message[];
}

/** The mean of π(a, b) − π(b, a) over all n rows b, and alpha deviations below and above it. */
export async function flowIntervals(
  n: number,
  index: Index,
  { alpha, deviatesFromItself = true }: { readonly alpha: number; readonly deviatesFromItself?: boolean },
  checkpoint: Checkpoint,
): Promise<Record<'means' | 'lower' | 'upper', Float64Array>> {
  const [means, lower, upper, leads] = Array.from({ length: 4 }, () => new Float64Array(n));
  await eachRow(n, checkpoint, (a) => {
    for (let b = 0; b < n; b++) leads[b] = b === a ? 0 : index(a, b) - index(b, a);
    means[a] = sum(leads) / n;
    let squares = 0;
    for (let b = 0; b < n; b++) if (b !== a || deviatesFromItself) squares += (leads[b] - means[a]) ** 2;
    const reach = alpha * Math.sqrt(squares / n);
    [lower[a], upper[a]] = [means[a] - reach, means[a] + reach];
  });
  return { means, lower, upper };
}

/**
 * PROMETHEE III (Brans, Mareschal and Vincke 1984): an interval order around the net flows, higher is better.
 * A single alternative has the interval from 0 to 0.
 */
export async function promethee3(
  problem: PrometheeProblem,
  options?: Options<typeof promethee3Parameters>,
  monitor?: Monitor,
): Promise<Promethee3Result> {
  const settings = settle(promethee3Parameters, options);
  const { alternatives, functions, weights, messages } = preferenceModelOf(problem);
  const index = preferenceIndex(functions, weights);
  const { means, lower, upper } = await flowIntervals(alternatives.length, index, settings, checkpoints(monitor));
  const preferred: Holds = (a, b) => exceeds(lower[a], upper[b]);
  const rankOf = (b: number): number => lower.reduce((ahead, _, a) => ahead + Number(preferred(a, b)), 1);
  const [scores, lowerScores, upperScores] = [means, lower, upper].map((numbers) => new Vector(alternatives, numbers));
  return withLazy(
    { scores, lowerScores, upperScores, messages },
    {
      ranks: () =>
        new Vector(
          alternatives,
          means.map((_, b) => rankOf(b)),
        ),
      preferences: () => binaryRelation(alternatives, preferred),
      indifferences: () => binaryRelation(alternatives, (a, b) => !preferred(a, b) && !preferred(b, a)),
    },
  );
}
