import { checkpoints, type Monitor } from '../../model/monitor.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { seededRandom } from '../numerics/random.js';
import { tableSampler } from './draws.js';

const DRAWS = 1000;

/**
 * SMAA-2's confidence factors: for each row of `centralWeights`, the share of the draws of the table's intervals in which
 * that alternative comes first under those weights. A table without intervals takes one draw.
 */
export async function confidenceFactors(
  ranksUnder: (table: PerformanceTable, weights: Vector) => ReadonlyMap<string, number>,
  table: PerformanceTable,
  centralWeights: PerformanceTable,
  monitor: Monitor,
): Promise<Vector> {
  const { alternatives, criteria } = centralWeights;
  const [drawTable, random, checkpoint] = [
    tableSampler(table, table, 'performanceTable'),
    seededRandom(1),
    checkpoints(monitor),
  ];
  const draws = drawTable ? DRAWS : 1;
  const factors = new Float64Array(alternatives.length);
  for (const [i, id] of alternatives.entries()) {
    const weights = new Vector(
      criteria,
      Float64Array.from(criteria, (_, j) => centralWeights.at(i, j)),
    );
    let wins = 0;
    for (let draw = 0; draw < draws; draw++) {
      await checkpoint((i + draw / draws) / alternatives.length);
      if (ranksUnder(drawTable?.(random) ?? table, weights).get(id) === 1) wins++;
    }
    factors[i] = wins / draws;
  }
  return new Vector(alternatives, factors);
}
