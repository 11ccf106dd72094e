import { quote } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import { info, type Message } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import { countPairs } from '../numerics/kendall.js';
import type { TableProblem } from '../common/problem.js';
import type { Ranker } from './outcome.js';
import { Variations } from './variations.js';

export interface ReversalResult {
  /** By the alternative left out. It lacks those without which the method refuses. */
  readonly reversals: ReadonlyMap<string, number>;
  readonly messages: readonly Message[];
}

const MOST_PAIRS_NAMED = 100;

/** The first pairs that are turned round. An insertion sort meets exactly those, so few cost little to find. */
function reversedPairs(alternatives: readonly string[], before: Float64Array, after: Float64Array): string[] {
  const order = [...alternatives.keys()].sort((a, b) => before[a] - before[b] || after[a] - after[b]);
  const pairs: string[] = [];
  for (let next = 1; next < order.length; next++) {
    for (let k = next; k > 0 && after[order[k]] < after[order[k - 1]]; k--) {
      const [ahead, behind] = [order[k], order[k - 1]];
      if (pairs.push(`${quote(alternatives[ahead])} overtakes ${quote(alternatives[behind])}`) === MOST_PAIRS_NAMED)
        return pairs;
      [order[k - 1], order[k]] = [ahead, behind];
    }
  }
  return pairs;
}

/**
 * Runs a method without each alternative in turn, and counts the pairs of the others whose strict order is turned round.
 * The alternative is made inactive in `alternatives` and keeps its row, so that other data may go on naming it.
 */
export async function rankReversal<Problem extends TableProblem>(
  method: Ranker<NoInfer<Problem>>,
  problem: Problem,
  options?: NoOptions,
  monitor?: Monitor,
): Promise<ReversalResult> {
  settle({}, options);
  const variations = await Variations.of(method, problem, monitor);
  const { ids, numbers } = variations.given;
  const members: readonly Member[] =
    problem.alternatives ?? problem.performanceTable.alternatives.map((id) => ({ id }));
  const reversals = new Map<string, number>();
  const messages: Message[] = [];
  for (const [i, left] of ids.entries()) {
    const alternatives = members.map((member) => (member.id === left ? { ...member, active: false } : member));
    const others = ids.toSpliced(i, 1);
    const after = await variations.ranksIn({ ...problem, alternatives }, i / ids.length, others);
    if (!after) continue;
    const before = numbers.filter((_, k) => k !== i);
    const { discordant } = countPairs(before, after);
    reversals.set(left, discordant);
    if (discordant === 0) continue;
    const pairs = reversedPairs(others, before, after);
    const more = discordant > pairs.length ? `, and ${discordant - pairs.length} more pairs are turned round` : '';
    messages.push(info(`Without ${quote(left)}, ${pairs.join(', ')}${more}.`));
  }
  if (messages.length === 0 && reversals.size > 0) messages.push(info('No pair was turned round.'));
  return { reversals, messages: [...messages, ...variations.messages()] };
}
