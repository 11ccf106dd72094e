import {
  hierarchyRanking,
  hierarchyRankingParameters,
  type HierarchyProblem,
  type HierarchyRankingResult,
} from '../../src/methods/analysis/hierarchy-ranking.js';
import { quote } from '../../src/model/errors.js';
import { modeOf, readWeight, type WeightReader } from '../../src/model/hierarchy-weights.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { listed, named, percent } from '../../src/model/words.js';
import {
  defineService,
  output,
  type Picture,
  ports,
  ranksOutput,
  scoresOutput,
  winnersOf,
} from '../../src/engine/declare.js';
import type { Context, Service } from '../../src/engine/service.js';
import { offers } from '../examples.js';
import { analyse, chosen, idleSeed, type MethodAnd, methodParameter, oneMethodBinder, WRAPPING } from './one-method.js';
import { type InputsOfAll, inputsOfAll, type WrappedMethod } from './wrapped-method.js';
import { type FuzzyProblem, readWeight as readFuzzyWeight } from '../../src/methods/fuzzy/problem.js';
import { FuzzyReader } from '../../src/methods/fuzzy/reader.js';

const criteriaHierarchy = ports.criteriaHierarchy.with({ required: true });

const parameters = { ...hierarchyRankingParameters, seed: idleSeed };

const outputs = {
  scores: scoresOutput("The method's own, on all criteria.").optional(),
  ranks: ranksOutput(),
  nodeScores: output('performanceTable', 'The score within each node.').by('alternative', 'node').optional(),
  nodeRanks: output('performanceTable', 'The rank within each node.').by('alternative', 'node'),
  globalWeights: output('criteriaValues', 'The share of each parent and leaf in the whole.').optional(),
};

function winnersAt(ranks: PerformanceTable, node: string): string[] {
  return ranks.alternatives.filter((id) => ranks.getEntry(id, node) === 1);
}

function whoWinsWhere(ranks: ReadonlyMap<string, number>, nodeRanks: PerformanceTable): string {
  const overall = winnersOf(ranks);
  const parts = nodeRanks.criteria.map((node) => `${named(winnersAt(nodeRanks, node))} on ${quote(node)}`);
  const first = `${named(overall)} ${overall.length > 1 ? 'share the first rank' : 'ranks first'} overall.`;
  return parts.length > 0 ? `${first} The best are ${listed(parts)}.` : first;
}

const tree: Picture<{ nodeRanks: PerformanceTable }> = {
  name: 'hierarchy',
  title: 'The hierarchy, and who wins where',
  outputs: ['nodeRanks'],
  async draw({ nodeRanks }, { result }) {
    const { hierarchy, globalWeights, ranks } = result as unknown as HierarchyRankingResult;
    const linesOf = (id?: string): string[] => {
      const weight = id === undefined ? undefined : globalWeights?.get(id);
      const winners = id === undefined ? winnersOf(ranks) : winnersAt(nodeRanks, id);
      return [
        ...(weight === undefined ? [] : [percent(modeOf(readWeight(weight, '')))]),
        ...(winners.length > 0 ? [`★ ${listed(winners, 2)}`] : []),
      ];
    };
    const note = `${globalWeights ? 'A percentage is the share of the total weight. ' : ''}★ marks who ranks first within a node.`;
    return (await import('../../src/pictures/tree.js')).hierarchyTree(hierarchy, { linesOf, note });
  },
};

const nodeRanksMap: Picture<{ nodeRanks: PerformanceTable; ranks: ReadonlyMap<string, number> }> = {
  name: 'comparison',
  title: 'Ranks within each node',
  outputs: ['nodeRanks'],
  draw: async ({ nodeRanks, ranks }) =>
    nodeRanks.criteria.length > 0
      ? (await import('../../src/pictures/heat-maps.js')).rankMap(nodeRanks, ranks, 'node')
      : undefined,
};

/** The local weights of a fuzzy method may be words. */
async function rankByNode(
  method: Service,
  { ranker, problem }: Pick<WrappedMethod, 'ranker' | 'problem'>,
  leaves: boolean,
  context: Context,
): Promise<HierarchyRankingResult> {
  const reader = new FuzzyReader((problem as Pick<FuzzyProblem, 'words'>).words);
  const read: WeightReader | undefined =
    'words' in method.inputs ? (entry, id) => readFuzzyWeight(reader, entry, id) : undefined;
  const result = await hierarchyRanking(
    ranker,
    problem as HierarchyProblem,
    { leaves },
    { ...context, readWeight: read },
  );
  return { ...result, messages: [...reader.messages(), ...result.messages] };
}

export type HierarchyRankingService<S extends Service> = Service<
  'hierarchyRanking',
  InputsOfAll<S> & { criteriaHierarchy: typeof criteriaHierarchy },
  MethodAnd<typeof parameters>,
  typeof outputs
>;

export function hierarchyRankingService<S extends Service>(plain: readonly S[]): HierarchyRankingService<S> {
  // With an input of its own a method is handed the tree, not only its leaves.
  const methods = plain.map((method) => ({ ...method, inputs: { ...method.inputs, criteriaHierarchy } }));
  const inputs = inputsOfAll(methods as readonly S[]);
  return defineService({
    name: 'hierarchyRanking',
    purpose: 'analyse',
    summary: 'Ranks within each branch of a hierarchy of criteria, to show where an alternative wins and loses.',
    description: `The method runs once on all criteria, and once for each parent on the leaves below it, with the local weights
multiplied down from that parent. With \`leaves\` it also runs on each leaf alone. A node that it refuses has no column.

Each run normalises and compares afresh. So a parent's score is the weighted mean of its children's only under an additive
method such as \`saw\`: under others, compare scores within a column and not across columns.

${WRAPPING}`,
    inputs: {
      ...inputs,
      criteriaHierarchy: (inputs as Service['inputs']).criteriaHierarchy.with({
        required: true,
      }) as typeof criteriaHierarchy,
    },
    parameters: { method: methodParameter(methods), ...parameters },
    outputs,
    finding: ({ ranks, nodeRanks }) => whoWinsWhere(ranks, nodeRanks),
    pictures: [tree, nodeRanksMap],
    cost: 'open',
    example: {
      ...offers,
      criteriaHierarchy: { cost: ['rent', 'commute'], comfort: ['size', 'light'] },
      weights: { cost: 3, comfort: 2, rent: 2, commute: 1, size: 5, light: 3 },
      parameters: { method: 'topsis' },
    },
    binder: oneMethodBinder('hierarchyRanking', methods),
    solve: (values, { method, leaves }, context) =>
      analyse(
        methods,
        chosen(methods, { method }),
        values,
        context,
        ({ ranker, problem }) => rankByNode(chosen(methods, { method }), { ranker, problem }, leaves, context),
        { outputs: ['ranks', 'scores'] },
      ),
  });
}
