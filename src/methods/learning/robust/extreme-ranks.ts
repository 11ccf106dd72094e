// The best and the worst rank (Kadziński, Greco and Słowiński, 2012), and how far an alternative is from a rank.
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { binary, type Term } from '../../numerics/solver/programme.js';
import { exceeds, reaches } from '../../numerics/tolerance.js';
import type { Modality } from './compatible-models.js';
import { type Differences, isNecessary, isPossible } from './differences.js';
import type { RankingModels } from './ranking-models.js';
import type { Scope } from './step-model.js';

export type Extreme = 'best' | 'worst';

/**
 * 1 + the fewest alternatives that are above a, or 1 + the most that are above it by ε: a tie never costs a place.
 * The narrower the bounds on the differences, the fewer binaries it takes.
 */
export async function extremeRank(
  differences: Differences,
  a: number,
  extreme: Extreme,
  monitor: Monitor,
): Promise<number> {
  const { models, scope, witnesses } = differences;
  const { model, epsilon } = models;
  const isBest = extreme === 'best';
  const always = (b: number): boolean =>
    isBest ? !isPossible(differences.atLeast(b, a)) : reaches(differences.atLeast(b, a), epsilon);
  const never = (b: number): boolean =>
    isBest ? reaches(differences.atLeast(a, b), 0) : isNecessary(differences.atLeast(a, b), epsilon);
  const least = 1 + models.others(a).filter(always).length;
  const open = models.others(a).filter((b) => !always(b) && !never(b));

  const isAbove = (values: Float64Array, b: number): boolean =>
    isBest ? exceeds(values[b], values[a]) : reaches(values[b] - values[a], epsilon);
  const bound = isBest ? least : least + open.length;
  if (open.length === 0 || witnesses.some((values) => open.every((b) => isAbove(values, b) !== isBest))) return bound;

  const programme = models.programme.copy();
  const above = open.map((b): Term => {
    const z = programme.variable(binary);
    const [lead, lag] = [differences.atLeast(a, b), differences.atLeast(b, a)];
    if (isBest) programme.constraint({ lower: 0 }, [...models.lead(a, b, scope), [z, -lead]]);
    else programme.constraint({ lower: lag }, [...models.lead(b, a, scope), [z, lag - epsilon]]);
    return [z, 1];
  });
  open.forEach((b, k) =>
    open.forEach((c, l) => {
      if (b !== c && model.dominates(b, c, scope)) programme.constraint({ lower: 0 }, [above[k], [above[l][0], -1]]);
    }),
  );
  const { objective, values } = await models.withSolver(
    monitor,
    (solver) => (isBest ? solver.least(above) : solver.greatest(above)),
    programme,
  );
  differences.witness(values);
  return least + Math.round(objective);
}

/** Those of all the alternatives. */
export async function extremeRanks(
  differences: Differences,
  extreme: Extreme,
  monitor: Monitor,
): Promise<Float64Array> {
  const ranks = new Float64Array(differences.models.count);
  const pause = checkpoints(monitor);
  for (let a = 0; a < ranks.length; a++) {
    await pause(a / ranks.length);
    ranks[a] = await extremeRank(differences, a, extreme, monitor);
  }
  return ranks;
}

/** The value that a lacks to have a rank from 1 to n − 1, or a better one. A negative shortfall is value to spare. */
export function rankShortfall(
  models: RankingModels,
  { row: a, rank, scope }: { readonly row: number; readonly rank: number; readonly scope?: Scope },
  modality: Modality,
  monitor: Monitor,
): Promise<number> {
  const programme = models.programme.copy();
  const gap = programme.variable({ lower: -1, upper: 1 });
  const isPossibly = modality === 'possible';
  const above = models.others(a).map((b): Term => {
    const z = programme.variable(binary);
    programme.constraint(isPossibly ? { upper: 0 } : { lower: -2 }, [...models.lead(b, a, scope), [gap, -1], [z, -2]]);
    return [z, 1];
  });
  programme.constraint(isPossibly ? { upper: rank - 1 } : { lower: rank }, above);
  return models.withSolver(
    monitor,
    async (solver) =>
      isPossibly
        ? (await solver.least([[gap, 1]])).objective
        : (await solver.greatest([[gap, 1]])).objective - models.epsilon,
    programme,
  );
}
