import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { cradis } from '../../src/methods/scoring/cradis.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, idealPoint, normalized, weighted } from './ports.js';

export default defineService({
  name: 'cradis',
  purpose: 'rank',
  summary: 'Ranks by deviations from the largest and the smallest weighted value.',
  description: `Compromise ranking of alternatives from distance to ideal solution (Puška, Stević and Pamučar 2022).
${formulas.linear}

With \`v = w · r\`, \`S+\` is the sum of a row's distances below the largest entry of the whole of \`v\`, and \`S−\` the sum of its
distances above the smallest. The ideal point, made of the column maxima, has such sums too. \`K+\` is the ideal's \`S+\` over
the row's, and \`K−\` the row's \`S−\` over the ideal's; 0/0 counts as 1. The score is \`(K+ + K−) / 2\`. Higher is better.
Under equal weights the ideal's \`S+\` is 0, so \`K+\` is 0 unless an alternative is best on all criteria.

JMcDM gives the same figures, but has no answer for 0/0.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The mean of the two utilities, from 0 to 1', 'higher'),
    normalized,
    weighted,
    idealPoint,
    idealDeviations: step.byAlternative('S+, the total distance below the largest entry of v.'),
    antiIdealDeviations: step.byAlternative('S−, the total distance above the smallest entry of v.'),
    idealUtilities: step.byAlternative('K+, the utility relative to the ideal.'),
    antiIdealUtilities: step.byAlternative('K−, the utility relative to the anti-ideal.'),
  },
  instant: true,
  example: offers,
  solve: cradis,
});
