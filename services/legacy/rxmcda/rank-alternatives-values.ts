import { invertRanks, rank } from '../../../src/methods/common/ranking.js';
import { parameter } from '../../../src/model/parameter.js';
import { input } from '../../../src/engine/declare.js';
import { alternativesInput } from '../ports.js';
import { valuesOn } from '../values.js';
import { conceptOutput, flats, IN_BOTH } from './family.js';
import { rxmcda } from './provider.js';
import { items } from '../diviz.js';

export default rxmcda.service({
  name: 'rankAlternativesValues-RXMCDA',
  purpose: 'rank',
  summary: 'Turns values into ranks, by default with the lowest value first.',
  description: `The rank is 1 plus the number of smaller values, compared exactly. So **the lowest value comes first**: for scores, set
\`maxMin\` to \`max\`. That inverts the ranks, and a tie then shares its last place: 3, 7, 7, 8 rank as 1, 2, 2, 4, or as 4, 3, 3, 1.
${IN_BOTH} Our own ranking services return \`ranks\` beside their scores, and need no such step.`,
  legacy: { parametersPort: 'maxMin' },
  inputs: {
    alternatives: alternativesInput,
    overallValues: input('alternativesValues', 'A number for each alternative.'),
  },
  parameters: { maxMin: parameter.choice('Which end of the values comes first.', ['min', 'max']).default('min') },
  outputs: {
    alternativesRanks: conceptOutput('alternativesValues', 'alternativesRanks', 'In the order of `overallValues`.'),
  },
  diviz: [
    {
      versions: ['1.1'],
      outputs: { 'alternativesRanks-output': 'alternativesRanks' },
      forms: { maxMin: [{ name: 'maxMin', position: 302, choices: items('min', 'max') }] },
    },
    { outputs: { 'alternativesRanks-output': 'alternativesRanks' } },
  ],
  example: {
    alternatives: flats,
    overallValues: { harbour: 0.61, centre: 0.56, park: 0.49, suburb: 0.44 },
    maxMin: { maxMin: 'max' },
  },
  solve(problem, { maxMin }) {
    const ranks = rank(valuesOn(problem, 'overallValues'), 'lower', 0);
    return { alternativesRanks: maxMin === 'max' ? invertRanks(ranks) : ranks };
  },
});
