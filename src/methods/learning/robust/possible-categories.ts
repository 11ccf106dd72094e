import { checkpoints, type Monitor } from '../../../model/monitor.js';
import type { Holds } from '../../common/relations.js';
import { positions } from '../../numerics/order.js';
import { negated, type Row, type Solution } from '../../numerics/solver/programme.js';
import type { Solver } from '../../numerics/solver/solver.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { VALUE_NOISE } from '../fit.js';
import { type Modality, pairCount } from './compatible-models.js';
import { SortingModels } from './sorting-models.js';

/** What one model shows: the best level at which each row is at least, and the worst at which it is at most. */
interface Witness {
  readonly atLeast: Int32Array;
  readonly atMost: Int32Array;
}

/** The least value (`possible`) or the greatest (`necessary`) that a row lacks to reach a level, and a model that has it. */
export function levelShortfall(
  models: SortingModels,
  { row, level }: { readonly row: number; readonly level: number },
  modality: Modality,
  monitor: Monitor,
): Promise<Solution> {
  const lack = negated(models.surplus(row, level));
  return models.withSolver(monitor, (solver) => (modality === 'possible' ? solver.least(lack) : solver.greatest(lack)));
}

/** Whether some model has the row at a level at least (`possible`), or none has it below (`necessary`). */
export async function holdsLevel(
  ...[models, target, modality, monitor]: Parameters<typeof levelShortfall>
): Promise<boolean> {
  if (target.level === 0) return true;
  const { objective } = await levelShortfall(models, target, modality, monitor);
  return modality === 'possible' ? objective <= VALUE_NOISE : objective < models.epsilon - VALUE_NOISE;
}

/** The categories that the compatible models give each alternative, and what follows from them. */
export class PossibleCategories {
  /** By row, the worst and the best level that some model gives. */
  readonly lowest: Int32Array;
  readonly highest: Int32Array;
  private readonly witnesses: Witness[] = [];

  private constructor(private readonly models: SortingModels) {
    this.lowest = new Int32Array(models.count).fill(models.levels - 1);
    this.highest = new Int32Array(models.count);
  }

  /** Every solution shows a category for all the alternatives, so only the levels beyond those seen are tried. */
  static async of(models: SortingModels, monitor: Monitor): Promise<PossibleCategories> {
    const found = new PossibleCategories(models);
    const { lowest, highest } = found;
    const { model, count, levels, epsilon, counting } = models;
    const pause = checkpoints(monitor);
    const [floors, ceilings] = [new Int32Array(count), new Int32Array(count).fill(levels - 1)];
    const confine = (a: number, least: number, most: number): void => {
      for (let b = 0; b < count; b++) {
        if (floors[b] < least && model.dominates(b, a)) floors[b] = least;
        if (ceilings[b] > most && model.dominates(a, b)) ceilings[b] = most;
      }
    };
    for (const one of models.regression.statements)
      if (one.kind === 'assignment') confine(one.row, one.least, one.most);

    await models.withSolver(monitor, async (solver) => {
      // An extreme model shows more than just any, but with binaries it costs far more.
      const canReach = async (a: number, h: number): Promise<boolean> =>
        counting.length > 0
          ? found.exists(solver, models.atLeast(a, h))
          : found.witness(await solver.greatest(models.surplus(a, h))).objective >= -VALUE_NOISE;
      const canMiss = async (a: number, h: number): Promise<boolean> =>
        counting.length > 0
          ? found.exists(solver, models.atMost(a, h - 1))
          : found.witness(await solver.least(models.surplus(a, h))).objective <= VALUE_NOISE - epsilon;
      for (let a = 0; a < count; a++) {
        await pause(a / count);
        highest[a] = Math.max(highest[a], floors[a]);
        for (let h; (h = highest[a] + 1) <= ceilings[a] && (await canReach(a, h));)
          highest[a] = Math.max(highest[a], h);
        lowest[a] = Math.min(lowest[a], ceilings[a]);
        for (let h; (h = lowest[a]) > floors[a] && (await canMiss(a, h));) lowest[a] = Math.min(lowest[a], h - 1);
        confine(a, Math.min(lowest[a], highest[a]), Math.max(lowest[a], highest[a]));
      }
    });
    // An alternative that always lies within ε below a threshold belongs below it.
    lowest.forEach((level, a) => (lowest[a] = Math.min(level, highest[a])));
    return found;
  }

  /** For each row its possible levels, worst first. Only leads and sizes can leave holes. */
  async levels(monitor: Monitor): Promise<number[][]> {
    const { models, lowest, highest, witnesses } = this;
    if (models.counting.length === 0) return Array.from(lowest, (least, a) => positions(highest[a] + 1).slice(least));
    const pause = checkpoints(monitor);
    return models.withSolver(monitor, async (solver) => {
      const sets: number[][] = [];
      for (let a = 0; a < models.count; a++) {
        await pause(a / models.count);
        sets.push([]);
        for (let h = lowest[a]; h <= highest[a]; h++) {
          const isKnown = h === lowest[a] || h === highest[a] || witnesses.some(({ atLeast }) => atLeast[a] === h);
          if (isKnown || (await this.exists(solver, [...models.atLeast(a, h), ...models.atMost(a, h)])))
            sets[a].push(h);
        }
      }
      return sets;
    });
  }

  /** a is necessarily at least b unless some model has a threshold between them, with b above. */
  necessary(monitor: Monitor): Promise<Holds> {
    const { models, lowest, highest, witnesses } = this;
    const n = models.count;
    const refuted = new Uint8Array(pairCount(n));
    let seen = 0;
    const isRefuted = (a: number, b: number): boolean => {
      for (; seen < witnesses.length; seen++) {
        const { atLeast, atMost } = witnesses[seen];
        for (let c = 0; c < n; c++) for (let d = 0; d < n; d++) if (atMost[c] < atLeast[d]) refuted[c * n + d] = 1;
      }
      return refuted[a * n + b] === 1;
    };
    const pause = checkpoints(monitor);
    return models.withSolver(monitor, async (solver) => {
      for (let a = 0; a < n; a++) {
        for (let b = 0; b < n; b++) {
          if (models.model.dominates(a, b)) continue;
          for (let h = lowest[a] + 1; h <= highest[b] && !isRefuted(a, b); h++) {
            await pause((a * n + b) / n ** 2);
            if (await this.exists(solver, [...models.atMost(a, h - 1), ...models.atLeast(b, h)]))
              refuted[a * n + b] = 1;
          }
        }
      }
      return (a, b) => refuted[a * n + b] === 0;
    });
  }

  /** For each level, the fewest and the most alternatives that a model puts there. */
  async sizes(monitor: Monitor): Promise<[smallest: number, largest: number][]> {
    const { lowest, highest } = this;
    const models = await new SortingModels(this.models.regression, true).requireConsistent(monitor);
    const pause = checkpoints(monitor);
    return models.withSolver(monitor, async (solver) => {
      models.reached.forEach((binaries, a) => {
        for (let h = 1; h <= lowest[a]; h++) solver.setVariableBounds(binaries[h], { lower: 1 });
        for (let h = highest[a] + 1; h < models.levels; h++) solver.setVariableBounds(binaries[h], { upper: 0 });
      });
      const sizes: [number, number][] = [];
      for (let h = 0; h < models.levels; h++) {
        await pause(h / models.levels);
        const size = ({ objective }: Solution): number => Math.round(objective) + (h === 0 ? models.count : 0);
        sizes.push([size(await solver.least(models.sizeOf(h))), size(await solver.greatest(models.sizeOf(h)))]);
      }
      return sizes;
    });
  }

  private async exists(solver: Solver, rows: readonly Row[]): Promise<boolean> {
    const solution = await solver.assuming(rows, () => solver.solveIfFeasible());
    return solution !== undefined && Boolean(this.witness(solution));
  }

  private witness(solution: Solution): Solution {
    const { models, lowest, highest } = this;
    const atLeast = models.levelsIn(solution.values, TOLERANCE);
    const atMost = models.levelsIn(solution.values, models.epsilon - TOLERANCE);
    this.witnesses.push({ atLeast, atMost });
    for (let a = 0; a < models.count; a++) {
      highest[a] = Math.max(highest[a], atLeast[a]);
      lowest[a] = Math.min(lowest[a], atMost[a]);
    }
    return solution;
  }
}
