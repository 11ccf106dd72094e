import { giniWeights } from '../../src/methods/weighting/gini-weights.js';
import { defineService, ports, selection } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { fromImportances, importances, weights } from './ports.js';

export default defineService({
  name: 'giniWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by the Gini coefficient of its values.',
  description: `Values must be 0 or more. The importance \`q\` of a criterion is its Gini coefficient: the mean difference between two of its n values,
over all n² pairs, divided by twice their mean. Directions play no part.

${fromImportances}

pymcdm and scikit-criteria give the same figures.`,
  inputs: { performanceTable: ports.performanceTable, ...selection },
  parameters: {},
  outputs: {
    weights,
    importances,
  },
  example: { performanceTable: unweightedOffers.performanceTable },
  solve: giniWeights,
});
