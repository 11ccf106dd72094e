import { promethee1 } from '../../src/methods/outranking/promethee/promethee.js';
import { defineService } from '../../src/engine/declare.js';
import { offersWithFunctions } from './examples.js';
import { promethee1Outputs, prometheeInputs } from './ports.js';
import { FLOWS } from './reference.js';
import { gaiaPlane, hasseDiagram, whoIsUnbeaten } from './presentation.js';

export default defineService({
  name: 'promethee1',
  purpose: 'rank',
  summary: 'Ranks in part, where the positive and the negative preference flows agree.',
  idea: 'It compares the alternatives two by two on each criterion. One comes before another if it wins at least as much in these comparisons and loses no more; otherwise the two are left unordered.',
  description: `PROMETHEE I (Brans and Vincke 1985). \`a\` is preferred to \`b\` when neither of its flows is worse and one is better, and
indifferent when both are equal. Where the two flows disagree, the pair is incomparable. \`promethee2\` gives a complete order.

${FLOWS}`,
  inputs: prometheeInputs,
  parameters: {},
  outputs: promethee1Outputs,
  finding: whoIsUnbeaten,
  pictures: [hasseDiagram, gaiaPlane],
  example: offersWithFunctions,
  cost: 'quadratic',
  solve: promethee1,
});
