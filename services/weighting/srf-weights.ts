import { srfWeights, srfWeightsParameters } from '../../src/methods/weighting/srf-weights.js';
import { defineService, selection } from '../../src/engine/declare.js';
import { weightOrder, weights } from './ports.js';

export default defineService({
  name: 'srfWeights',
  purpose: 'weigh',
  summary: 'Derives weights from a ranking of cards, with blank cards for the wider gaps.',
  idea: 'The criteria are laid out as cards in their order of importance, with blank cards where the gap is wider. Each step up adds the same weight, so that the top card outweighs the bottom one by the stated ratio.',
  description: `The revised procedure of Simos (Figueira and Roy 2002). Criteria with the same place in \`weightOrder\` form a level. Only the
order counts there: a skipped number is no blank card. The least important level stands at position 1, and each next one a step
higher, and a further step for each blank card. With \`T\` the highest position, the weight at position \`t\` is in proportion to
\`1 + (ratio − 1)(t − 1) / (T − 1)\`. A single level has equal weights.

With \`decimals\`, all weights are rounded down, and the missing units go first to those that lost half a unit or more, the largest
relative loss first, and then to those for which rounding up is the least relative error. So the sum stays 1, and two criteria of
one level can differ by a unit.`,
  inputs: { weightOrder, criteria: selection.criteria },
  parameters: srfWeightsParameters,
  outputs: { weights },
  example: { weightOrder: { rent: 1, size: 2, commute: 2, light: 3 }, parameters: { ratio: 4, blankCards: [0, 1] } },
  solve: srfWeights,
});
