import { lopcowWeights } from '../../src/methods/weighting/lopcow-weights.js';
import { defineService, directedTable, output, selection } from '../../src/service/declare.js';
import { fromImportances, importances, normalized, standardDeviations, unweightedOffers, weights } from './common.js';

export default defineService({
  name: 'lopcowWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by the ratio of its level to its spread.',
  description: `LOPCOW. Each column is brought to the range from 0 (worst) to 1 (best), giving \`r\`. The importance of a criterion is
\`q = |ln(√mean(r²) / sd(r))|\`, where \`sd\` is taken with \`n − 1\`. With two alternatives every \`q\` is 0.

${fromImportances}

JMcDM multiplies \`q\` by 100, which changes no weight, and takes no absolute value, which matters only for rounding.`,
  inputs: { ...directedTable, ...selection },
  parameters: {},
  outputs: {
    weights,
    normalized,
    rootMeanSquares: output('criteriaValues', '√mean(r²) for each column.').step(),
    standardDeviations,
    importances,
  },
  example: unweightedOffers,
  solve: lopcowWeights,
});
