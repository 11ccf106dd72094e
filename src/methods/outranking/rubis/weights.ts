// Whole weights from stated Condorcet robustness (Bisdorff, Meyer and Veneziano 2009).
import type { Monitor } from '../../../model/monitor.js';
import { positions } from '../../numerics/order.js';
import { binary, type Bounds, exactly, Programme, type Term, valueOf } from '../../numerics/solver/programme.js';
import { Solver } from '../../numerics/solver/solver.js';

export interface Majority {
  /** By criterion, 1 for the stated side, −1 against it, or 0. */
  readonly votes: readonly number[];
  /** It should hold for all weights in the same order. */
  readonly isStable: boolean;
}

export interface WeightStatements {
  readonly maxWeight: number;
  /** By criterion. */
  readonly bounds: readonly Partial<Bounds>[];
  readonly majorities: readonly Majority[];
}

/** What a unit of slack costs, in largest weights. */
const PENALTY = 10;

/** Many pairs have the same votes. Each pattern comes once, with the number of pairs that want it stable. */
export function patternsOf(majorities: readonly Majority[]): { votes: readonly number[]; stable: number }[] {
  const patterns = new Map<string, { votes: readonly number[]; stable: number }>();
  for (const { votes, isStable } of majorities) {
    const key = votes.join();
    patterns.set(key, { votes, stable: (patterns.get(key)?.stable ?? 0) + Number(isStable) });
  }
  return [...patterns.values()];
}

/**
 * The weights of least sum with which every majority holds. Stability is wanted, not required: `slack` counts the votes
 * that it lacks, among the criteria of weight 1 or more, 2 or more, and so on. Nothing if the statements cannot hold.
 */
export async function condorcetWeights(
  { maxWeight, bounds, majorities }: WeightStatements,
  { signal, onProgress }: Monitor = {},
): Promise<{ readonly weights: readonly number[]; readonly slack: number } | undefined> {
  const programme = new Programme();
  const levels = positions(maxWeight);
  const weights = bounds.map(() => programme.variable({ lower: 1, upper: maxWeight, cost: 1, integer: true }));
  // 1 where the weight of criterion j is above level k.
  const above = bounds.map(() => levels.map(() => programme.variable(binary)));
  above.forEach((own, j) => {
    programme.constraint(exactly(0), [[weights[j], -1], ...own.map((one): Term => [one, 1])]);
    for (let k = 1; k < maxWeight; k++)
      programme.constraint({ lower: 0 }, [
        [own[k - 1], 1],
        [own[k], -1],
      ]);
    programme.constraint({ lower: bounds[j].lower }, [[weights[j], 1]]);
    programme.constraint({ upper: bounds[j].upper }, [[weights[j], 1]]);
  });
  const slacks: Term[] = [];
  for (const { votes, stable } of patternsOf(majorities)) {
    if (!votes.includes(1)) return undefined;
    programme.constraint(
      { lower: 1 },
      votes.map((vote, j) => [weights[j], vote]),
    );
    for (const k of stable > 0 ? levels : []) {
      const slack = programme.variable({ cost: PENALTY * maxWeight * stable });
      programme.constraint({ lower: 0 }, [[slack, 1], ...votes.map((vote, j): Term => [above[j][k], vote])]);
      slacks.push([slack, stable]);
    }
  }
  const solution = await Solver.with(programme, { signal, onProgress }, (solver) => solver.solveIfFeasible());
  return (
    solution && {
      weights: weights.map((one) => Math.round(solution.values[one])),
      slack: Math.round(valueOf(slacks, solution.values)),
    }
  );
}
