import { electre2, electre2Parameters } from '../../src/methods/outranking/electre/electre2.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { weightedInputs } from '../ports.js';
import { concordance, discordance, pairsOutput, partialRankingOutputs } from './ports.js';
import { LEAD, PLAIN_CONCORDANCE, SCALED_DISCORDANCE, TWO_ORDERS } from './reference.js';
import { hasseDiagram } from './presentation.js';

export default defineService({
  name: 'electre2',
  purpose: 'rank',
  summary: 'Ranks by a strong and a weak outranking, and shows which alternatives are incomparable.',
  description: `ELECTRE II (Roy and Bertier 1971). ${LEAD} ${PLAIN_CONCORDANCE}
${SCALED_DISCORDANCE}

\`a\` outranks \`b\` weakly when \`C(a, b) ≥ C(b, a)\`, \`C ≥ concordanceLow\` and \`d ≤ discordanceHigh\`. It does so strongly when, besides,
\`C ≥ concordanceHigh\`, or \`C ≥ concordanceMedium\` and \`d ≤ discordanceLow\`. Indices within 1e-9 are equal.

The descending order takes, from the alternatives that are left, those that no other outranks strongly; those that none
of these outranks weakly are the next class. A cycle counts as one alternative. The ascending order does the same from the
worst, with the arcs reversed. ${TWO_ORDERS}`,
  inputs: weightedInputs,
  parameters: electre2Parameters,
  outputs: {
    ...partialRankingOutputs,
    concordance,
    discordance,
    strongOutranking: pairsOutput('1 where the row outranks the column strongly.'),
    weakOutranking: pairsOutput('1 where the row outranks the column, weakly or strongly.'),
  },
  pictures: [hasseDiagram],
  example: { ...offers, parameters: { discordanceScale: 'range', discordanceHigh: 0.7 } },
  cost: 'quadraticMemory',
  solve: electre2,
});
