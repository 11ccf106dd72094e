import { InvalidInputError, quote, refuse } from '../../model/errors.js';
import { positionsOf } from '../../model/ids.js';
import { info, type Message } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { listed, percent } from '../../model/words.js';
import { activeTable, type TableProblem } from '../common/problem.js';
import { seed, seededRandom } from '../numerics/random.js';
import { correlation } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';
import { type Cell, withCells } from './cells.js';
import { type Outcome, type Ranker, ranksAmong } from './outcome.js';
import { exactShapley, type Game, sampledShapley } from './shapley.js';
import { Variations } from './variations.js';

const MOST_EXACT = 12;

export const explainPairParameters = {
  alternative: parameter.text('The alternative to explain; by default the first of the ranking.').optional(),
  rival: parameter.text('The one to compare it with; by default the best of the others.').optional(),
  samples: parameter
    .integer(`How many orders of the criteria to draw, if the two differ on more than ${MOST_EXACT}.`, { minimum: 1 })
    .default(500),
  seed,
};

export interface Explanation {
  /** The part of the lead that each criterion accounts for. Above 0 it speaks for the alternative. */
  readonly contributions: Vector;
  readonly summary: { readonly lead: number; readonly alternative: string; readonly rival: string };
  readonly messages: readonly Message[];
}

type Pair = readonly [alternative: string, rival: string];

function pairOf(
  variations: Variations<never>,
  named: Readonly<Record<'alternative' | 'rival', string | undefined>>,
): Pair {
  const { ids, numbers } = variations.given;
  if (ids.length < 2) refuse('performanceTable', 'only one alternative takes part; expected two or more to compare.');
  for (const [name, id] of Object.entries(named)) if (id !== undefined) variations.positionOf(id, name);
  if (named.rival !== undefined && named.rival === named.alternative)
    refuseParameter('rival', `alternative and rival are both ${quote(named.rival)}; expected two different ones.`);
  const bestBut = (other?: string): string =>
    ids[ids.reduce((best, id, i) => (id !== other && (best < 0 || numbers[i] < numbers[best]) ? i : best), -1)];
  const alternative = named.alternative ?? bestBut(named.rival);
  return [alternative, named.rival ?? bestBut(alternative)];
}

/** Measures by how much one alternative is ahead of another. Which scores are better shows in the first ranks that differ. */
function leadMeter(): (outcome: Outcome, pair: Pair) => number {
  let sign = 0;
  return (outcome, pair) => {
    const { scores } = outcome;
    if (scores && sign === 0) {
      const ids = [...outcome.ranks.keys()];
      sign = -Math.sign(correlation(ranksAmong(ids, outcome.ranks), ranksAmong(ids, scores, 'score')) ?? 0);
    }
    const [own, other] = ranksAmong(pair, scores ?? outcome.ranks);
    return (scores ? sign : -1) * (own - other) + 0;
  };
}

/** The problem with a twin for each of the two. No example names a twin, so a learnt model stays as it is. */
function withTwins<Problem extends TableProblem>(problem: Problem, pair: Pair): [Problem, Pair] {
  const { performanceTable: table, alternatives } = problem;
  const rows = [...table.alternatives];
  for (const id of pair) {
    let twin = `${id}′`;
    while (rows.includes(twin)) twin += '′';
    rows.push(twin);
  }
  const [n, twins] = [table.alternatives.length, rows.slice(-2) as [string, string]];
  const originals = pair.map((id) => positionsOf(table.alternatives).get(id) as number);
  const performanceTable = PerformanceTable.of(rows, table.criteria, (i, j) =>
    table.entryAt(i < n ? i : originals[i - n], j),
  );
  const members = alternatives && { alternatives: [...alternatives, ...twins.map((id) => ({ id }))] };
  return [{ ...problem, performanceTable, ...members }, twins];
}

function swapped<Problem extends TableProblem>(problem: Problem, [a, b]: Pair, criteria: readonly string[]): Problem {
  const table = problem.performanceTable;
  const cells = criteria.flatMap((id): Cell[] => [
    [a, id, table.getEntry(b, id)],
    [b, id, table.getEntry(a, id)],
  ]);
  return { ...problem, performanceTable: withCells(table, cells) };
}

function finding([alternative, rival]: Pair, lead: number, contributions: Vector, { ranks }: Outcome): string {
  const noise = TOLERANCE * Math.max(...contributions.numbers.map(Math.abs));
  const sideOf = (id: string, sign: number): { who: string; criteria: string[]; total: number } => {
    const gains = [...contributions].filter(([, x]) => sign * x > noise).sort(([, x], [, y]) => sign * (y - x));
    const total = gains.reduce((sum, [, x]) => sum + sign * x, 0);
    return { who: quote(id), criteria: gains.map(([criterion]) => quote(criterion)), total };
  };
  const [own, other] = [sideOf(alternative, 1), sideOf(rival, -1)];
  const [ahead, behind] = lead < 0 ? [other, own] : [own, other];
  if (ranks.get(alternative) === ranks.get(rival) || lead === 0 || ahead.criteria.length === 0) {
    const gains = [own, other].flatMap(({ who, criteria }) =>
      criteria.length > 0 ? `${who} gains on ${listed(criteria, 3)}` : [],
    );
    return `${own.who} is level with ${other.who}. ${gains.join(', and ') || 'No criterion sets them apart'}.`;
  }
  const [first, ...further] = ahead.criteria;
  const reasons = further.length > 0 ? `above all to ${first}, then to ${listed(further, 3)}` : `to ${first}`;
  const standing = lead > 0 ? `comes before ${other.who}, thanks` : `comes after ${other.who}, which owes its lead`;
  const against =
    behind.criteria.length > 0
      ? `${behind.who} makes up ground on ${listed(behind.criteria, 3)}, but only ${percent(behind.total / ahead.total)} of what it needs.`
      : `No criterion speaks for ${behind.who}.`;
  return `${own.who} ${standing} ${reasons}. ${against}`;
}

/**
 * Shares the lead of one alternative over another among the criteria, by the Shapley values of a game in which the
 * two swap their performances on the criteria outside a coalition. A swap leaves every column's values as they are.
 */
export async function explainPair<Problem extends TableProblem>(
  method: Ranker<NoInfer<Problem>>,
  problem: Problem,
  options?: Options<typeof explainPairParameters>,
  monitor?: Monitor,
): Promise<Explanation> {
  const { samples, seed, ...named } = settle(explainPairParameters, options);
  const variations = await Variations.of(method, problem, monitor);
  const pair = pairOf(variations as Variations<never>, named);
  const table = activeTable(problem);
  const differing = table.criteria.filter(
    (id) => new Set(pair.map((one) => JSON.stringify(table.getEntry(one, id)))).size > 1,
  );
  const leadIn = leadMeter();
  const lead = leadIn(variations.outcome, pair);
  const notes: Message[] = [];

  const gameOn =
    (base: Problem, two: Pair): Game =>
    async (kept, done) => {
      const outside = differing.filter((_, j) => !kept[j]);
      return variations.findIn(swapped(base, two, outside), done, (outcome) => leadIn(outcome, two) / 2);
    };
  const sumsToLead = async (candidate: Game): Promise<boolean> => {
    const [all, none] = [
      await candidate(
        differing.map(() => true),
        0,
      ),
      await candidate([], 0),
    ];
    const noise = 1e-6 * Math.max(1, Math.abs(lead));
    return Math.abs(2 * (all ?? NaN) - lead) <= noise && Math.abs(2 * (none ?? NaN) + lead) <= noise;
  };
  let game = gameOn(problem, pair);
  if (!(await sumsToLead(game))) {
    game = gameOn(...withTwins(problem, pair));
    if (!(await sumsToLead(game))) {
      const who = `${quote(pair[0])} and ${quote(pair[1])}`;
      throw new InvalidInputError(
        `the method tells ${who} apart by more than their performances, so the criteria cannot account for the lead.`,
      );
    }
    notes.push(info('The method learns from these very alternatives, so the lead is that within the learnt model.'));
  }

  const m = differing.length;
  const exact = m <= MOST_EXACT ? await exactShapley(game, m) : undefined;
  const values =
    exact ??
    (await sampledShapley(game, m, samples, seededRandom(seed))) ??
    variations.giveUp('a swap in every order of the criteria');
  if (!exact)
    notes.push(
      info(`The contributions are estimates, from ${samples} random orders of the criteria and their reverses.`),
    );
  const contributions = new Vector(
    table.criteria,
    Float64Array.from(table.criteria, (id) => values[differing.indexOf(id)] ?? 0),
  );
  return {
    contributions,
    summary: { lead, alternative: pair[0], rival: pair[1] },
    messages: [info(finding(pair, lead, contributions, variations.outcome)), ...notes, ...variations.messages()],
  };
}
