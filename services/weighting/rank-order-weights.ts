import { rankOrderWeights, rankOrderWeightsParameters } from '../../src/methods/weighting/rank-order-weights.js';
import { defineService, selection } from '../../src/engine/declare.js';
import { weightOrder, weights } from './ports.js';

export default defineService({
  name: 'rankOrderWeights',
  purpose: 'weigh',
  summary: 'Derives weights from the order of the criteria alone.',
  description: `Surrogate weights (Stillwell, Seaver and Edwards 1981; Barron and Barrett 1996). Of \`m\` criteria, the one in position \`r\`
has a weight in proportion to:

| \`method\` | share |
| --- | --- |
| \`centroid\` | the sum of \`1 / k\` for \`k\` from \`r\` to \`m\` |
| \`sum\` | \`(m + 1 − r) ^ exponent\` |
| \`reciprocal\` | \`1 / r\` |
| \`equal\` | 1 |

Only the order of the places counts, and tied criteria split the shares of their positions evenly. \`centroid\` is the mean of all the
weights that respect the order; \`rankAcceptability\` draws from all of those instead.`,
  inputs: { weightOrder, criteria: selection.criteria },
  parameters: rankOrderWeightsParameters,
  outputs: { weights },
  example: { weightOrder: { rent: 1, size: 2, commute: 3, light: 4 } },
  solve: rankOrderWeights,
});
