import { ervd, ervdParameters } from '../../src/methods/scoring/ervd.js';
import { defineService, input } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';

export default defineService({
  name: 'ervd',
  purpose: 'rank',
  summary: 'Ranks by gains and losses against a reference point, losses weighing more.',
  description: `Election based on relative value distances (Shyur et al. 2015). Values must be 0 or more, and not all 0 on a criterion. The
reference \`t\` of a criterion is its target, or else its mean. The gain is \`d = (x − t) / Σx\`, with the other sign on a min criterion.
Prospect theory gives a gain the value \`v = d^alpha\`, and a loss \`v = −lambda · |d|^alpha\`.

\`S+\` is the weighted sum of a row's distances to the greatest \`v\` of each column, and \`S−\` that to the least. The score is
\`S− / (S+ + S−)\`, or 0.5 where both are 0. Higher is better.

pymcdm and scikit-criteria give the same figures.`,
  inputs: {
    ...weightedInputs,
    targets: input(
      'criteriaValues',
      'For any of the criteria, the value that is neither a gain nor a loss.',
    ).optional(),
  },
  parameters: ervdParameters,
  outputs: {
    ...scoresAndRanks('Closeness to the ideal, from 0 to 1', 'higher'),
    referencePoint: step.byCriterion('The reference t that was used.'),
    gains: step.table('d, each gain or loss as a share of the total of its column.'),
    values: step.table('v, the value of each gain or loss.'),
    idealDistances: step.byAlternative('S+, the distance to the greatest values.'),
    antiIdealDistances: step.byAlternative('S−, the distance to the least values.'),
  },
  example: { ...offers, targets: { rent: 1000 } },
  instant: true,
  solve: ervd,
});
