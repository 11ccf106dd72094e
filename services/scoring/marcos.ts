import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { marcos } from '../../src/methods/scoring/marcos.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { antiIdealPoint, idealPoint, normalized, weighted, weightedSums } from './ports.js';

export default defineService({
  name: 'marcos',
  purpose: 'rank',
  summary: 'Ranks by utility relative to the ideal and the anti-ideal alternative.',
  description: `Measurement of alternatives and ranking according to compromise solution (Stević, Pamučar, Puška and Chatterjee 2019).
All values must be above 0. \`r = x / max x\` on a max criterion and \`min x / x\` on a min one, and \`v = w · r\`.

\`S\` is the sum of a row of \`v\`. \`K+\` is \`S\` over the sum of the column maxima, and \`K−\` is \`S\` over that of the minima.
With \`f+ = K− / (K+ + K−)\` and \`f− = K+ / (K+ + K−)\`, the score is \`(K+ + K−) / (1 + (1 − f+) / f+ + (1 − f−) / f−)\`.
Higher is better. It is a fixed multiple of \`S\`, so the order is that of \`saw\`.

JMcDM gives the same scores, but has the names of \`f+\` and \`f−\` the other way round.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The utility, from 0 to 1', 'higher'),
    normalized,
    weighted,
    idealPoint,
    antiIdealPoint,
    weightedSums,
    idealUtilities: step.byAlternative('K+, the utility relative to the ideal.'),
    antiIdealUtilities: step.byAlternative('K−, the utility relative to the anti-ideal.'),
  },
  instant: true,
  example: offers,
  solve: marcos,
});
