import { swaraWeights } from '../../src/methods/weighting/swara-weights.js';
import { defineService, input, selection } from '../../src/engine/declare.js';
import { step } from '../ports.js';
import { importances, weightOrder, weights } from './ports.js';

export default defineService({
  name: 'swaraWeights',
  purpose: 'weigh',
  summary: 'Derives weights from an order of the criteria and the step between neighbours.',
  description: `Step-wise weight assessment ratio analysis (Keršulienė, Zavadskas and Turskis 2010). The criteria stand in \`weightOrder\`, without ties.
The step \`s\` of a criterion is the share by which the one before it matters more: 0.25 for a quarter more, 0 for the same. The
first has no step, and \`q = 1\`; each next one has the \`q\` before it divided by \`k = 1 + s\`. The weights are \`q / Σq\`.

An inactive criterion gets no weight, but its step still counts, so the others keep their ratios.

crispyn and MCDASupport give the same figures.`,
  inputs: {
    weightOrder,
    steps: input('criteriaValues', 'By what share the criterion just before outweighs each one, 0 or more.').optional(),
    criteria: selection.criteria,
  },
  parameters: {},
  outputs: {
    weights,
    coefficients: step.byCriterion('k, 1 plus the step.'),
    importances,
  },
  example: { weightOrder: { rent: 1, size: 2, commute: 3, light: 4 }, steps: { size: 0.6, commute: 0.25, light: 0.3 } },
  solve: swaraWeights,
});
