import { lopcowWeights } from '../../src/methods/weighting/lopcow-weights.js';
import { defineService } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, step } from '../ports.js';
import { fromImportances, importances, normalized, standardDeviations, weights } from './ports.js';

export default defineService({
  name: 'lopcowWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by the ratio of its level to its spread.',
  description: `Logarithmic percentage change-driven objective weighting (Ecer and Pamučar 2022).
Each column is brought to the range from 0 (worst) to 1 (best), giving \`r\`. The importance of a criterion is
\`q = |ln(√mean(r²) / sd(r))|\`, where \`sd\` is taken with \`n − 1\`. With two alternatives every \`q\` is 0.

${fromImportances}

JMcDM multiplies \`q\` by 100, which changes no weight, and takes no absolute value, which matters only for rounding.`,
  inputs: directedInputs,
  parameters: {},
  outputs: {
    weights,
    normalized,
    rootMeanSquares: step.byCriterion('√mean(r²) for each column.'),
    standardDeviations,
    importances,
  },
  example: unweightedOffers,
  solve: lopcowWeights,
});
