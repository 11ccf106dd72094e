import { fuzzyTopsis, fuzzyTopsisParameters } from '../../src/methods/fuzzy/fuzzy-topsis.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { fuzzyInputs, NOTATION, vagueOffers, NORMALIZATIONS, UP_TO_ONE, weightedSteps } from './ports.js';

export default defineService({
  name: 'fuzzyTopsis',
  purpose: 'rank',
  summary: 'Ranks by closeness to the ideal, from words and fuzzy numbers.',
  description: `Fuzzy TOPSIS (Chen 2000). ${NOTATION} ${UP_TO_ONE} ${NORMALIZATIONS}

With \`v = w · r\`, the distance of two fuzzy numbers is the root mean square of the differences of their corners. \`D+\` adds up a row's
distances to the ideal of each column, and \`D−\` those to the anti-ideal. The score is \`D− / (D+ + D−)\`, or 0.5 where both are 0.
Higher is better. Programs differ on the ideals, and so in their scores:

| \`ideal\` | ideal and anti-ideal | as in |
| --- | --- | --- |
| \`unit\` | 1 and 0 | Chen, pyfdm, MCDASupport |
| \`extremes\` | the greatest and the least corner in the column of \`v\` | JMcDM |
| \`corners\` | its greatest and its least value in each corner | pyDecision |

On Chen's example as pyfdm's tests give it, this service and pyfdm find 0.640, 0.766 and 0.707. Those tests quote 0.62, 0.77 and 0.71
from the paper, which is the same order.`,
  inputs: fuzzyInputs,
  parameters: fuzzyTopsisParameters,
  outputs: {
    ...scoresAndRanks('The closeness coefficient, from 0 to 1', 'higher'),
    ...weightedSteps,
    idealPoint: step.byCriterion('The ideal of each column of v.'),
    antiIdealPoint: step.byCriterion('The anti-ideal of each column of v.'),
    idealDistances: step.byAlternative('D+, the sum of the distances to the ideals.'),
    antiIdealDistances: step.byAlternative('D−, the sum of the distances to the anti-ideals.'),
  },
  example: vagueOffers,
  solve: fuzzyTopsis,
});
