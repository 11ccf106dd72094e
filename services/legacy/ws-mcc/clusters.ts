import { output } from '../../../src/engine/declare.js';
import { relationalClusters, RELATIONS } from '../../../src/methods/sorting/clustering/relational.js';
import { parameter } from '../../../src/model/parameter.js';
import { items } from '../diviz.js';
import { degreesIn, relationExample, relationInputs } from './family.js';
import { mcc } from './provider.js';

const TYPES = ['NR', 'R', 'O', 'QR', 'QO'] as const;

export default mcc.service({
  name: 'mccClusters-ws-Mcc',
  purpose: 'sort',
  summary: 'Groups alternatives that are indifferent to each other, and relates the groups.',
  description: `Multi-criteria clustering (Meyer and Olteanu 2013), into any number of clusters. Two clusters get the one of \`p+\`, \`p-\` and \`j\` that has the
largest sum between their members; the first wins a tie. The goals are the figures of \`mccEvaluateClusters-ws-Mcc\`:

| type | seeks, by priority |
| --- | --- |
| \`NR\` | the most non-relational accordance |
| \`R\` | the most relational accordance |
| \`O\` | the fewest cycles, then as \`R\`; \`j\` is not allowed |
| \`QR\` | the least discordance, then as \`R\` |
| \`QO\` | the fewest cycles, then as \`QR\`; \`j\` is not allowed |

With up to 8 alternatives the answer is an optimum. With more it is the best of several local searches: no move of one alternative
improves it, but a better partition may exist.`,
  legacy: { differences: 'The original searched at random. We always give the same answer to the same request.' },
  inputs: relationInputs,
  parameters: { type: parameter.choice('What the clustering seeks.', TYPES).default('NR') },
  outputs: {
    alternativesAffectations: output(
      'alternativesAssignments',
      'The clusters K1, K2 and so on, in the order of their first members.',
    ),
    clustersRelations: output('categoriesMatrix', 'For all pairs of clusters, one of the labels i, p+, p- and j.'),
  },
  diviz: { forms: { methodParameters: [{ name: 'type', choices: items(...TYPES) }] } },
  example: relationExample,
  cost: 'open',
  async solve(problem, { type }, context) {
    const { alternatives } = problem;
    const { partition, label } = await relationalClusters(alternatives.length, degreesIn(problem), type, context);
    const clusters = partition.clusters();
    const nameOf = (cluster: number): string => `K${clusters.indexOf(cluster) + 1}`;
    return {
      alternativesAffectations: new Map(alternatives.map((id, row) => [id, nameOf(partition.clusterOf[row])])),
      clustersRelations: clusters.flatMap((x) =>
        clusters.map((y) => ({
          row: nameOf(x),
          column: nameOf(y),
          value: RELATIONS[partition.relationOf(x, y, label)],
        })),
      ),
    };
  },
});
