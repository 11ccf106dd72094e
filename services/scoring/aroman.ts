import { aroman, aromanParameters } from '../../src/methods/scoring/aroman.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { normalized, weighted } from './ports.js';

export default defineService({
  name: 'aroman',
  purpose: 'rank',
  summary: 'Ranks by two weighted sums on a blend of two normalisations.',
  description: `Alternative ranking order method accounting for two-step normalisation (Bošković et al. 2023). Values must be above 0; a max
criterion may also hold 0, but not only 0. The min-max and the vector normalisation are blended:
\`r = (beta · minMax + (1 − beta) · vector) / 2\`. \`L\` sums \`v = w · r\` over the min criteria and \`A\` over the max ones. The score is
\`L^lambda + A^(1 − lambda)\`. Higher is better.

- \`directed\`, as in MCDASupport, turns a min criterion round: its min-max value is 1 at the lowest, and its vector value is that of \`1 / x\`.
- \`published\`, as in the paper and pymcdm, treats it like a max criterion. **A dearer alternative then scores better.** Use it
  only to reproduce a table; it draws a warning if there is a min criterion.`,
  inputs: weightedInputs,
  parameters: aromanParameters,
  outputs: {
    ...scoresAndRanks('The sum of both powers', 'higher'),
    minMaxNormalized: step.table('The min-max normalisation.'),
    vectorNormalized: step.table('The vector normalisation.'),
    normalized,
    weighted,
    maxUtilities: step.byAlternative('A, the sum of each row of v over the max criteria.'),
    minUtilities: step.byAlternative('L, the sum of each row of v over the min criteria.'),
  },
  example: offers,
  instant: true,
  solve: aroman,
});
