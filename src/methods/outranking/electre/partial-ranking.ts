import { ConstrainedMatrix } from '../../../model/constrained-matrix.js';
import { withLazy } from '../../../model/lazy.js';
import type { Message } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { Vector } from '../../../model/vector.js';
import { rank } from '../../common/ranking.js';
import { binaryRelation, type Index, type Matrix } from '../../common/relations.js';
import { type Discrimination, distil, type TwoOrders } from '../blocks/distillation.js';
import { intersectionOf } from '../blocks/intersection.js';
import { fillPairs, stage } from '../blocks/progress.js';

/** Two complete orders, and the partial one in which they agree. In all ranks, 1 is best and ties share the lowest. */
export interface PartialRanking {
  readonly descendingRanks: Vector;
  readonly ascendingRanks: Vector;
  /** By the sum of the two class numbers: a complete order that agrees with `preferences`. */
  readonly ranks: Vector;
  readonly preferences: Matrix;
  readonly indifferences: Matrix;
}

export function partialRanking(alternatives: readonly string[], { descending, ascending }: TwoOrders): PartialRanking {
  const ranksBy = (numbers: Float64Array): Vector => rank(new Vector(alternatives, numbers), 'lower', 0);
  const { preferred, indifferent } = intersectionOf(descending, ascending);
  return withLazy(
    {},
    {
      descendingRanks: () => ranksBy(descending),
      ascendingRanks: () => ranksBy(ascending),
      ranks: () => ranksBy(descending.map((number, a) => number + ascending[a])),
      preferences: () => binaryRelation(alternatives, preferred),
      indifferences: () => binaryRelation(alternatives, indifferent),
    },
  );
}

export interface DistilledRanking extends PartialRanking {
  readonly credibility: Matrix;
  readonly messages: readonly Message[];
}

export async function distilledRanking(
  model: {
    readonly alternatives: readonly string[];
    readonly credibility: Index;
    readonly messages: readonly Message[];
  },
  rule: Discrimination,
  monitor?: Monitor,
): Promise<DistilledRanking> {
  const { alternatives, credibility, messages } = model;
  const n = alternatives.length;
  const checkpoint = checkpoints(monitor);
  const numbers = new Float64Array(n * n).fill(NaN);
  await fillPairs(numbers, n, stage(checkpoint, 0, 0.6), credibility);
  const orders = await distil(numbers, n, rule, stage(checkpoint, 0.6, 1));
  return withLazy(partialRanking(alternatives, orders), {
    credibility: () => ConstrainedMatrix.dense('FUZZY', alternatives, alternatives, numbers),
    messages: () => messages,
  });
}
