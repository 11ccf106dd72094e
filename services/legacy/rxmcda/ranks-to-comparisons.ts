import { parameter } from '../../../src/model/parameter.js';
import { input } from '../../../src/engine/declare.js';
import { alternativesInput } from '../ports.js';
import { valuesOn } from '../values.js';
import { conceptOutput, flats, IN_BOTH } from './family.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'convertAlternativesRanksToAlternativesComparisons-RXMCDA',
  purpose: 'convert',
  summary: 'Turns ranks into a chain of pairs, each alternative with the next.',
  description: `The alternatives are sorted by rising rank, and each is paired with the one after it. Every pair has \`separationThreshold\` as its
value. **A tie is lost**: equal ranks keep their order in the input, and their pair looks like any other. ${IN_BOTH}`,
  legacy: { parametersPort: 'separationThreshold', parametersRequired: true },
  inputs: {
    alternatives: alternativesInput,
    alternativesRanks: input('alternativesValues', 'The ranks, 1 being the best.'),
  },
  parameters: { separationThreshold: parameter.real('The value of every pair.') },
  outputs: { alternativesOrder: conceptOutput('alternativesMatrix', 'alternativesOrder', 'The chain, from the best.') },
  diviz: {
    forms: { separationThreshold: [{ name: 'separationThreshold', type: 'integer', position: 302 }] },
    fileByDefault: ['separationThreshold'],
  },
  example: {
    alternatives: flats,
    alternativesRanks: { harbour: 1, centre: 4, park: 3, suburb: 2 },
    separationThreshold: { separationThreshold: 0.01 },
  },
  solve(problem, { separationThreshold: value }) {
    const order = [...valuesOn(problem, 'alternativesRanks')].sort(([, a], [, b]) => a - b).map(([id]) => id);
    return { alternativesOrder: order.slice(1).map((column, k) => ({ row: order[k], column, value })) };
  },
});
