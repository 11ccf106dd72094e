import { fuzzyDematel, fuzzyDematelParameters } from '../../src/methods/fuzzy/fuzzy-dematel.js';
import { defineService, input, output, selection } from '../../src/engine/declare.js';
import { words } from './ports.js';
import dematel from '../weighting/dematel.js';

export default defineService({
  name: 'fuzzyDematel',
  purpose: 'weigh',
  summary: 'Traces direct and indirect influences among criteria from judgements in words, and weighs them.',
  description: `\`dematel\` for influences that are [fuzzy numbers or words](../fuzzy.md). An absent entry is 0, and so is the built-in \`none\` on the diagonal.
\`variant\` says how the total influences \`T\` come about; from there on, all is as in \`dematel\`.

- \`corners\` (Lin and Wu 2008). Each corner has its own matrix. All are divided by the \`s\` of the last, and each gives a corner of the fuzzy total
  by \`N (I − N)⁻¹\`. \`defuzzification\` then gives \`T\`.
- \`cfcs\`, for triangles only. An entry, divided by the greatest corner \`H\` of the matrix, is \`(l, m, u)\`. With \`L = m / (1 + m − l)\` and
  \`R = u / (1 + u − m)\`, it is replaced by the plain number \`H (L (1 − L) + R²) / (1 − L + R)\` before anything else is done.

pyDecision has \`cfcs\`. It takes \`H\` from one row and applies it to a column, so it agrees only where that makes no difference. Its
weights are the shares of \`received\`, and so not ours.`,
  inputs: {
    influences: input(
      'criteriaMatrix',
      'The direct influence of the row on the column: a number, a fuzzy number or a word.',
    ),
    words,
    criteria: selection.criteria,
  },
  parameters: fuzzyDematelParameters,
  outputs: {
    ...dematel.outputs,
    fuzzyTotalInfluences: output('criteriaMatrix', 'Under corners, T as fuzzy numbers.').optional(),
  },
  example: {
    influences: {
      columns: ['training', 'quality', 'sales'],
      rows: { training: [null, 'very high', 'low'], quality: ['very low', null, 'high'], sales: ['low', 'none', null] },
    },
  },
  cost: 'quadratic',
  solve: fuzzyDematel,
});
