import { electre1s, electre1sParameters } from '../../src/methods/outranking/electre/electre1s.js';
import { defineService, selection, weightedTable } from '../../src/engine/declare.js';
import { offersWithThresholds } from './examples.js';
import { choiceOutputs, criteriaThresholds } from './ports.js';
import { AFFINE, KERNEL, LEAD, NOISE, THRESHOLDS } from './reference.js';
import { outrankingGraph } from './presentation.js';

export default defineService({
  name: 'electre1s',
  purpose: 'choose',
  summary: 'Chooses a shortlist from imprecise performances, with thresholds and vetoes.',
  description: `ELECTRE IS (Roy and Skalka). ${LEAD} The concordance \`C(a, b)\` is the weighted mean of a value that is 1 up
to \`D = q\` and falls linearly to 0 at \`D = p\`.

\`a\` outranks \`b\` when \`C\` reaches \`s\`, the \`concordanceThreshold\`, and no criterion has \`D > 0\` and \`D ≥ v − q · η\`. So a veto
tightens as the majority thins: \`η = (1 − C − w) / (1 − s − w)\`, kept from 0 to 1, and 0 where the divisor is not positive.
${THRESHOLDS} ${AFFINE} ${NOISE}

${KERNEL}`,
  inputs: { ...weightedTable, criteriaThresholds, ...selection },
  parameters: electre1sParameters,
  outputs: choiceOutputs,
  pictures: [outrankingGraph],
  example: offersWithThresholds,
  cost: 'quadraticMemory',
  solve: electre1s,
});
