import { criticWeights } from '../../src/methods/weighting/critic-weights.js';
import { defineService } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, step } from '../ports.js';
import { correlations, fromImportances, importances, normalized, standardDeviations, weights } from './ports.js';

export default defineService({
  name: 'criticWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by its spread and its disagreement with the others.',
  description: `Criteria importance through intercriteria correlation (Diakoulaki, Mavrotas and Papayannakis 1995).
Each column is brought to the range from 0 (worst) to 1 (best), giving \`r\`. The conflict of a criterion is
\`Σ (1 − ρ)\` over its Pearson correlations \`ρ\` with all columns of \`r\`. Its importance \`q\` is that times the standard
deviation of its column, taken with \`n − 1\`.

${fromImportances}

JMcDM has the same formula, but no result for a table with a constant criterion.`,
  inputs: directedInputs,
  parameters: {},
  outputs: {
    weights,
    normalized,
    standardDeviations,
    correlations,
    conflicts: step.byCriterion('The sum of 1 − ρ for each criterion.'),
    importances,
  },
  example: unweightedOffers,
  solve: criticWeights,
});
