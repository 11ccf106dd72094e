import { promethee2 } from '../../src/methods/outranking/promethee/promethee.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { offersWithFunctions } from './examples.js';
import { flowOutputs, prometheeInputs } from './ports.js';
import { FLOWS } from './reference.js';
import { gaiaPlane } from './presentation.js';

export default defineService({
  name: 'promethee2',
  purpose: 'rank',
  summary: 'Ranks by the net flow of pairwise preferences.',
  idea: 'It compares the alternatives two by two on each criterion. The score is how much an alternative wins in these comparisons, less how much it loses. Criteria count by their weights.',
  description: `PROMETHEE II (Brans and Vincke 1985). The score is the net flow \`φ+ − φ−\`, from −1 to 1, and 0 for a single alternative.
Higher is better.

${FLOWS}`,
  inputs: prometheeInputs,
  parameters: {},
  outputs: {
    ...scoresAndRanks('The net flow, from −1 to 1', 'higher'),
    ...flowOutputs,
  },
  pictures: [gaiaPlane],
  example: offersWithFunctions,
  cost: 'quadratic',
  solve: promethee2,
});
