import { saw, sawParameters } from '../../src/methods/scoring/saw.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { normalizationList, normalized, weighted } from './ports.js';

export default defineService({
  name: 'saw',
  purpose: 'rank',
  summary: 'Ranks by the weighted sum of normalised values.',
  idea: 'It brings all criteria to a common scale, multiplies each value by the weight of its criterion, and adds them up. A good value on one criterion can make up for a poor one on another.',
  description: `Simple additive weighting, also known as the weighted sum model. The table is normalised to \`r\` and weighted:
\`v = w · r\`. The score is the sum of a row of \`v\`. Higher is better.

${normalizationList('linear', 'sum', 'minMax', 'vector')}

The default is that of JMcDM. Its column-sum and vector normalisations ignore the directions; here each of the four
turns a min criterion round.`,
  inputs: weightedInputs,
  parameters: sawParameters,
  outputs: { ...scoresAndRanks('The weighted sum', 'higher'), normalized, weighted },
  instant: true,
  example: offers,
  solve: saw,
});
