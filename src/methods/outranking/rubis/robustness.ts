// Condorcet robustness (Bisdorff 2004): whether a majority holds for all weights that are in the same order.
import type { Index } from '../../common/relations.js';
import { sum } from '../../numerics/statistics.js';
import { exceeds } from '../../numerics/tolerance.js';
import { rubisConcordance, type RubisModel } from './model.js';

/** The vote of each criterion on "a is at least as good as b": 1, 0 or −1. Nothing under a veto of either kind. */
export function votesOn({ partials, veto, weakVeto }: RubisModel, a: number, b: number): number[] | undefined {
  return veto(a, b) || weakVeto(a, b) ? undefined : partials.map((partial) => 2 * partial(a, b) - 1);
}

/** ±3 for unanimity, ±2 for a majority that the order of the weights ensures, ±1 for any other, and 0 for a tie. */
export function condorcetRobustness(model: RubisModel, weights: Float64Array): Index {
  const concordance = rubisConcordance(model, weights);
  const levels = [...new Set(weights)];
  return (a, b) => {
    const votes = votesOn(model, a, b);
    const support = concordance(a, b);
    if (!votes || !exceeds(support, 0)) return -3;
    if (!exceeds(1, support)) return 3;
    const side = Number(exceeds(support, 0.5)) - Number(exceeds(0.5, support));
    const isStable = levels.every((level) => side * sum(votes.filter((_, j) => weights[j] >= level)) >= 0);
    return isStable ? 2 * side : side;
  };
}

/** The positions of the categories that an alternative may be in, given its robustness over each limit. The worst is first. */
export function stableCategories(robustnessOver: (limit: number) => number, limits: number): number[] {
  const found = new Set<number>();
  for (let h = limits - 1; h >= 0; h--) {
    const robustness = robustnessOver(h);
    if (robustness < -1) continue;
    found.add(h + 1);
    if (robustness > 1) break;
    found.add(h);
  }
  return found.size > 0 ? [...found].reverse() : [0];
}
