import { wisp, wispParameters } from '../../src/methods/scoring/wisp.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { benefits, costs, normalized, weighted } from './ports.js';

export default defineService({
  name: 'wisp',
  purpose: 'rank',
  summary: 'Ranks by four blends of the weighted sum and the weighted product.',
  description: `The simple integrated weighted sum-product method (Stanujkic et al. 2021). Values must be above 0, and the weights are always divided by
their sum. On every criterion \`r = x / max x\` and \`v = w · r\`. A row of \`v\` has the sum \`P\` and the product \`P′\` over the max criteria,
and \`M\` and \`M′\` over the min ones. The four utilities are \`1 + P − M\`, \`1 + P′ − M′\`, \`1 + P / M\` and \`1 + P′ / M′\`. Where a side has no
criterion, its product is 1, and its sum is 0 in the difference and 1 in the ratio.

Each utility is divided by its largest value, or is 1 for all if that is 0. The score is the mean of the four, or under
\`simplified\` of the first and the last. Higher is better.

pyDecision and RMCDA give the same figures. MCDASupport's full form counts the first utility twice.`,
  inputs: weightedInputs,
  parameters: wispParameters,
  outputs: {
    ...scoresAndRanks('The overall utility, at most 1', 'higher'),
    normalized,
    weighted,
    benefits,
    costs,
    benefitProducts: step.byAlternative('P′, the product of each row of v over the max criteria.'),
    costProducts: step.byAlternative('M′, the product of each row of v over the min criteria.'),
    utilities: step
      .table('The utilities that enter the score, each divided by its largest value.')
      .by('alternative', 'utility'),
  },
  example: offers,
  instant: true,
  solve: wisp,
});
