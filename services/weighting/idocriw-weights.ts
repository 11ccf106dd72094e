import { idocriwWeights } from '../../src/methods/weighting/idocriw-weights.js';
import { defineService } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, step } from '../ports.js';
import { weights } from './ports.js';

export default defineService({
  name: 'idocriwWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by its entropy and CILOS weights together.',
  description: `Integrated determination of objective criteria weights (Zavadskas and Podvezko 2016).
The weights of \`entropyWeights\`, which takes no account of directions here, and of
\`cilosWeights\` are multiplied, and the products divided by their sum. The higher a weight, the more the criterion counts.
Those two services show their own steps.

JMcDM has the same formula, but does not refuse a table that either part cannot weigh.`,
  inputs: directedInputs,
  parameters: {},
  outputs: {
    weights,
    entropyWeights: step.byCriterion('The entropy weights.'),
    cilosWeights: step.byCriterion('The CILOS weights.'),
  },
  example: unweightedOffers,
  cost: 'quadratic',
  solve: idocriwWeights,
});
