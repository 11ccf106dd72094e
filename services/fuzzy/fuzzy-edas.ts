import { fuzzyEdas } from '../../src/methods/fuzzy/fuzzy-edas.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { fuzzyInputs, NOTATION, vagueOffers, AS_GIVEN, readingSteps } from './ports.js';

export default defineService({
  name: 'fuzzyEdas',
  purpose: 'rank',
  summary: 'Ranks by the distances from the average, from words and triangles.',
  description: `Fuzzy EDAS (Keshavarz Ghorabaee et al. 2016), for triangles only. ${NOTATION} ${AS_GIVEN}

Let \`A\` be the mean of a column, and \`c\` the centroid; \`c(A)\` must be above 0. On a max criterion the positive distance is \`(x − A′) / c(A)\` and the
negative one \`(A − x′) / c(A)\`; on a min one they change places. A distance whose centroid is not above 1e-12 counts as 0. \`P\` and \`N\` are the centroids of their weighted
sums along a row, and the score is \`(P / max P + 1 − N / max N) / 2\`, in which 0/0 is 0. Higher is better. Plain numbers give the scores of \`edas\`.

pyfdm gives the same figures. So does JMcDM, unless a value lies exactly on the average, which it counts as a distance. pyDecision
instead averages three crisp runs, in which it divides the middle and the upper corners by each other's maximum.`,
  inputs: fuzzyInputs,
  parameters: {},
  outputs: {
    ...scoresAndRanks('The appraisal score', 'higher'),
    ...readingSteps,
    averagePoint: step.byCriterion('A, the mean of each column.'),
    positiveDistances: step.table('How far each value lies on the better side of the mean.'),
    negativeDistances: step.table('How far each value lies on the worse side of the mean.'),
    positiveSums: step.byAlternative('P, the centroid of the weighted positive distances.'),
    negativeSums: step.byAlternative('N, the centroid of the weighted negative distances.'),
  },
  example: vagueOffers,
  solve: fuzzyEdas,
});
