import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { copras } from '../../src/methods/scoring/copras.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { benefits, costs, normalized, weighted } from './ports.js';

export default defineService({
  name: 'copras',
  purpose: 'rank',
  summary: 'Ranks by benefits plus a term that falls as costs rise.',
  description: `Complex proportional assessment (Zavadskas and Kaklauskas 1996).
On every criterion \`r = x / Σx\` and \`v = w · r\`. Values must be above 0; a max criterion
may also hold 0, but not only 0. \`P\` is the sum of a row of \`v\` over the max criteria, and \`M\` over the min ones.
The significance is \`Q = P + ΣM / (M · Σ(1 / M))\`, and the score is \`Q / max Q\`. Higher is better.
Without a min criterion, \`Q = P\`.

JMcDM has the same formula, but gives NaN without a min criterion.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The degree of utility, from 0 to 1', 'higher'),
    normalized,
    weighted,
    benefits,
    costs,
    significances: step.byAlternative('Q, the relative significance.'),
  },
  instant: true,
  example: offers,
  solve: copras,
});
