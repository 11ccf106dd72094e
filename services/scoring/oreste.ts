import { oreste, oresteParameters } from '../../src/methods/scoring/oreste.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';

export default defineService({
  name: 'oreste',
  purpose: 'rank',
  summary: 'Ranks from the order of the values and of the weights alone.',
  description: `ORESTE (Roubens 1982), as far as its weak order; it does not look for incomparable pairs. Let \`r\` be an alternative's place on
a criterion, and \`c\` that criterion's place by weight, 1 being the best and the heaviest. Each cell gets the distance
\`d = alpha · r + (1 − alpha) · c\`. All cells of the table are then given places by rising \`d\`, with ties to within 1e-9.
The score is the sum of these places along a row. Lower is better.

\`ties\` applies at all three stages: \`mean\` gives Besson's ranks (1, 2.5, 2.5, 4), and \`min\` gives 1, 2, 2, 4.

For the figures of pyDecision and RMCDA, set \`ties\` to \`min\` and \`alpha\` to 0.4; rounding can make pyDecision split a tie.
MCDASupport has our default totals, but puts the largest first.`,
  inputs: weightedInputs,
  parameters: oresteParameters,
  outputs: {
    ...scoresAndRanks('The sum of the global places', 'lower'),
    places: step.table('r, the place of each alternative on each criterion.'),
    criteriaPlaces: step.byCriterion('c, the place of each criterion by weight.'),
    distances: step.table('d, the blend of both places.'),
    globalPlaces: step.table('The place of each distance among all of them.'),
  },
  example: offers,
  instant: true,
  solve: oreste,
});
