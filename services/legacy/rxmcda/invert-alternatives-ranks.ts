import { invertRanks } from '../../../src/methods/common/ranking.js';
import { quote, refuse } from '../../../src/model/errors.js';
import { input } from '../../../src/engine/declare.js';
import { alternativesInput } from '../ports.js';
import { valuesOn } from '../values.js';
import { conceptOutput, flats, IN_BOTH } from './family.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'invertAlternativesRanks-RXMCDA',
  purpose: 'convert',
  summary: 'Turns a ranking upside down.',
  description: `Each rank is taken from the largest rank plus 1, so gaps and ties are mirrored. ${IN_BOTH}`,
  inputs: {
    alternatives: alternativesInput,
    alternativesValues: input('alternativesValues', 'The ranks: whole numbers, 1 or more.'),
  },
  outputs: { alternativesRanks: conceptOutput('alternativesValues', 'ranks', 'In the order of the input.') },
  example: { alternatives: flats, alternativesValues: { harbour: 1, centre: 2, park: 2, suburb: 4 } },
  solve(problem) {
    const ranks = valuesOn(problem, 'alternativesValues');
    for (const [id, rank] of ranks) {
      if (!Number.isInteger(rank) || rank < 1)
        refuse('alternativesValues', `the rank of ${quote(id)} is ${rank}; expected a whole number, 1 or more.`);
    }
    return { alternativesRanks: invertRanks(ranks) };
  },
});
