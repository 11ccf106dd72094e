import {
  fuzzyBestWorstWeights,
  fuzzyBestWorstWeightsParameters,
} from '../../src/methods/fuzzy/fuzzy-best-worst-weights.js';
import { defineService, input, selection, summaryOutput } from '../../src/engine/declare.js';
import { fuzzyWeights, weightShapes, words } from './ports.js';
import bestWorstWeights from '../weighting/best-worst-weights.js';

export default defineService({
  name: 'fuzzyBestWorstWeights',
  purpose: 'weigh',
  summary: 'Derives fuzzy weights from comparisons, in words, with the best and the worst criterion.',
  description: `The fuzzy best–worst method (Guo and Zhao 2017). The comparisons are those of \`bestWorstWeights\`, as [triangles or words](../fuzzy.md) whose middle
is 1 or more. The best and the worst criterion compare with themselves as (1; 1; 1), and both lists must agree on the best over the worst.

The weights are triangles. The ratio of two is \`(l₁ / u₂; m₁ / m₂; u₁ / l₂)\`, and \`xi\` is the least bound that can be put on how far any corner of a ratio
lies from its comparison. Many weights reach it, so papers and programs agree on \`xi\` but seldom on the weights. We take those under which the
next largest deviation is least too, and so on, and put the middles halfway (by ratio) in any room that is left. Plain numbers thus give the weights of
\`bestWorstWeights\`. The triangles are scaled so that, defuzzified, they sum to 1.

\`consistencyRatio\` is \`xi\` over the paper's index \`(1 + 2u + √(1 + 8u)) / 2\`, for the upper corner \`u\` of the best over the worst: 8.04 for
\`absolutely important\`. That is larger than the crisp method's index, so the two ratios cannot be compared. The method takes at most 200 criteria.

pyDecision has the same indices, but minimises another expression with a local search. On the example, with four of its 50 restarts, it reports a deviation of 0.21,
which is less than any weights can reach; those that it returns deviate by 0.84.`,
  inputs: {
    bestToOthers: input(
      'criteriaValues',
      'By how much the best criterion outweighs each one: a number, a triangle or a word.',
    ),
    othersToWorst: input('criteriaValues', 'By how much each criterion outweighs the worst, likewise.'),
    words,
    criteria: selection.criteria,
  },
  parameters: fuzzyBestWorstWeightsParameters,
  outputs: {
    ...bestWorstWeights.outputs,
    summary: summaryOutput('xi, the largest deviation, and consistencyRatio.'),
    deviations: bestWorstWeights.outputs.deviations.with({
      description: "The largest deviation in each criterion's two comparisons.",
    }),
    fuzzyWeights,
  },
  example: {
    bestToOthers: { light: 'absolutely important', size: 'weakly important', rent: 'equally important' },
    othersToWorst: { light: 'equally important', size: 'fairly important', rent: 'absolutely important' },
  },
  pictures: [weightShapes],
  cost: 'open',
  solve: fuzzyBestWorstWeights,
});
