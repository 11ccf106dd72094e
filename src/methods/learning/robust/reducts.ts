// Preferential reducts (Kadziński, Corrente, Greco and Słowiński, 2014): the least that a conclusion rests on.
import { refuse } from '../../../model/errors.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { StatementSwitch } from '../../numerics/solver/inconsistency.js';
import type { Named, Regression } from './compatible-models.js';
import { Differences, isNecessary } from './differences.js';
import { extremeRank } from './extreme-ranks.js';
import { holdsLevel } from './possible-categories.js';
import { RankingModels, type RankingStatement } from './ranking-models.js';
import { SortingModels, type SortingRegression } from './sorting-models.js';
import type { Scope } from './step-model.js';

/** Sets of statements by position, the smaller first. None if no statement is needed; `undefined` if all do not suffice. */
export type Reducts = readonly (readonly number[])[] | undefined;

/** There can be exponentially many reducts. */
const MOST_STATEMENTS = 20;

/**
 * All the minimal sets under which a conclusion holds, by "dualize and advance" (Gunopulos and others, 2003). A set
 * that fails is grown as far as it still fails; the candidates are the minimal sets that lie within none of those.
 */
export async function reductsOf(
  statements: readonly Named[],
  holds: (kept: readonly number[]) => Promise<boolean>,
): Promise<Reducts> {
  const { length } = statements;
  if (length > MOST_STATEMENTS) {
    refuse(
      statements[MOST_STATEMENTS].port,
      `there are ${length} statements; reducts are listed for ${MOST_STATEMENTS} at most.`,
    );
  }
  const positions = [...statements.keys()];
  const membersOf = (set: number): number[] => positions.filter((s) => set & (1 << s));
  if (!(await holds(positions))) return undefined;

  const found = new Set<number>();
  let candidates = [0];
  for (let set; (set = candidates.find((one) => !found.has(one))) !== undefined;) {
    if (await holds(membersOf(set))) {
      found.add(set);
      continue;
    }
    let failing = set;
    for (const s of membersOf(~set)) if (!(await holds(membersOf(failing | (1 << s))))) failing |= 1 << s;
    const kept = candidates.filter((one) => one & ~failing);
    const grown = candidates
      .filter((one) => !(one & ~failing))
      .flatMap((one) => membersOf(~failing).map((s) => one | (1 << s)));
    candidates = [...kept, ...grown.filter((one) => kept.every((other) => other & ~one))];
  }
  const order = (a: number[], b: number[]): number =>
    a.length - b.length || (a.map((s, k) => s - b[k]).find(Boolean) ?? 0);
  return candidates.filter(Boolean).map(membersOf).sort(order);
}

function keeping<R extends Regression<Named>>(regression: R, kept: readonly number[]): R {
  return { ...regression, statements: kept.map((s) => regression.statements[s]) };
}

/** For each pair, the reducts of its first being necessarily at least as good as its second. */
export function pairReducts(
  models: RankingModels,
  pairs: readonly (readonly number[])[],
  scope: Scope | undefined,
  monitor: Monitor,
): Promise<Reducts[]> {
  const pause = checkpoints(monitor);
  return models.withSolver(monitor, async (solver) => {
    const statements = new StatementSwitch(solver, models.statements);
    const all: Reducts[] = [];
    for (const [a, b] of pairs) {
      await pause(all.length / pairs.length);
      solver.setObjective(models.lead(a, b, scope));
      const holds = async (kept: readonly number[]): Promise<boolean> => {
        statements.keep(kept);
        return isNecessary((await solver.solve()).objective, models.epsilon);
      };
      all.push(await reductsOf(models.statements, holds));
    }
    return all;
  });
}

/** The reducts of a row's rank lying between these two in every model. */
export function rankReducts(
  regression: Regression<RankingStatement>,
  {
    row,
    best,
    worst,
    scope,
  }: { readonly row: number; readonly best: number; readonly worst: number; readonly scope?: Scope },
  monitor: Monitor,
): Promise<Reducts> {
  return reductsOf(regression.statements, async (kept) => {
    const differences = new Differences(new RankingModels(keeping(regression, kept)), scope);
    return (
      (await extremeRank(differences, row, 'best', monitor)) >= best &&
      (await extremeRank(differences, row, 'worst', monitor)) <= worst
    );
  });
}

/** The reducts of a row's level lying between these two in every model. */
export function assignmentReducts(
  regression: SortingRegression,
  { row, least, most }: { readonly row: number; readonly least: number; readonly most: number },
  monitor: Monitor,
): Promise<Reducts> {
  return reductsOf(regression.statements, async (kept) => {
    const models = new SortingModels(keeping(regression, kept));
    const canExceed =
      most + 1 < models.levels && (await holdsLevel(models, { row, level: most + 1 }, 'possible', monitor));
    return !canExceed && holdsLevel(models, { row, level: least }, 'necessary', monitor);
  });
}
