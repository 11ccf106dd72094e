import { electre1v, electre1vParameters } from '../../src/methods/outranking/electre/electre1v.js';
import { defineService, selection, weightedTable } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { choiceOutputs, criteriaThresholds } from './ports.js';
import { AFFINE, KERNEL, LEAD, NOISE, PLAIN_CONCORDANCE } from './reference.js';
import { outrankingGraph } from './presentation.js';

export default defineService({
  name: 'electre1v',
  purpose: 'choose',
  summary: 'Chooses a shortlist that outranks the rest by a weighted majority without a veto.',
  description: `ELECTRE Iv, which MCDSS calls Electre I. ${LEAD} ${PLAIN_CONCORDANCE}
\`a\` outranks \`b\` when \`C ≥ concordanceThreshold\` and no criterion has \`D > 0\` and \`D ≥ v\`, its \`veto\` threshold. A criterion
of weight 0 keeps its veto, and the other thresholds play no part. ${AFFINE} ${NOISE}

${KERNEL}`,
  inputs: {
    ...weightedTable,
    criteriaThresholds: criteriaThresholds.with({ description: 'The veto threshold of the criteria that have one.' }),
    ...selection,
  },
  parameters: electre1vParameters,
  outputs: choiceOutputs,
  pictures: [outrankingGraph],
  example: {
    ...offers,
    criteriaThresholds: { rent: { veto: 400 }, commute: { veto: 25 } },
    parameters: { concordanceThreshold: 0.65 },
  },
  cost: 'quadraticMemory',
  solve: electre1v,
});
