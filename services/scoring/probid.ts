import { probid, probidParameters } from '../../src/methods/scoring/probid.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized, weighted } from './ports.js';

export default defineService({
  name: 'probid',
  purpose: 'rank',
  summary: 'Ranks by the distances to a whole series of ideals, from the best values to the worst.',
  description: `Preference ranking on the basis of ideal-average distance (Wang, Rangaiah and Wang 2021). ${formulas.vector} With \`v = w · r\`
and n alternatives, the k-th ideal takes the k-th best value of every column, and \`S(k)\` is a row's Euclidean distance to it.
\`P\` sums \`S(k) / k\` over the first h ideals, and \`N\` sums \`S(k) / (n − k + 1)\` over the last ones. Higher is better.

- \`full\`: h is half of n, rounded up, and \`N\` starts at the h-th ideal. The score is \`N² / (N² + P²)\`, or 0.5 where both are 0,
  plus the row's distance to the column means.
- \`simplified\`: h is a quarter of n, rounded down but at least 1, and \`N\` takes the last h. The score is \`N / P\`, or 1 where both
  are 0. Among fewer than eight alternatives, one that is best on everything has \`P = 0\`, and is refused.

pymcdm and scikit-criteria give the same figures, though pymcdm's simplified form fails below four alternatives. MCDASupport
measures from unweighted rows, and for an even n starts \`N\` one ideal later; the paper's example, of 11, does not tell which is meant.`,
  inputs: weightedInputs,
  parameters: probidParameters,
  outputs: {
    ...scoresAndRanks('The performance score', 'higher'),
    normalized,
    weighted,
    averagePoint: step.byCriterion('The mean of each column of v.'),
    idealDistances: step.byAlternative('P, the overall distance to the better ideals.'),
    antiIdealDistances: step.byAlternative('N, the overall distance to the worse ideals.'),
    averageDistances: step.byAlternative('The distance to the average point.'),
  },
  example: offers,
  cost: 'quadratic',
  solve: probid,
});
