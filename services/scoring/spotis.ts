import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { spotis } from '../../src/methods/scoring/spotis.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';

export default defineService({
  name: 'spotis',
  purpose: 'rank',
  summary: 'Ranks by the distance to the best ends of the scales.',
  description: `Stable preference ordering towards ideal solution (Dezert et al. 2020). Each criterion has a lower and an upper bound: the
\`minimum\` and \`maximum\` of its scale, or the extreme of its column where the scale gives none. The ideal is the better of
the two bounds. The score is \`Σ w · |x − ideal| / (upper − lower)\`, to which equal bounds add 0. Lower is better.

When the scales give all bounds, an alternative's score does not depend on the others, so no rank can be reversed by adding
or removing one.

JMcDM has the same formula. It accepts a value outside the bounds, which is refused here.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The weighted distance to the ideal', 'lower'),
    lowerBounds: step.byCriterion('The lower bound that was used.'),
    upperBounds: step.byCriterion('The upper bound that was used.'),
    deviations: step.table('The distance to the ideal as a share of the range.'),
    gaps: step.table('The deviations times the weights.'),
  },
  instant: true,
  example: offers,
  solve: spotis,
});
