import { cocoso, cocosoParameters } from '../../src/methods/scoring/cocoso.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized, powers, weighted, weightedSums } from './ports.js';

export default defineService({
  name: 'cocoso',
  purpose: 'rank',
  summary: 'Ranks by three appraisals of a weighted sum and a sum of powers.',
  description: `Combined compromise solution (Yazdani, Zarate, Zavadskas and Turskis 2019). ${formulas.minMax}
Along a row, \`S = Σ w r\` and \`P = Σ r^w\`. They give three appraisals:

- \`a = (S + P) / Σ(S + P)\`
- \`b = S / min S + P / min P\`
- \`c = (lambda · S + (1 − lambda) · P) / (lambda · max S + (1 − lambda) · max P)\`

The score is \`∛(a · b · c) + (a + b + c) / 3\`. Higher is better. An alternative that is worst on every criterion has
\`S = 0\`, which leaves \`b\` undefined: the problem is refused, and the message names the alternative to leave out.

JMcDM has the same formula, but divides by 0 in that case, and on a constant criterion.`,
  inputs: weightedInputs,
  parameters: cocosoParameters,
  outputs: {
    ...scoresAndRanks('The merged appraisal', 'higher'),
    normalized,
    weighted,
    powers,
    weightedSums,
    powerSums: step.byAlternative('P, the sum of each row of powers.'),
    shareAppraisals: step.byAlternative('a, the share in the total of S + P.'),
    relativeAppraisals: step.byAlternative('b, S and P as multiples of the lowest.'),
    balancedAppraisals: step.byAlternative('c, a blend of S and P as a share of the best possible.'),
  },
  instant: true,
  example: offers,
  solve: cocoso,
});
