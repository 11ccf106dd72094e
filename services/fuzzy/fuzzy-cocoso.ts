import { fuzzyCocoso, fuzzyCocosoParameters } from '../../src/methods/fuzzy/fuzzy-cocoso.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { fuzzyInputs, NOTATION, vagueOffers, MIN_MAX, UP_TO_ONE, weightedSteps } from './ports.js';

export default defineService({
  name: 'fuzzyCocoso',
  purpose: 'rank',
  summary: 'Ranks by three appraisals of a weighted sum and a sum of powers, from words and triangles.',
  description: `Fuzzy CoCoSo (Ulutaş et al. 2021), for triangles only. ${NOTATION} ${UP_TO_ONE}

With \`lo\` and \`hi\` the least and the greatest corner of a column, ${MIN_MAX} Along a row, \`S = Σ w · r\` and \`P = Σ r^w′\`, with \`0^0 = 1\`.
The three appraisals are the centroids of \`(S + P) / (Σ(S + P))′\`, of \`S / lo(S) + P / lo(P)\`, and of
\`(lambda · S + (1 − lambda) · P) / (lambda · hi(S) + (1 − lambda) · hi(P))\`. The score is their geometric plus their arithmetic mean.
Higher is better. An alternative whose \`S\` starts at 0 is refused.

JMcDM gives the same figures. pyfdm takes a third of the product where the cube root is meant, and agrees once that is mended. Some
studies raise \`r\` to \`w\` and not to \`w′\`, and find a larger first corner of \`P\`.`,
  inputs: fuzzyInputs,
  parameters: fuzzyCocosoParameters,
  outputs: {
    ...scoresAndRanks('The merged appraisal', 'higher'),
    ...weightedSteps,
    powers: step.table('Each normalised value to the power of its reversed weight.'),
    weightedSums: step.byAlternative('S, the sum of each row of v.'),
    powerSums: step.byAlternative('P, the sum of each row of powers.'),
    shareAppraisals: step.byAlternative('The share of S + P in the total of all alternatives.'),
    relativeAppraisals: step.byAlternative('S and P, each over its least corner.'),
    balancedAppraisals: step.byAlternative('The blend of S and P, over that of their greatest corners.'),
  },
  example: vagueOffers,
  solve: fuzzyCocoso,
});
