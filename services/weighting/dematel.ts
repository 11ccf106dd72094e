import { dematel, dematelParameters } from '../../src/methods/weighting/dematel.js';
import { defineService, input, output, selection, summaryOutput } from '../../src/engine/declare.js';
import { weights } from './ports.js';
import { squareMatrix } from './square-matrix.js';

export default defineService({
  name: 'dematel',
  purpose: 'weigh',
  summary: 'Traces direct and indirect influences among criteria, and weighs them.',
  description: `Decision making trial and evaluation laboratory (Gabus and Fontela 1972).
\`A\` holds the direct influences, 0 or more, with 0 on the diagonal and for an absent entry. \`N = A / s\`, where \`s\`
is the largest sum of a row, or under \`scaling\` \`rowsAndColumns\` of a row or column. The total influences are
\`T = N (I − N)⁻¹\`. A criterion's \`given\` is the sum of its row of \`T\`, and its \`received\` that of its column. Its \`prominence\` is
the sum of the two, and its \`relation\` their difference: above 0 for a cause, below 0 for an effect.

The weights are in proportion to \`√(prominence² + relation²)\`, or to the prominence alone. The higher a weight, the more
the criterion counts. Influences that never fade, as when all rows have the same sum, have no \`T\` and are refused. The
method takes at most 2,000 criteria.

JMcDM's figures come with \`scaling\` \`rowsAndColumns\`. It has no other scaling, and weighs by length only.`,
  inputs: {
    influences: input('criteriaMatrix', 'The direct influence of the row on the column.').map((relation) =>
      squareMatrix(relation, 0),
    ),
    criteria: selection.criteria,
  },
  parameters: dematelParameters,
  outputs: {
    weights,
    totalInfluences: output('criteriaMatrix', 'T, the direct and indirect influence of the row on the column.'),
    significantInfluences: output('criteriaMatrix', '1 where T exceeds the threshold, else 0.'),
    given: output('criteriaValues', 'The row sums of T.'),
    received: output('criteriaValues', 'The column sums of T.'),
    prominence: output('criteriaValues', 'given + received.'),
    relation: output('criteriaValues', 'given − received: above 0 for a cause.'),
    summary: summaryOutput('The threshold that was used.'),
    normalizedInfluences: output('criteriaMatrix', 'N, the scaled direct influences.').step(),
  },
  example: {
    influences: {
      columns: ['training', 'quality', 'complaints', 'sales'],
      rows: { training: [0, 4, 2, 1], quality: [1, 0, 4, 3], complaints: [2, 1, 0, 3], sales: [2, 0, 1, 0] },
    },
  },
  cost: 'quadratic',
  solve: dematel,
});
