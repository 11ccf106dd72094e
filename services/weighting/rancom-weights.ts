import { rancomWeights } from '../../src/methods/weighting/rancom-weights.js';
import { defineService, input, output, selection } from '../../src/engine/declare.js';
import { importances, weightOrder, weights } from './ports.js';
import { squareMatrix } from './square-matrix.js';

export default defineService({
  name: 'rancomWeights',
  purpose: 'weigh',
  summary: 'Derives weights from saying only which of two criteria matters more.',
  description: `The ranking comparison method (Więckowski et al. 2023). Give either \`weightOrder\`, in which ties are allowed, or \`comparisons\`. A comparison
is 1 if the row's criterion matters more than the column's, 0.5 if they matter alike, as on the diagonal, and 0 if it matters less.
One entry a pair is enough, and the comparisons may form a cycle. The importance \`q\` is the sum of a row, and the weights are \`q / Σq\`.

pymcdm, pyDecision and scikit-criteria give the same figures.`,
  inputs: {
    weightOrder: weightOrder.optional(),
    comparisons: input(
      'criteriaMatrix',
      "1, 0.5 or 0, as the row's criterion matters more than the column's, alike or less.",
    )
      .map((relation) => squareMatrix(relation, 0.5))
      .optional(),
    criteria: selection.criteria,
  },
  parameters: {},
  outputs: {
    weights,
    completedComparisons: output('criteriaMatrix', 'The comparisons of all pairs.').step(),
    importances,
  },
  example: { weightOrder: { rent: 1, size: 2, commute: 2, light: 4 } },
  solve: rancomWeights,
});
