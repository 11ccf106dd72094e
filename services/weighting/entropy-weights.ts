import { entropyWeights, entropyWeightsParameters } from '../../src/methods/weighting/entropy-weights.js';
import { defineService, ports, selection } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { step } from '../ports.js';
import { fromImportances, importances, normalized, weights } from './ports.js';

export default defineService({
  name: 'entropyWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by how unevenly its values are spread.',
  description: `Weights by Shannon's entropy. Each column, of values 0 or more, becomes shares \`p = x / Σx\`. Its entropy is \`E = −Σ p ln p / ln n\`, where
\`0 ln 0 = 0\`, and its importance is \`q = 1 − E\`. With \`useDirections\`, a min criterion takes the shares of \`1 / x\`, and
needs values above 0.

${fromImportances}

JMcDM has no \`useDirections\`, and gives NaN as the weight of a column that holds a 0.`,
  inputs: {
    performanceTable: ports.performanceTable,
    criteriaScales: ports.criteriaScales
      .optional()
      .with({ description: 'The direction of each criterion, needed only with useDirections.' }),
    ...selection,
  },
  parameters: entropyWeightsParameters,
  outputs: {
    weights,
    normalized: normalized.with({ description: 'The shares p, without constant criteria.' }),
    entropies: step.byCriterion('The entropy E of each column of p, from 0 to 1.'),
    importances,
  },
  example: { performanceTable: unweightedOffers.performanceTable },
  solve: entropyWeights,
});
