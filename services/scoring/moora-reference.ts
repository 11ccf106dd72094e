import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { mooraReference } from '../../src/methods/scoring/moora-reference.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { formulas, gaps, idealPoint, normalized, weighted } from './ports.js';

export default defineService({
  name: 'mooraReference',
  purpose: 'rank',
  summary: 'Ranks by the largest weighted gap to the best value of a criterion.',
  description: `The reference point approach of MOORA (Brauers and Zavadskas 2006).
${formulas.vector} With \`v = w · r\`, the reference point holds the column
maxima, and the score is a row's largest gap to it. Lower is better.

In JMcDM this is \`moora\` with \`method = :reference\`. On a min criterion JMcDM 0.8.3 measures from the worst value and not
from the best, so that beside a max criterion it never counts. Its figures are the same where all criteria are max.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: { ...scoresAndRanks('The largest gap', 'lower'), normalized, weighted, idealPoint, gaps },
  instant: true,
  example: offers,
  solve: mooraReference,
});
