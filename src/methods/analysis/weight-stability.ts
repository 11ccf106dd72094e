import { quote, quoteAll } from '../../model/errors.js';
import { info, type Message, warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { activeTable, type TableProblem, weightsOf } from '../common/problem.js';
import { rank } from '../common/ranking.js';
import { extremes, shares, sum } from '../numerics/statistics.js';
import { type Ranker, Variations, type Weighted } from './variations.js';

export const weightStabilityParameters = {
  keep: parameter
    .choice('What must stay: the set of winners, or the whole ranking.', ['best', 'ranking'])
    .default('best'),
  resolution: parameter
    .real('The step of the scan. A change that comes and goes within one step may be missed.', {
      minimum: 1e-6,
      maximum: 0.1,
    })
    .default(0.001),
};

export interface StabilityResult {
  /** The normalised weights as given, around which the intervals lie. */
  readonly weights: Vector;
  readonly lowerBounds: Vector;
  readonly upperBounds: Vector;
  readonly messages: readonly Message[];
}

const DECIMALS = 7;
const PRECISION = 10 ** -DECIMALS;

/** One way in which a weight can move. */
interface Path {
  readonly from: number;
  readonly to: 0 | 1;
  /** Nothing where the method refuses. */
  readonly ranksAt: (weight: number) => Promise<Float64Array | undefined>;
  readonly stays: (ranks: Float64Array) => boolean;
}

interface Edge {
  readonly bound: number;
  /** The ranks just past the bound, if the result changes there. */
  readonly then?: Float64Array;
  /** Whether the method refuses all that lies past the bound. */
  readonly blocked?: boolean;
}

/** Even steps, then the end and a point just short of it: at the end criteria drop out, and a method may refuse. */
function* stepsAlong({ from, to }: Path, resolution: number): Generator<number> {
  const [sign, length] = [Math.sign(to - from), Math.abs(to - from)];
  for (let k = 1; k * resolution < length - PRECISION; k++) yield from + sign * k * resolution;
  if (length > PRECISION) yield to - sign * PRECISION;
  if (length > 0) yield to;
}

/** The last weight with the same result between two neighbouring steps. */
async function bisect({ ranksAt, stays }: Path, same: number, other: number): Promise<number> {
  let [inside, outside] = [same, other];
  while (Math.abs(outside - inside) > PRECISION / 10) {
    const middle = (inside + outside) / 2;
    const ranks = await ranksAt(middle);
    if (ranks && stays(ranks)) inside = middle;
    else outside = middle;
  }
  return Number(inside.toFixed(DECIMALS));
}

/** A result may change and change back, so this walks outward to the first change before it bisects. */
async function edgeOf(path: Path, resolution: number): Promise<Edge> {
  const { from, to, ranksAt, stays } = path;
  let same = from;
  for (const weight of stepsAlong(path, resolution)) {
    const ranks = await ranksAt(weight);
    if (!ranks) continue;
    if (stays(ranks)) {
      same = weight;
      continue;
    }
    const bound = await bisect(path, same, weight);
    // At the bound itself the old winner and the new one tie.
    const past = await ranksAt(Math.min(1, Math.max(0, bound + Math.sign(to - from) * 10 * PRECISION)));
    return { bound, then: past && !stays(past) ? past : ranks };
  }
  return Math.abs(to - same) < 2 * PRECISION ? { bound: to } : { bound: same, blocked: true };
}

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

function smallestChange(edges: readonly Change[], alternatives: readonly string[], what: string): string {
  const distance = ({ from, bound }: Change): number => Number(Math.abs(bound - from).toFixed(DECIMALS - 1));
  const [first] = edges.filter(({ then }) => then).sort((a, b) => distance(a) - distance(b));
  if (!first?.then) return `No change of a single weight was found to alter ${what}.`;
  const { criterion, from, to, bound, then } = first;
  const wins = winnersOf(then);
  const winners = alternatives.filter((_, i) => wins[i]);
  const [start, end] = [from, bound].map((weight) => Number(weight.toFixed(DECIMALS - 1)));
  const target = end === to ? `${end}` : `just ${to === 1 ? 'above' : 'below'} ${end}`;
  const move = `${to === 1 ? 'raise' : 'lower'} the weight of ${quote(criterion)} from ${start} to ${target}`;
  return `The smallest change that alters ${what} is to ${move}; then ${quoteAll(winners)} ${winners.length > 1 ? 'tie for first' : 'wins'}.`;
}

/**
 * For each criterion, the interval around its normalised weight in which the result of a method stays the same, while
 * the other weights keep their proportions. A method whose weights are optional starts from equal ones.
 */
export async function weightStability<Problem extends TableProblem & Partial<Weighted>>(
  method: Ranker<NoInfer<Problem>>,
  problem: Problem,
  options?: Options<typeof weightStabilityParameters>,
  monitor?: Monitor,
): Promise<StabilityResult> {
  const { keep, resolution } = settle(weightStabilityParameters, options);
  const variations = await Variations.of(method, problem, monitor);
  const { ids, numbers } = variations.given;
  const { criteria } = activeTable(problem);
  const given = weightsOf({ ...problem, weights: problem.weights ?? new Map(criteria.map((id) => [id, 1])) }, criteria);
  const present = shares(given);
  // The total stays as given, since it matters to a method that is told not to normalise.
  const total = Math.min(sum(given), Number.MAX_VALUE);
  const resultOf = (ranks: Float64Array): Float64Array =>
    keep === 'best' ? winnersOf(ranks) : rank(new Vector(ids, ranks), 'lower', 0).numbers;
  const result = resultOf(numbers);
  const stays = (ranks: Float64Array): boolean => resultOf(ranks).every((one, i) => one === result[i]);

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
      edges.push({ criterion, from, to, ...(await edgeOf({ from, to, ranksAt, stays }, resolution)) });
    }
  }

  const messages = [
    info(smallestChange(edges, ids, keep === 'best' ? 'the winner' : 'the ranking')),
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
