import { electre1, electre1Parameters } from '../../src/methods/outranking/electre/electre1.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { weightedInputs } from '../ports.js';
import { choiceOutputs, discordance } from './ports.js';
import { KERNEL, LEAD, PLAIN_CONCORDANCE, SCALED_DISCORDANCE } from './reference.js';
import { outrankingGraph } from './presentation.js';

export default defineService({
  name: 'electre1',
  purpose: 'choose',
  summary: 'Chooses a shortlist that outranks the rest by a weighted majority without a large setback.',
  idea: 'It compares the alternatives two by two, as in a vote: one outranks another if criteria of enough weight are on its side and none is strongly against it. It keeps a shortlist, the kernel, such that every other alternative is outranked by one on it.',
  description: `ELECTRE I (Roy 1968). ${LEAD} ${PLAIN_CONCORDANCE}
${SCALED_DISCORDANCE}

\`a\` outranks \`b\` when \`C ≥ concordanceThreshold\` and \`d ≤ discordanceThreshold\`, both within 1e-9. ${KERNEL}`,
  inputs: weightedInputs,
  parameters: electre1Parameters,
  outputs: { ...choiceOutputs, discordance },
  pictures: [outrankingGraph],
  example: { ...offers, parameters: { concordanceThreshold: 0.6, discordanceScale: 'range' } },
  cost: 'quadraticMemory',
  solve: electre1,
});
