import { cilosWeights } from '../../src/methods/weighting/cilos-weights.js';
import { defineService, output } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, step } from '../ports.js';
import { normalized, weights } from './ports.js';

export default defineService({
  name: 'cilosWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by how little it loses when another one decides.',
  description: `Criterion impact loss (Zavadskas and Podvezko 2016). \`r\` is \`x / max\` on a max criterion and \`min / x\` on a min one. When criterion \`l\`
decides, its best alternative wins (the first in the table, if several are best), and criterion \`j\` loses
\`P(l, j) = 1 − r\` of that winner. The weights sum to 1 and balance the losses: for each \`l\`,
\`Σ P(l, j) · w(j) = w(l) · Σ P(j, l)\`. The higher a weight, the more the criterion counts.

Among two or more criteria, one that never loses, such as a constant one, is refused: it would take all the weight, or
leave it open. The method takes at most 2,000 criteria.

JMcDM solves the same equations by least squares, and does not refuse such a criterion.`,
  inputs: directedInputs,
  parameters: {},
  outputs: {
    weights,
    normalized: normalized.with({ description: 'The normalised table r.' }),
    bestAlternatives: step.byCriterion('The alternative that wins when the criterion decides.'),
    losses: output('criteriaMatrix', 'P: what the column loses when the row decides.').step(),
  },
  example: unweightedOffers,
  cost: 'quadratic',
  solve: cilosWeights,
});
