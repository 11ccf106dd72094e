import { quote, refuse } from '../../../model/errors.js';
import type { Message } from '../../../model/message.js';
import { type Monitor, partOf } from '../../../model/monitor.js';
import { type Options, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import type { Entry } from '../../../model/value.js';
import { Vector } from '../../../model/vector.js';
import { checkField, kinds } from '../../common/fields.js';
import { exampleRow } from '../../common/pair-examples.js';
import { tableOf } from '../../common/problem.js';
import { rank } from '../../common/ranking.js';
import { binaryRelation, fuzzyRelation, type Matrix, pairTable } from '../../common/relations.js';
import {
  resultsParameter,
  runStages,
  selectedOutputs,
  type Selection,
  type Stage,
} from '../../common/result-groups.js';
import { VALUE_NOISE } from '../fit.js';
import type { AdditiveProblem, LearntModel } from '../value-functions.js';
import { rankShares } from './acceptabilities.js';
import { Differences } from './differences.js';
import { extremeRanks, rankShortfall } from './extreme-ranks.js';
import { RankingModels } from './ranking-models.js';
import { type RankingStatements, rankingStatements, spelt, wholeRange } from './ranking-statements.js';
import { centreOf, mostDiscriminating, type Separation } from './representative.js';
import { functionsAndScores, regressionOf, robustParameters, shortfallTable, warnOfConstants } from './settings.js';

const groups = {
  relations: ['necessary', 'possible'],
  differences: ['leastDifferences'],
  extremeRanks: ['bestRanks', 'worstRanks'],
  representative: ['valueFunctions', 'scores', 'ranks', 'summary'],
  acceptabilities: ['acceptabilities', 'pairwiseShares'],
} as const;

export const robustRankingParameters = { results: resultsParameter(groups), ...robustParameters };

export interface RobustRankingProblem extends AdditiveProblem, Omit<RankingStatements, 'criteriaScales'> {
  /** The rank, from 1 to n − 1, whose shortfall is wanted. */
  readonly targetRanks?: ReadonlyMap<string, Entry>;
}

/** It holds the groups that were asked for. */
export interface RobustRankingResult extends Partial<Pick<LearntModel, 'valueFunctions' | 'scores'>> {
  /** 1 where the row is at least as good as the column in every compatible model. */
  readonly necessary?: Matrix;
  /** 1 where it is so in some. */
  readonly possible?: Matrix;
  readonly leastDifferences?: Matrix;
  readonly bestRanks?: Vector;
  readonly worstRanks?: Vector;
  readonly ranks?: Vector;
  readonly summary?: Separation;
  readonly acceptabilities?: PerformanceTable;
  readonly pairwiseShares?: Matrix;
  readonly shortfalls?: PerformanceTable;
  readonly messages: readonly Message[];
}

function targetsOf(problem: RobustRankingProblem, ids: readonly string[]): { row: number; rank: number }[] {
  const port = 'targetRanks';
  checkField(problem.targetRanks, port, kinds.values);
  return [...(problem.targetRanks ?? [])].flatMap(([id, entry]) => {
    const row = exampleRow(problem, ids, id, port);
    if (row === undefined) return [];
    const range = wholeRange(entry, 1, ids.length - 1);
    if (range && range[0] === range[1]) return { row, rank: range[0] };
    return refuse(port, `the target of ${quote(id)} is ${spelt(entry)}; expected a rank from 1 to ${ids.length - 1}.`);
  });
}

/**
 * UTA-GMS (Greco, Mousseau and Słowiński 2008) and GRIP (Figueira, Greco and Słowiński 2009): what holds in all, or in
 * some, of the additive value functions that meet the statements. A constant criterion has no value, and draws a warning.
 */
export async function robustRanking(
  problem: RobustRankingProblem,
  options?: Options<typeof robustRankingParameters>,
  selection: Selection = {},
): Promise<RobustRankingResult> {
  const settings = settle(robustRankingParameters, options);
  const selected = selectedOutputs(groups, settings.results, selection, ['shortfalls']);
  const table = tableOf(problem);
  const ids = table.alternatives;
  const models = new RankingModels(regressionOf(problem, table, rankingStatements(problem, table), settings));
  const targets = targetsOf(problem, ids);
  await models.requireConsistent(selection);

  let known: Differences | undefined;
  const settled = (goal: 'relations' | 'differences', monitor: Monitor): Promise<Differences> =>
    (known ??= new Differences(models)).settle(goal, monitor);
  const ranksAt = async (extreme: 'best' | 'worst', monitor: Monitor): Promise<Vector> =>
    new Vector(
      ids,
      await extremeRanks(await settled('relations', partOf(monitor, 0, 2)), extreme, partOf(monitor, 1, 2)),
    );

  const differences = async (monitor: Monitor): Promise<Partial<RobustRankingResult>> => {
    const exact = await settled('differences', monitor);
    return { leastDifferences: pairTable(ids, (a, b) => exact.atLeast(a, b)) };
  };
  const relations: typeof differences = async (monitor) => {
    const { necessary, possible } = await settled('relations', monitor);
    return { necessary: binaryRelation(ids, necessary), possible: binaryRelation(ids, possible) };
  };
  const representative: typeof differences = async (monitor) => {
    const rule = settings.representative;
    const { point, summary } = await (rule === 'centre'
      ? centreOf(models, monitor)
      : mostDiscriminating(models, (await settled('relations', monitor)).necessary, rule, monitor));
    const learnt = functionsAndScores(models.model, point);
    return { ...learnt, ranks: rank(learnt.scores, 'higher', VALUE_NOISE), summary };
  };
  const acceptabilities: typeof differences = async (monitor) => {
    const [{ ranks, pairs }] = await rankShares(models, [undefined], settings, monitor);
    const places = ids.map((_, k) => String(k + 1));
    return { acceptabilities: PerformanceTable.of(ids, places, ranks), pairwiseShares: fuzzyRelation(ids, pairs) };
  };
  const shortfalls: typeof differences = async (monitor) => ({
    shortfalls: await shortfallTable(ids, targets, monitor, (target, modality) =>
      rankShortfall(models, target, modality, monitor),
    ),
  });

  const stages: Stage<RobustRankingResult>[] = [
    [groups.differences, differences],
    [groups.relations, relations],
    [['bestRanks'], async (monitor) => ({ bestRanks: await ranksAt('best', monitor) })],
    [['worstRanks'], async (monitor) => ({ worstRanks: await ranksAt('worst', monitor) })],
    [groups.representative, representative],
    [groups.acceptabilities, acceptabilities],
    [targets.length > 0 ? ['shortfalls'] : [], shortfalls],
  ];
  return { ...(await runStages(stages, selected, selection)), messages: warnOfConstants(models.model) };
}
