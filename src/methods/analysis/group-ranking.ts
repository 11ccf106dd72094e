import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import type { Message } from '../../model/message.js';
import { checkpoints, type Monitor, partOf } from '../../model/monitor.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { checkField, kinds, requireProblem } from '../common/fields.js';
import { activeTable, numericTable, type TableProblem } from '../common/problem.js';
import { blameMember, type Group, votesOf, weightsOfMember } from '../groups/members.js';
import { type MergedRankings, mergeRankings, type MergeRule } from '../groups/merge-rankings.js';
import { type Ranked, type Ranker, readRanking, requireMethod, warningsOf } from './outcome.js';
import type { Weighted } from './variations.js';

export const groupRankingParameters = {
  rule: parameter
    .choice<MergeRule>('Merge by the mean place, or by majority duels.', ['borda', 'copeland'])
    .default('borda'),
};

/** What all members share, and what each has of their own. */
export interface GroupProblem extends Partial<TableProblem>, Partial<Weighted>, Group {
  /** In place of a method: a column for each member, where a lower value is a better place. */
  readonly rankings?: PerformanceTable;
}

interface Ballots {
  /** A column for each member who has a vote. */
  readonly places: PerformanceTable;
  readonly votes: Float64Array;
  readonly messages: readonly Message[];
}

function givenBallots(problem: GroupProblem, rankings: PerformanceTable): Ballots {
  for (const port of ['tablesByMember', 'weightsByMember'] as const)
    if (problem[port]) refuse(port, `rankings is given too; expected either rankings, or ${port} and a method.`);
  if (rankings.numbers.length === 0) refuse('rankings', 'the table is empty; expected a column for each member.');
  const { ids, numbers: votes } = votesOf(rankings.criteria, problem.votingWeights);
  const { alternatives } = activeTable({ performanceTable: rankings, alternatives: problem.alternatives });
  return { places: numericTable(rankings.select(alternatives, ids), undefined, 'rankings'), votes, messages: [] };
}

async function rankFor<Problem extends GroupProblem>(
  member: string,
  method: Ranker<Problem & TableProblem & Weighted>,
  problem: Problem,
): Promise<Ranked> {
  const [table, weights] = [problem.tablesByMember?.get(member), weightsOfMember(problem, member)];
  const own = { performanceTable: table ?? problem.performanceTable, weights: weights ?? problem.weights };
  try {
    return readRanking(await method({ ...problem, ...own } as Problem & TableProblem & Weighted));
  } catch (error) {
    return blameMember(member, error, {
      performanceTable: table && 'tablesByMember',
      weights: weights && 'weightsByMember',
    });
  }
}

/** A warning that all members draw is given once. */
function warningsIn(results: readonly Ranked[], members: readonly string[]): Message[] {
  const all = results.map(warningsOf);
  const isCommon = ({ text }: Message): boolean => all.every((some) => some.some((one) => one.text === text));
  const own = all.flatMap((some, e) =>
    some.filter((one) => !isCommon(one)).map((one) => ({ ...one, text: `For ${quote(members[e])}: ${one.text}` })),
  );
  return [...all[0].filter(isCommon), ...own];
}

async function rankedBallots<Problem extends GroupProblem>(
  method: Ranker<Problem & TableProblem & Weighted>,
  problem: Problem,
  monitor: Monitor,
): Promise<Ballots> {
  requireMethod(method);
  const named = [...(problem.tablesByMember?.keys() ?? []), ...(problem.weightsByMember?.alternatives ?? [])];
  if (named.length === 0)
    refuse('tablesByMember', 'there is no member; expected tablesByMember, weightsByMember or both.');
  const { ids: members, numbers: votes } = votesOf(named, problem.votingWeights);
  const checkpoint = checkpoints(monitor);
  const results: Ranked[] = [];
  for (const [e, member] of members.entries()) {
    await checkpoint(e / members.length);
    results.push(await rankFor(member, method, problem));
  }
  const ids = [...new Set(results.flatMap(({ ranks }) => [...ranks.keys()]))];
  const unranked = (i: number, e: number): never =>
    refuse(
      'tablesByMember',
      `${quote(members[e])} does not rank ${quote(ids[i])}, as others do; expected the same alternatives for all.`,
    );
  const places = PerformanceTable.of(ids, members, (i, e) => results[e].ranks.get(ids[i]) ?? unranked(i, e));
  return { places, votes, messages: warningsIn(results, members) };
}

/**
 * Ranks by one method for each member of a group, on their own table or weights, then merges the rankings and measures
 * how far the members agree. With `rankings` in the problem there is no method.
 */
export async function groupRanking<Problem extends GroupProblem>(
  method: Ranker<NoInfer<Problem & TableProblem & Weighted>> | undefined,
  problem: Problem,
  options?: Options<typeof groupRankingParameters>,
  monitor: Monitor = {},
): Promise<MergedRankings> {
  const { rule } = settle(groupRankingParameters, options);
  requireProblem(problem);
  checkField(problem.tablesByMember, 'tablesByMember', kinds.tables);
  checkField(problem.weightsByMember, 'weightsByMember', kinds.table);
  checkField(problem.rankings, 'rankings', kinds.table);
  if (method !== undefined && problem.rankings)
    refuse('rankings', 'method is given too; expected only one of the two.');
  const { places, votes, messages } = problem.rankings
    ? givenBallots(problem, problem.rankings)
    : await rankedBallots(
        method ??
          refuseParameter('method', 'method is missing; expected a ranking method, or else the input rankings.'),
        problem,
        partOf(monitor, 0, 2),
      );
  const result = await mergeRankings(places, votes, rule, partOf(monitor, 1, 2));
  const all = [...result.messages, ...messages];
  return withLazy(result, { messages: () => all });
}
