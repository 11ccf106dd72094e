import { InvalidInputError, quote, refuse } from '../../model/errors.js';
import type { HierarchyNode } from '../../model/fragment.js';
import { Hierarchy } from '../../model/hierarchy.js';
import { flattened, HierarchyWeights, weightEntry, type WeightReader } from '../../model/hierarchy-weights.js';
import { type Message, warning } from '../../model/message.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import type { Entry } from '../../model/value.js';
import { checkField, kinds } from '../common/fields.js';
import { activeTable, type TableProblem } from '../common/problem.js';
import { hasInteractions } from './draws.js';
import { type Ranked, type Ranker, readRanking, reasonOf, requireMethod, warningsOf } from './outcome.js';
import type { Weighted } from './variations.js';

export const hierarchyRankingParameters = {
  leaves: parameter.boolean('Rank on each leaf alone too.').default(false),
};

export interface HierarchyProblem extends TableProblem, Partial<Weighted> {
  readonly criteriaHierarchy: readonly HierarchyNode[];
}

export interface HierarchyRankingResult extends Ranked {
  /** A column for each node that the method accepts: the parents from the top down, then the leaves. */
  readonly nodeRanks: PerformanceTable;
  readonly nodeScores?: PerformanceTable;
  readonly globalWeights?: ReadonlyMap<string, Entry>;
  /** The nodes that take part. */
  readonly hierarchy: Hierarchy;
  readonly messages: readonly Message[];
}

interface HierarchyContext extends Monitor {
  /** For a method whose weights may be words. */
  readonly readWeight?: WeightReader;
}

/** Ranks on all criteria, and then within each parent of a hierarchy, on the leaves below it alone. */
export async function hierarchyRanking<Problem extends HierarchyProblem>(
  method: Ranker<NoInfer<Problem>>,
  problem: Problem,
  options?: Options<typeof hierarchyRankingParameters>,
  { readWeight, ...monitor }: HierarchyContext = {},
): Promise<HierarchyRankingResult> {
  const { leaves } = settle(hierarchyRankingParameters, options);
  requireMethod(method);
  activeTable(problem);
  checkField(problem.weights, 'weights', kinds.values);
  const columns = problem.performanceTable.criteria;
  const tree = new Hierarchy(problem.criteriaHierarchy, columns, problem.criteria);
  const nodes = leaves ? [...tree.parents, ...tree.leaves] : tree.parents;
  if (nodes.length === 0) refuse('criteriaHierarchy', 'no parent takes part; expected one with an active leaf.');
  const weights = problem.weights && new HierarchyWeights(tree, problem.weights, readWeight);
  const { problem: flat, messages: notes } = flattened(problem, readWeight);
  const whole = readRanking(await method(flat));

  const problemAt = (node: string): Problem => {
    const below = new Set([node, ...tree.nodesBelow(node)]);
    const criteria = columns.map((id) => ({ id, active: below.has(id) }));
    if (below.size > 1 && hasInteractions(problem)) return { ...flat, criteria };
    return { ...flat, criteria, weights: weights && new Map(below.size > 1 ? weights.ofLeaves(node) : [[node, 1]]) };
  };
  const checkpoint = checkpoints(monitor);
  const messages = [...notes, ...warningsOf(whole)];
  const runs = new Map<string, Ranked>();
  for (const [k, node] of nodes.entries()) {
    await checkpoint(k / nodes.length);
    try {
      runs.set(node, readRanking(await method(problemAt(node))));
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      messages.push(warning(`${quote(node)} is left out; the method's reason was ${reasonOf(error)}`));
    }
  }

  const [ids, results] = [[...whole.ranks.keys()], [...runs.values()]];
  const tableOf = (field: 'ranks' | 'scores'): PerformanceTable =>
    PerformanceTable.of(ids, [...runs.keys()], (i, j) => results[j][field]?.get(ids[i]));
  return {
    scores: whole.scores,
    ranks: whole.ranks,
    nodeScores: whole.scores && tableOf('scores'),
    nodeRanks: tableOf('ranks'),
    globalWeights: weights && new Map(Array.from(weights.within(), ([id, weight]) => [id, weightEntry(weight)])),
    hierarchy: tree,
    messages,
  };
}
