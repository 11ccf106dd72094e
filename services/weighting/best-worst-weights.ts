import { bestWorstWeights, bestWorstWeightsParameters } from '../../src/methods/weighting/best-worst-weights.js';
import { defineService, input, selection, summaryOutput } from '../../src/engine/declare.js';
import { step } from '../ports.js';
import { bestToOthers, weights } from './ports.js';

export default defineService({
  name: 'bestWorstWeights',
  purpose: 'weigh',
  summary: 'Derives weights from comparisons with the best and the worst criterion.',
  description: `The best–worst method. \`B\` says how many times the best criterion outweighs each one, and \`W\` how many times each outweighs
the worst; both run from 1 to at most 1e9, and usually to 9. The best criterion has \`B = 1\` and the worst \`W = 1\`. Among
several, it is the first with the largest value in the other list. Both lists must agree on \`a\`, the best over the worst.

The weights sum to 1 and make \`xi\`, the largest deviation, as small as can be; 0 means consistent comparisons.

- \`nonlinear\` (Rezaei 2015): the deviations are \`|w(best) / w − B|\` and \`|w / w(worst) − W|\`. Beyond three criteria many
  weights reach the least \`xi\`; the service gives those under which each criterion's own deviation is least too. Unless
  \`a = 1\`, \`consistencyRatio\` is \`xi\` divided by \`(1 + 2a − √(1 + 8a)) / 2\`.
- \`linear\` (Rezaei 2016): the deviations are \`|w(best) − B · w|\` and \`|w − W · w(worst)|\`.

JMcDM has only the nonlinear model and whole numbers. It returns whichever optimum its solver reaches, so its weights may
differ from these at the same \`xi\`.`,
  inputs: {
    bestToOthers,
    othersToWorst: input('criteriaValues', 'How many times each criterion outweighs the worst, 1 or more.'),
    criteria: selection.criteria,
  },
  parameters: bestWorstWeightsParameters,
  outputs: {
    weights,
    summary: summaryOutput('xi, the largest deviation, and for the nonlinear model consistencyRatio.'),
    roles: summaryOutput('The criteria taken as best and as worst.').step(),
    deviations: step.byCriterion('The larger of the two deviations of each criterion.'),
  },
  example: {
    bestToOthers: { rent: 1, size: 2, commute: 3, light: 7 },
    othersToWorst: { rent: 7, size: 4, commute: 2, light: 1 },
  },
  cost: 'quadratic',
  solve: bestWorstWeights,
});
