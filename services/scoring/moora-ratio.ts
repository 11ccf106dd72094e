import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { mooraRatio } from '../../src/methods/scoring/moora-ratio.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { benefits, costs, normalized, weighted } from './ports.js';

export default defineService({
  name: 'mooraRatio',
  purpose: 'rank',
  summary: 'Ranks by weighted benefits less weighted costs.',
  description: `The ratio system of MOORA, multi-objective optimisation on the basis of ratio analysis (Brauers and Zavadskas 2006).
On every criterion
\`r = x / √Σx²\`, or 0 in a column of zeros, and \`v = w · r\`. The score is \`P − M\`: the sum of a row of \`v\` over the max
criteria, less that over the min criteria. Higher is better.

In JMcDM this is \`moora\` with \`method = :ratio\`. It gives the same figures, but divides by 0 on a column of zeros.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: { ...scoresAndRanks('Benefits less costs', 'higher'), normalized, weighted, benefits, costs },
  instant: true,
  example: offers,
  solve: mooraRatio,
});
