// The net flow scores of Szeląg, Greco and Słowiński (2014), which exploit any valued relation.
import type { Index } from '../../common/relations.js';
import { positions } from '../../numerics/order.js';
import { extremes, sum } from '../../numerics/statistics.js';
import { type Checkpoint, eachRow } from '../blocks/progress.js';

const FUNCTIONS = {
  max: (numbers: number[]) => extremes(numbers).max,
  min: (numbers: number[]) => extremes(numbers).min,
  sum,
};

export interface ScoringRule {
  readonly function: keyof typeof FUNCTIONS;
  readonly direction: 'in favor' | 'against' | 'difference';
}

/** The score of row a among two or more rows; higher is better. */
export type Score = (a: number, among: readonly number[]) => number;

export function netFlowScore(index: Index, rule: ScoringRule): Score {
  const aggregate = FUNCTIONS[rule.function];
  return (a, among) => {
    const others = among.filter((b) => b !== a);
    if (rule.direction === 'against') return -aggregate(others.map((b) => index(b, a)));
    return aggregate(others.map((b) => index(a, b) - (rule.direction === 'difference' ? index(b, a) : 0)));
  };
}

/** Ranks by the score, and each tied group again among its members alone, for as long as that splits it. */
export async function iteratedRanks(n: number, score: Score, checkpoint: Checkpoint): Promise<Float64Array> {
  const ranks = new Float64Array(n).fill(1);
  const tied = [positions(n)];
  for (const group of tied) {
    const byScore = new Map<number, number[]>();
    await eachRow(
      group.length,
      () => checkpoint(tied.length / n),
      (k) => {
        const own = score(group[k], group);
        if (!byScore.get(own)?.push(group[k])) byScore.set(own, [group[k]]);
      },
    );
    let rank = ranks[group[0]];
    for (const [, part] of [...byScore].sort(([x], [y]) => y - x)) {
      for (const a of part) ranks[a] = rank;
      rank += part.length;
      if (part.length > 1 && part.length < group.length) tied.push(part);
    }
  }
  return ranks;
}
