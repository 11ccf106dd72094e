import { topsis, topsisParameters } from '../../src/methods/scoring/topsis.js';
import { defineService, output, ranksOutput, selection, weightedTable } from '../../src/service/declare.js';
import { offers } from '../examples.js';

export default defineService({
  name: 'topsis',
  purpose: 'rank',
  summary: 'Ranks by closeness to the ideal point and distance from its opposite.',
  description: `TOPSIS (Hwang and Yoon 1981). The table is normalised to \`r\`, so that higher is better, and weighted: \`v = w · r\`.
\`D+\` and \`D−\` are the Euclidean distances from a row of \`v\` to the column maxima and to the column minima.
The score is \`D− / (D+ + D−)\`, or 0.5 where both are 0. Higher is better.

Under \`vector\`, a min criterion is shown as \`1 − x / √Σx²\`. Tables that keep \`x / √Σx²\` and swap the two points give
the same distances and scores.`,
  inputs: { ...weightedTable, ...selection },
  parameters: topsisParameters,
  outputs: {
    scores: output('alternativesValues', 'Closeness to the ideal, from 0 to 1; higher is better.'),
    ranks: ranksOutput(),
    normalized: output('performanceTable', 'The normalised table r.').step(),
    weighted: output('performanceTable', 'The weighted table v.').step(),
    idealPoint: output('criteriaValues', 'The best value of each column of v.').step(),
    antiIdealPoint: output('criteriaValues', 'The worst value of each column of v.').step(),
    idealDistances: output('alternativesValues', 'D+, the distance to the ideal point.').step(),
    antiIdealDistances: output('alternativesValues', 'D−, the distance to the anti-ideal point.').step(),
  },
  example: offers,
  solve: topsis,
});
