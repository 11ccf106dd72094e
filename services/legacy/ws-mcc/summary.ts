import { output } from '../../../src/engine/declare.js';
import { RELATIONS } from '../../../src/methods/sorting/clustering/relational.js';
import { Comparison } from '../relations.js';
import { partitionExample, partitionIn, partitionInputs } from './family.js';
import { mcc } from './provider.js';

export default mcc.service({
  name: 'mccClustersRelationSummary-ws-Mcc',
  purpose: 'analyse',
  summary: 'Adds up the relations between the members of each pair of clusters.',
  description: 'Within a cluster each pair of members counts once, from the one that comes first in `alternatives`.',
  inputs: partitionInputs,
  outputs: {
    clustersRelationsDetailed: output(
      'categoriesMatrix',
      'For all pairs of clusters, four sums with the ids i, p+, p- and j.',
    ),
  },
  example: partitionExample,
  cost: 'quadratic',
  solve(problem) {
    const { partition, names } = partitionIn(problem);
    return { clustersRelationsDetailed: new Comparison(names).partial(RELATIONS, (r, x, y) => partition.sum(x, y, r)) };
  },
});
