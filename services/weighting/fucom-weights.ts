import { fucomWeights } from '../../src/methods/weighting/fucom-weights.js';
import { defineService, selection } from '../../src/engine/declare.js';
import { bestToOthers, importances, weights } from './ports.js';

export default defineService({
  name: 'fucomWeights',
  purpose: 'weigh',
  summary: 'Derives weights from one comparison of each criterion with the most important.',
  description: `The full consistency method (Pamučar, Stević and Sremac 2018). \`B\` says how many times the most important criterion outweighs each
one, so it is 1 for that criterion and at least 1 for the others. The weights are in proportion to \`q = 1 / B\`.

The method is usually stated as a programme that minimises a deviation from consistency. With one comparison for each criterion,
these weights always bring it to 0, so it tests nothing. pyDecision's optimiser finds them to about 1e-5.

If you have compared each criterion with the next one instead, give each ratio less 1 to \`swaraWeights\` as a step.`,
  inputs: { bestToOthers, criteria: selection.criteria },
  parameters: {},
  outputs: {
    weights,
    importances,
  },
  example: { bestToOthers: { rent: 1, size: 1.6, commute: 2, light: 4 } },
  solve: fucomWeights,
});
