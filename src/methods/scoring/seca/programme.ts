import type { Monitor } from '../../../model/monitor.js';
import { rowSums } from '../../common/aggregation.js';
import { exactly, free, Programme, type Term } from '../../numerics/solver/programme.js';
import { unlessCrashed } from '../../numerics/solver/runtime.js';
import { minimize } from '../../numerics/solver/solver.js';
import { shares } from '../../numerics/statistics.js';
import { polish, type SecaProgramme } from './polish.js';

/** Only the weakest alternatives can hold the lowest score. The polish takes in any other that turns out to. */
const MOST_ROWS = 300;

async function estimate({ losses, centre, pull, least }: SecaProgramme, monitor: Monitor): Promise<Float64Array> {
  const programme = new Programme();
  const total = programme.constraint(exactly(1));
  const curvature = Math.min(1, 1 / pull);
  for (const target of centre) programme.variable({ lower: least, curvature, cost: -curvature * target }, [[total, 1]]);
  const largestLoss = programme.variable({ ...free, cost: Math.min(1, pull) });
  const atCentre = rowSums(losses, centre);
  for (const i of [...atCentre.keys()].sort((a, b) => atCentre[b] - atCentre[a]).slice(0, MOST_ROWS)) {
    const terms = losses.criteria.map((_, j): Term => [j, -losses.at(i, j)]);
    programme.constraint({ lower: 0 }, [[largestLoss, 1], ...terms]);
  }
  const solution = await minimize(programme, { signal: monitor.signal, tolerance: 1e-4 }).catch(unlessCrashed);
  return solution?.values.slice(0, largestLoss) ?? centre;
}

/** HiGHS regularises a quadratic programme, so its answer is only the start from which the exact optimum is found. */
export async function secaWeights(programme: SecaProgramme, monitor: Monitor): Promise<Float64Array | undefined> {
  const { centre, least } = programme;
  const spare = 1 - centre.length * least;
  if (spare < 1e-12) return centre.map(() => 1 / centre.length);
  const excess = (await estimate(programme, monitor)).map((weight) => Math.max(0, weight - least));
  const start = shares(excess.some((x) => x > 0) ? excess : excess.fill(1)).map((share) => least + spare * share);
  return polish(programme, start, monitor);
}
