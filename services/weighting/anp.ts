import { anp, anpParameters } from '../../src/methods/weighting/anp.js';
import {
  defineService,
  input,
  output,
  pictureOn,
  ports,
  ranksOutput,
  scoreBars,
  scoresOutput,
  whatWeighsMost,
  whoRanksFirst,
  valuedRelation,
} from '../../src/engine/declare.js';
import { weights } from './ports.js';
import { squareMatrix } from './square-matrix.js';

export default defineService({
  name: 'anp',
  purpose: 'weigh',
  summary: 'Weighs criteria and ranks alternatives that depend on each other in a network.',
  description: `The analytic network process (Saaty 1996). A column of \`supermatrix\` holds the priorities, as from \`ahp\`, of all nodes with respect
to one node; goal, criteria and alternatives are all nodes. An absent entry is 0.

1. With \`clusterWeights\`, the entries of a column that lie in one cluster are scaled to sum to that cluster's weight with respect to
   the column's cluster.
2. An empty column gets 1 on the diagonal, and every column is divided by its sum. This is \`W\`.
3. \`limitMatrix\` is what the mean of \`W, W², W³ …\` tends to. It exists even if the powers go round in a cycle.
4. \`weights\` is the column of the limit that \`goal\` names. No \`goal\` is needed if all columns agree to 1e-9, or if exactly one
   node has a column but an empty row.

\`alternatives\` says which nodes to rank, and removes none. Their scores are their weights divided by the sum of these. Higher is better.
A hierarchy gives the scores of \`ahp\`. The supermatrix takes at most 2,000 nodes.

pyanp gives the same limit, but has further rules for nodes with an empty column. By default pyDecision stops the mean after
100 powers, which can show in the third decimal.`,
  inputs: {
    supermatrix: input('criteriaMatrix', "The priority of the row's node with respect to the column's, 0 or more.").map(
      (relation) => squareMatrix(relation, 0),
    ),
    clusters: input('criteriaValues', 'The name of the cluster of each node.').optional(),
    clusterWeights: input(
      'criteriaMatrix',
      "The priority of the row's cluster with respect to the column's; it needs clusters.",
    )
      .map(valuedRelation)
      .optional(),
    alternatives: ports.alternatives.optional().with({ description: 'The nodes to rank.' }),
  },
  parameters: anpParameters,
  outputs: {
    weights: weights.with({ description: 'The weight of each node in the limit; they sum to 1.' }).by('node'),
    scores: scoresOutput('The priorities of the alternatives, which sum to 1; higher is better.').optional(),
    ranks: ranksOutput().optional(),
    weightsInCluster: output('criteriaValues', "Each weight as a share of its cluster's, unless the cluster has none.")
      .by('node')
      .optional(),
    limitMatrix: output('criteriaMatrix', 'The limit supermatrix.').by('node', 'node'),
    weightedSupermatrix: output('criteriaMatrix', 'W, whose columns sum to 1.').by('node', 'node').step(),
  },
  finding: ({ ranks, weights }) => (ranks ? whoRanksFirst(ranks) : whatWeighsMost(weights)),
  pictures: [pictureOn('scores', scoreBars)],
  example: {
    supermatrix: {
      columns: ['rent', 'size', 'harbour', 'park'],
      rows: { rent: [0, 0, 0.75, 0.4], size: [0, 0, 0.25, 0.6], harbour: [0.7, 0.2, 0, 0], park: [0.3, 0.8, 0, 0] },
    },
    clusters: { rent: 'criteria', size: 'criteria', harbour: 'flats', park: 'flats' },
    alternatives: ['harbour', 'park'],
  },
  cost: 'open',
  solve: anp,
});
