import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { edas } from '../../src/methods/scoring/edas.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';

export default defineService({
  name: 'edas',
  purpose: 'rank',
  summary: 'Ranks by distances above and below the average alternative.',
  description: `Evaluation based on distance from average solution (Keshavarz Ghorabaee, Zavadskas, Olfat and Turskis 2015). A value's
distance is \`(x − mean) / mean\`, with the sign turned on a min criterion. \`P\` is the weighted sum of a row's positive
distances, and \`N\` that of the sizes of its negative ones. The score is \`(P / max P + 1 − N / max N) / 2\`, where 0/0 counts
as 0. Higher is better.

Values may be negative, but each column's mean must be above 0, and by more than the rounding of its values. A constant
criterion adds nothing.

JMcDM has the same formula, but accepts a negative mean, which turns the criterion round.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The appraisal score, from 0 to 1', 'higher'),
    averagePoint: step.byCriterion('The mean of each column.'),
    positiveDistances: step.table('How much better than the mean, as a share of it.'),
    negativeDistances: step.table('How much worse than the mean, as a share of it.'),
    positiveSums: step.byAlternative('P, the weighted sum of the positive distances.'),
    negativeSums: step.byAlternative('N, the weighted sum of the negative distances.'),
  },
  instant: true,
  example: offers,
  solve: edas,
});
