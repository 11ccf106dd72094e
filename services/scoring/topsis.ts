import { topsis, topsisParameters } from '../../src/methods/scoring/topsis.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { antiIdealDistances, antiIdealPoint, idealPoint, normalizationList, normalized, weighted } from './ports.js';

export default defineService({
  name: 'topsis',
  purpose: 'rank',
  summary: 'Ranks by closeness to the ideal point and distance from its opposite.',
  idea: 'It imagines an ideal alternative that has the best value on every criterion, and a worst one that has the worst. The nearer a real alternative is to the first, and the farther from the second, the higher it scores. Criteria count by their weights.',
  description: `TOPSIS (Hwang and Yoon 1981). The table is normalised to \`r\`, so that higher is better, and weighted: \`v = w · r\`.
\`D+\` and \`D−\` are the Euclidean distances from a row of \`v\` to the column maxima and to the column minima.
The score is \`D− / (D+ + D−)\`, or 0.5 where both are 0. Higher is better.

${normalizationList('vector', 'minMax', 'linear', 'sum')}

JMcDM, like many papers, keeps \`x / √Σx²\` on a min criterion and swaps the two points there. Its distances and scores are
those of \`vector\`, except that it has no answer for a column of zeros or where both distances are 0.`,
  inputs: weightedInputs,
  parameters: topsisParameters,
  outputs: {
    ...scoresAndRanks('Closeness to the ideal, from 0 to 1', 'higher'),
    normalized,
    weighted,
    idealPoint,
    antiIdealPoint,
    idealDistances: step.byAlternative('The Euclidean distance to the ideal point.'),
    antiIdealDistances,
  },
  instant: true,
  example: offers,
  solve: topsis,
});
