import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { ram } from '../../src/methods/scoring/ram.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { benefits, costs, normalized, weighted } from './ports.js';

export default defineService({
  name: 'ram',
  purpose: 'rank',
  summary: 'Ranks by a root of the benefits whose degree grows with the costs.',
  description: `Root assessment method (Sotoudeh-Anvari 2023). On every criterion \`r = x / Σx\` and \`v = w · r\`. Values must be above 0; a max
criterion may also hold 0, but not only 0. \`P\` is the sum of a row of \`v\` over the max criteria, and \`M\` over the min ones.
The score is \`(2 + P)^(1 / (2 + M))\`. Higher is better; the scores lie close together, around √2.

JMcDM has the same formula, but takes the weights as they are given: set \`normalizeWeights\` to false for its figures.
It also reports the scores stretched from 0 to 1, which keeps their order.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: { ...scoresAndRanks('The root', 'higher'), normalized, weighted, benefits, costs },
  instant: true,
  example: offers,
  solve: ram,
});
