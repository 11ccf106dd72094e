// Shares of the compatible models, by sampling (Kadziński and Tervonen, 2013).
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { refuseParameter } from '../../../model/parameter.js';
import type { Index } from '../../common/relations.js';
import { polytopeSampler } from '../../numerics/polytope/sampler.js';
import { seededRandom } from '../../numerics/random.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { type CompatibleModels, pairCount } from './compatible-models.js';
import { requireFewSteps } from './representative.js';
import type { SortingModels } from './sorting-models.js';
import type { Scope } from './step-model.js';

export interface Sampling {
  readonly samples: number;
  readonly seed: number;
}

const MOST_DRAWS_PER_SAMPLE = 1000;

/** Draws from the polytope of the linear statements, and keeps what meets the others. */
async function sample(
  models: CompatibleModels,
  { samples, seed }: Sampling,
  monitor: Monitor,
  keep: (point: Float64Array) => void,
): Promise<void> {
  requireFewSteps(models, 'sampling');
  const draw = await polytopeSampler(models.polytope, seededRandom(seed), monitor);
  const pause = checkpoints(monitor);
  for (let kept = 0, drawn = 0; kept < samples; drawn++) {
    // A rate that is clearly too low need not be followed to the end.
    if (drawn >= MOST_DRAWS_PER_SAMPLE * Math.min(samples, 2 * kept + 100)) {
      const rare = `only ${kept} of ${drawn} draws meet the statements on ${models.counting.map(({ name }) => name).join(', ')}`;
      refuseParameter('samples', `samples is ${samples}, but ${rare}; loosen them, or ask for no acceptabilities.`);
    }
    await pause(kept / samples);
    const point = draw();
    if (!models.counting.every(({ admits }) => admits(point))) continue;
    keep(point);
    kept++;
  }
}

export interface RankShares {
  /** Of a row, and a rank from 0. */
  readonly ranks: Index;
  /** That a is at least as good as b. */
  readonly pairs: Index;
}

/** The shares for each of the scopes, all from one sample. */
export async function rankShares(
  models: CompatibleModels,
  scopes: readonly (Scope | undefined)[],
  sampling: Sampling,
  monitor: Monitor,
): Promise<RankShares[]> {
  const n = models.count;
  const tallies = scopes.map((scope) => ({
    scope,
    ranks: new Float64Array(pairCount(n)),
    beaten: new Float64Array(n * n),
  }));
  await sample(models, sampling, monitor, (point) => {
    for (const { scope, ranks, beaten } of tallies) {
      const values = models.model.values(point, scope);
      for (let a = 0; a < n; a++) {
        let better = 0;
        for (let b = 0; b < n; b++) {
          const isBetter = Number(values[b] - values[a] > TOLERANCE);
          better += isBetter;
          beaten[a * n + b] += isBetter;
        }
        ranks[a * n + better]++;
      }
    }
  });
  const { samples } = sampling;
  return tallies.map(({ ranks, beaten }) => ({
    ranks: (a, rank) => ranks[a * n + rank] / samples,
    pairs: (a, b) => (samples - beaten[a * n + b]) / samples,
  }));
}

export interface CategoryShares {
  /** Of a row and a level. */
  readonly categories: Index;
  /** That a is in a category at least as good as that of b, if pairs were asked for. */
  readonly pairs: Index;
  /** By level, for the sizes 0 … n. */
  readonly sizes: readonly number[][];
}

export async function categoryShares(
  models: SortingModels,
  sampling: Sampling,
  monitor: Monitor,
  withPairs = true,
): Promise<CategoryShares> {
  const { count: n, levels: r } = models;
  const categories = new Float64Array(n * r);
  const pairs = new Float64Array(withPairs ? pairCount(n) : 0);
  const sizes = Array.from({ length: r }, () => new Float64Array(n + 1));
  await sample(models, sampling, monitor, (point) => {
    const levels = models.levelsIn(point, TOLERANCE);
    const members = new Int32Array(r);
    levels.forEach((level, a) => {
      categories[a * r + level]++;
      members[level]++;
      if (withPairs) for (let b = 0; b < n; b++) pairs[a * n + b] += Number(level >= levels[b]);
    });
    members.forEach((size, level) => sizes[level][size]++);
  });
  const { samples } = sampling;
  return {
    categories: (a, level) => categories[a * r + level] / samples,
    pairs: (a, b) => pairs[a * n + b] / samples,
    sizes: sizes.map((counts) => Array.from(counts, (count) => count / samples)),
  };
}
