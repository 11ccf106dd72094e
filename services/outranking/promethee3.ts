import { promethee3, promethee3Parameters } from '../../src/methods/outranking/promethee/promethee3.js';
import { defineService, numbersIn, output, ranksOutput, scoresOutput } from '../../src/engine/declare.js';
import { offersWithFunctions } from './examples.js';
import { pairsOutput, prometheeInputs } from './ports.js';
import { AS_IN_PROMETHEE2 } from './reference.js';

export default defineService({
  name: 'promethee3',
  purpose: 'rank',
  summary: 'Ranks by intervals around the net flows, so that close alternatives tie.',
  idea: 'It compares the alternatives two by two on each criterion, and gives each a range of scores, which is wider where its results are uneven. One comes before another only if their ranges do not meet.',
  description: `PROMETHEE III (Brans, Mareschal and Vincke 1984). The score of \`a\` is the mean of \`π(a, b) − π(b, a)\` over all \`n\`
alternatives \`b\`, itself included, which is \`(n − 1) / n\` of its net flow. Higher is better. Its interval reaches \`alpha\` times the
standard deviation of those \`n\` numbers to each side.

\`a\` is preferred to \`b\` when its interval lies wholly above. Otherwise they are indifferent, and that is not transitive: two
alternatives may be indifferent and still differ in rank. ${AS_IN_PROMETHEE2}`,
  inputs: prometheeInputs,
  parameters: promethee3Parameters,
  outputs: {
    scores: scoresOutput('The middle of the interval; higher is better.'),
    lowerScores: output('alternativesValues', 'The lower end of the interval.'),
    upperScores: output('alternativesValues', 'The upper end of the interval.'),
    ranks: ranksOutput('1, and 1 more for each alternative that is preferred to it.'),
    preferences: pairsOutput('1 where the interval of the row lies above that of the column.'),
    indifferences: pairsOutput('1 where the two intervals meet.'),
  },
  pictures: [
    {
      name: 'intervals',
      title: 'Intervals of the net flows',
      outputs: ['scores', 'lowerScores', 'upperScores'],
      async draw({ scores, lowerScores, upperScores }) {
        const [lower, upper] = [lowerScores, upperScores].map(numbersIn);
        const rows = Array.from(numbersIn(scores) ?? [], ([id, value]) => ({
          id,
          value,
          lower: lower?.get(id) ?? value,
          upper: upper?.get(id) ?? value,
        }));
        return (await import('../../src/pictures/intervals.js')).scoreIntervals(rows);
      },
    },
  ],
  example: offersWithFunctions,
  cost: 'quadratic',
  solve: promethee3,
});
