import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { ocra } from '../../src/methods/scoring/ocra.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { maxUtilities, minUtilities, normalized, weighted, weightedSums } from './ports.js';

export default defineService({
  name: 'ocra',
  purpose: 'rank',
  summary: 'Ranks by the weighted lead over the worst value of each criterion.',
  description: `Operational competitiveness rating (Parkan 1994). All values must be above 0. \`r\` is the distance of a value from the worst
of its criterion, divided by the smallest of that criterion, and \`v = w · r\`. With \`S\` the sum of a row of \`v\`, the score is
\`S − min S\`. Higher is better, and the last alternative has 0.

JMcDM first shifts the ratings on the min criteria (inputs) and on the max criteria (outputs) so that each starts at 0.
The last shift undoes that, so the scores are the same; \`minUtilities\` and \`maxUtilities\` are those ratings unshifted.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The lead over the last alternative', 'higher'),
    normalized,
    weighted,
    maxUtilities,
    minUtilities,
    weightedSums,
  },
  instant: true,
  example: offers,
  solve: ocra,
});
