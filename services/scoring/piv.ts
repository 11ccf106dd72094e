import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { piv } from '../../src/methods/scoring/piv.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { formulas, gaps, idealPoint, normalized, weighted } from './ports.js';

export default defineService({
  name: 'piv',
  purpose: 'rank',
  summary: 'Ranks by the total weighted gap to the best values.',
  description: `Proximity indexed value (Mufazzal and Muzakkir 2018). ${formulas.vector} With \`v = w · r\`, the score is the sum of a row's
gaps to the column maxima. Lower is better.

JMcDM has the same formula, but takes the weights as they are given: set \`normalizeWeights\` to false for its figures.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: { ...scoresAndRanks('The overall proximity value', 'lower'), normalized, weighted, idealPoint, gaps },
  instant: true,
  example: offers,
  solve: piv,
});
