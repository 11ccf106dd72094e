import {
  orderedClustering,
  orderedClusteringParameters,
} from '../../src/methods/sorting/clustering/ordered-clustering.js';
import {
  defineService,
  output,
  scoresOutput,
  summaryOutput,
  wholeNumbers,
  winnersOf,
} from '../../src/engine/declare.js';
import { counted, listed } from '../../src/model/words.js';
import { offersWithFunctions } from '../outranking/examples.js';
import { prometheeInputs } from '../outranking/ports.js';
import { AS_IN_PROMETHEE2 } from '../outranking/reference.js';

export default defineService({
  name: 'orderedClustering',
  purpose: 'sort',
  summary: 'Groups the alternatives into ordered clusters, with no profiles or examples.',
  idea: 'It compares the alternatives two by two on each criterion, and groups them from best to worst, so that those in one group are alike and a better group is preferred to a worse.',
  description: `Three ways to cluster on PROMETHEE preferences, none of them random. ${AS_IN_PROMETHEE2}

\`partition\` (De Smet, Nemery and Selvaraj 2012) goes through the preferences from the strongest on, and keeps each one that neither
closes a cycle nor needs more clusters than asked for. It may use fewer. Each alternative is in the best cluster that they allow.

\`means\` (P2CLUST) and \`medians\` (PROMETHEE CLUSTER) start from equal slices of the ranking by net flow. They move each alternative to
the nearest centre, and each centre to the mean or the median of its members, until a grouping comes again, for 100 rounds at most.
\`means\` measures by the net flows among the centres and the alternative; \`medians\` by the weighted \`power\` mean of the gaps on
each criterion. A cluster that runs empty takes the nearest alternative that another can spare. The clusters are numbered by
their mean net flow. The published methods start at random, so other programs can end elsewhere.

Equal preferences and equal flows are taken row by row, so **the order of the table can change the clusters**. That is common where
the functions are \`usual\`; thresholds make it rare.`,
  inputs: prometheeInputs,
  parameters: orderedClusteringParameters,
  outputs: {
    clusters: output('alternativesValues', 'The number of its cluster; 1 is the best.')
      .from(wholeNumbers)
      .says(
        (clusters) =>
          `The best of ${counted(new Set(clusters.values()).size, 'cluster')} holds ${listed(winnersOf(clusters))}.`,
      )
      .drawn({
        name: 'clusters',
        title: 'Ordered clusters',
        async draw(clusters) {
          const groups = Array.from(new Set(clusters.values()), (_, k) => ({
            heading: `Cluster ${k + 1}`,
            members: [...clusters.keys()].filter((id) => clusters.get(id) === k + 1),
          }));
          return (await import('../../src/pictures/relations.js')).groupBoxes(groups, {
            kind: 'alternatives',
            isChain: true,
          });
        },
      }),
    scores: scoresOutput('The net flow; higher is better.'),
    summary: summaryOutput(
      'count, the number of clusters; inconsistency, the largest π over an alternative in the same or a better cluster.',
    ),
  },
  example: offersWithFunctions,
  cost: 'quadraticMemory',
  solve: orderedClustering,
});
