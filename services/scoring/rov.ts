import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { rov } from '../../src/methods/scoring/rov.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { formulas, maxUtilities, minUtilities, normalized, weighted } from './ports.js';

export default defineService({
  name: 'rov',
  purpose: 'rank',
  summary: 'Ranks by the mean of the utilities on the max and on the min criteria.',
  description: `Range of value (Yakowitz, Lane and Szidarovszky 1993).
${formulas.minMax} With \`v = w · r\`, one utility is the sum of a row over the max criteria, the other that over
the min criteria. The score is their mean, which is half the weighted sum. Higher is better.

JMcDM has the same formula, but takes the weights as they are given: set \`normalizeWeights\` to false for its figures.
It divides by 0 on a constant criterion, and sorts the scores in reversed row order, so that its ranks and its best
alternative need not agree with its scores.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The mean of the two utilities', 'higher'),
    normalized,
    weighted,
    maxUtilities,
    minUtilities,
  },
  instant: true,
  example: offers,
  solve: rov,
});
