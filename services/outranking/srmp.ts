import { srmp } from '../../src/methods/outranking/srmp.js';
import {
  defineService,
  input,
  ports,
  ranksOutput,
  scoresOutput,
  selection,
  weightedTable,
  wholeNumbers,
} from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { step } from '../ports.js';

export default defineService({
  name: 'srmp',
  purpose: 'rank',
  summary: 'Ranks by comparing each alternative with reference profiles, one profile after another.',
  description: `Simple ranking with multiple reference profiles (Rolland 2013). The support of \`a\` at a profile \`p\` is
\`Σ w_j\` over the criteria on which \`a\` reaches \`p\`, with the weights divided by their sum. Two alternatives are held against
the profiles in \`lexicographicOrder\`; the larger support wins at the first profile that gives them different ones, and they
tie if there is no such profile. Supports within 1e-9 are the same.

The score numbers the classes of tied alternatives 1, 2, 3 … from the worst. Higher is better, and only the order has a meaning.
The profiles may come in any order, but must not cross. \`srmpInference\` learns all three parts of the model from examples.`,
  inputs: {
    ...weightedTable,
    profilesPerformanceTable: ports.profilesPerformanceTable,
    lexicographicOrder: input('alternativesValues', 'The turn of each profile, from 1, the first, to their number.'),
    ...selection,
  },
  parameters: {},
  outputs: {
    scores: scoresOutput('The class of ties, counted from 1, the worst; higher is better.').from(wholeNumbers),
    ranks: ranksOutput(),
    supports: step.table('The support of each alternative at each profile, in turn.').by('alternative', 'profile'),
  },
  example: {
    ...offers,
    profilesPerformanceTable: {
      columns: offers.performanceTable.columns,
      rows: { acceptable: [1100, 60, 40, 6], good: [900, 75, 20, 8] },
    },
    lexicographicOrder: { acceptable: 1, good: 2 },
  },
  solve: srmp,
});
