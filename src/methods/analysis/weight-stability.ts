import { quote, quoteAll } from '../../model/errors.js';
import { info, type Message, warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { activeTable, type TableProblem, weightsOf } from '../common/problem.js';
import { rank } from '../common/ranking.js';
import { extremes, shares, sum } from '../numerics/statistics.js';
import { assignments, eitherReader, type Ranker, type Sorter } from './outcome.js';
import { type Edge, edgeOf } from './scan.js';
import { Variations, type Weighted } from './variations.js';

export const weightStabilityParameters = {
  keep: parameter
    .choice('What must stay: the set of winners, or the whole ranking. A sorting keeps every assignment.', [
      'best',
      'ranking',
    ])
    .default('best'),
  resolution: parameter
    .real('The step of the scan. A change that comes and goes within one step may be missed.', {
      minimum: 1e-6,
      maximum: 0.1,
    })
    .default(0.001),
  assignments,
};

export interface StabilityResult {
  /** The normalised weights as given, around which the intervals lie. */
  readonly weights: Vector;
  readonly lowerBounds: Vector;
  readonly upperBounds: Vector;
  readonly messages: readonly Message[];
}

const DECIMALS = 7;

/** Criterion j takes this share of the total, and the others divide the rest as they do now, or else equally. */
function withShare(present: Float64Array, j: number, share: number, total: number): Float64Array {
  const others = present.some((weight, k) => k !== j && weight > 0)
    ? present.with(j, 0)
    : present.map(() => 1).with(j, 0);
  const rest = sum(others);
  return others.map((weight, k) => total * (k === j ? share : (1 - share) * (weight / rest)));
}

function winnersOf(ranks: Float64Array): Float64Array {
  const best = extremes(ranks).min;
  return ranks.map((one) => Number(one === best));
}

interface Change extends Edge {
  readonly criterion: string;
  readonly from: number;
  readonly to: number;
}

/** What is to stay as it is. */
interface Kept {
  readonly name: string;
  readonly resultOf: (ranks: Float64Array) => Float64Array;
  /** Says what holds with these ranks instead. */
  readonly tell: (ranks: Float64Array) => string;
}

function keptRanking({ ids }: Vector, keep: 'best' | 'ranking'): Kept {
  return {
    name: keep === 'best' ? 'the winner' : 'the ranking',
    resultOf: keep === 'best' ? winnersOf : (ranks) => rank(new Vector(ids, ranks), 'lower', 0).numbers,
    tell(ranks) {
      const wins = winnersOf(ranks);
      const winners = ids.filter((_, i) => wins[i]);
      return `${quoteAll(winners)} ${winners.length > 1 ? 'tie for first' : 'wins'}`;
    },
  };
}

function keptSorting({ ids, numbers }: Vector, categories: readonly string[]): Kept {
  return {
    name: 'an assignment',
    resultOf: (places) => places,
    tell(places) {
      const [i, ...others] = [...ids.keys()].filter((k) => places[k] !== numbers[k]);
      const [from, to] = [numbers[i], places[i]].map((place) => quote(categories[place - 1]));
      const more =
        others.length > 0
          ? `, and ${quoteAll(others.map((k) => ids[k]))} too ${others.length > 1 ? 'change' : 'changes'} category`
          : '';
      return `${quote(ids[i])} goes from ${from} to ${to}${more}`;
    },
  };
}

function smallestChange(edges: readonly Change[], { name, tell }: Kept): string {
  const distance = ({ from, bound }: Change): number => Number(Math.abs(bound - from).toFixed(DECIMALS - 1));
  const [first] = edges.filter(({ then }) => then).sort((a, b) => distance(a) - distance(b));
  if (!first?.then) return `No change of a single weight was found to alter ${name}.`;
  const { criterion, from, to, bound, then } = first;
  const [start, end] = [from, bound].map((weight) => Number(weight.toFixed(DECIMALS - 1)));
  const target = end === to ? `${end}` : `just ${to === 1 ? 'above' : 'below'} ${end}`;
  const move = `${to === 1 ? 'raise' : 'lower'} the weight of ${quote(criterion)} from ${start} to ${target}`;
  return `The smallest change that alters ${name} is to ${move}; then ${tell(then)}.`;
}

/**
 * For each criterion, the interval around its normalised weight in which the result of a method stays the same, while
 * the other weights keep their proportions. A method whose weights are optional starts from equal ones.
 */
export async function weightStability<Problem extends TableProblem & Partial<Weighted>>(
  method: Ranker<NoInfer<Problem>> | Sorter<NoInfer<Problem>>,
  problem: Problem,
  options?: Options<typeof weightStabilityParameters>,
  monitor?: Monitor,
): Promise<StabilityResult> {
  const { keep, resolution, assignments } = settle(weightStabilityParameters, options);
  const variations = await Variations.of(method, problem, monitor, eitherReader(assignments));
  const { categories } = variations.outcome;
  const kept = categories ? keptSorting(variations.given, categories) : keptRanking(variations.given, keep);
  const { criteria } = activeTable(problem);
  const given = weightsOf({ ...problem, weights: problem.weights ?? new Map(criteria.map((id) => [id, 1])) }, criteria);
  const present = shares(given);
  // The total stays as given, since it matters to a method that is told not to normalise.
  const total = Math.min(sum(given), Number.MAX_VALUE);
  const result = kept.resultOf(variations.given.numbers);
  const stays = (ranks: Float64Array): boolean => kept.resultOf(ranks).every((one, i) => one === result[i]);

  const edges: Change[] = [];
  for (const [j, criterion] of criteria.entries()) {
    const from = present[j];
    for (const to of [0, 1] as const) {
      let reached = to * from;
      const ranksAt = (share: number): Promise<Float64Array | undefined> => {
        reached = Math.max(reached, to * from + Math.abs(share - from));
        const weights = new Vector(criteria, withShare(present, j, share, total));
        return variations.ranksIn({ ...problem, weights }, (j + reached) / criteria.length);
      };
      edges.push({
        criterion,
        from,
        to,
        ...(await edgeOf({ from, to, decimals: DECIMALS, ranksAt, stays }, resolution)),
      });
    }
  }

  const messages = [
    info(smallestChange(edges, kept)),
    info(`The weights were scanned in steps of ${resolution}; a change that reverts within one step may be missed.`),
    ...variations.messages(),
  ];
  const blocked = new Set(edges.filter((edge) => edge.blocked).map(({ criterion }) => criterion));
  if (blocked.size > 0)
    messages.push(
      warning(`For ${quoteAll(blocked)}, the interval ends where the method starts to refuse, not at a change.`),
    );
  const sole = criteria.length > 1 && present.filter((weight) => weight > 0).length === 1;
  if (sole) messages.push(warning('One criterion has all the weight, so the others share equally what it gives up.'));
  return {
    weights: new Vector(criteria, present),
    lowerBounds: new Vector(
      criteria,
      present.map((weight, j) => Math.min(weight, edges[2 * j].bound)),
    ),
    upperBounds: new Vector(
      criteria,
      present.map((weight, j) => Math.max(weight, edges[2 * j + 1].bound)),
    ),
    messages,
  };
}
