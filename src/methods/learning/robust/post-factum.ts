// Post factum analysis (Kadziński, Ciomek, Rychły and Słowiński, 2016): what it takes to reach a target, or to keep it.
import { quote, refuse } from '../../../model/errors.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { extremes, isConstant } from '../../numerics/statistics.js';
import type { Modality } from './compatible-models.js';
import { Differences, isNecessary, isPossible } from './differences.js';
import { extremeRank, rankShortfall } from './extreme-ranks.js';
import type { RankingModels } from './ranking-models.js';
import type { Scope } from './step-model.js';

/** That a row be at least as good as a rival, or have a rank or a better one. */
export type RankingTarget = { readonly row: number; readonly scope?: Scope } & (
  { readonly rival: number } | { readonly rank: number }
);

/** The value that the row lacks; below 0 it is value to spare. The last rank takes nothing. */
export async function missingValue(
  models: RankingModels,
  target: RankingTarget,
  modality: Modality,
  monitor: Monitor,
): Promise<number> {
  if ('rank' in target)
    return target.rank < models.count ? rankShortfall(models, target, modality, monitor) : -Infinity;
  const lag = models.lead(target.rival, target.row, target.scope);
  const { objective } = await models.withSolver(monitor, (solver) =>
    modality === 'possible' ? solver.least(lag) : solver.greatest(lag),
  );
  return objective;
}

export async function holdsTarget(
  models: RankingModels,
  target: RankingTarget,
  modality: Modality,
  monitor: Monitor,
): Promise<boolean> {
  if ('rank' in target) {
    const extreme = modality === 'possible' ? 'best' : 'worst';
    return (await extremeRank(new Differences(models, target.scope), target.row, extreme, monitor)) <= target.rank;
  }
  const missing = await missingValue(models, target, modality, monitor);
  return modality === 'possible' ? isPossible(missing) : isNecessary(-missing, models.epsilon);
}

/** Multiplying some performances of a row by one factor, each kept within the extremes of its column. */
export interface Scaling {
  readonly table: PerformanceTable;
  readonly row: number;
  readonly criteria: Scope;
  readonly change: 'improvement' | 'deterioration';
  readonly precision: number;
}

/**
 * The least factor, to within the precision, under which a target holds: from 1 up for an improvement, and up to 1 for
 * a deterioration. `holds` builds the whole model again on the changed table. Gives nothing if no factor will do.
 */
export async function leastFactor(
  { table, row, criteria, change, precision }: Scaling,
  holds: (table: PerformanceTable) => Promise<boolean>,
  monitor: Monitor,
): Promise<number | undefined> {
  for (const j of criteria.filter((k) => table.at(row, k) < 0)) {
    const cell = `${quote(table.alternatives[row])} has ${table.at(row, j)} on ${quote(table.criteria[j])}`;
    refuse('performanceTable', `${cell}; expected 0 or more, for it to be multiplied.`);
  }
  const bounds = table.criteria.map((_, j) => extremes(table.column(j)));
  const holdsAt = async (factor: number): Promise<boolean> => {
    const scaled = PerformanceTable.of(table.alternatives, table.criteria, (i, j) => {
      if (i !== row || factor === 1 || !criteria.includes(j)) return table.at(i, j);
      // Rounding must not leave it a hair from an extreme, which would be a breakpoint of its own.
      const [x, { min, max }] = [factor * table.at(i, j), bounds[j]];
      return x * (1 + 1e-12) >= max ? max : x * (1 - 1e-12) <= min ? min : x;
    });
    return !table.criteria.every((_, j) => isConstant(scaled.column(j))) && holds(scaled);
  };

  const isImprovement = change === 'improvement';
  const limits = criteria
    .filter((j) => table.at(row, j) > 0)
    .map((j) => bounds[j][isImprovement ? 'max' : 'min'] / table.at(row, j));
  let [low, high] = isImprovement
    ? [1, Math.min(Number.MAX_VALUE, Math.max(1, ...limits))]
    : [Math.max(-Number.MAX_VALUE, Math.min(1, ...limits)), 1];
  if (!isImprovement && !(await holdsAt(high))) return undefined;
  if (await holdsAt(low)) return low;
  if (isImprovement && !(await holdsAt(high))) return undefined;
  const pause = checkpoints(monitor);
  const halvings = Math.log2(high - low) - Math.log2(precision);
  for (let k = 0; high - low > precision; k++) {
    await pause(k / halvings);
    const middle = low / 2 + high / 2;
    if (middle === low || middle === high) break;
    if (await holdsAt(middle)) high = middle;
    else low = middle;
  }
  return high;
}
