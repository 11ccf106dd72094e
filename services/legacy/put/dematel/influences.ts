import { totalInfluenceOf } from '../../../../src/methods/weighting/dematel.js';
import { matrixOf, square } from '../../../../src/methods/weighting/square.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { Vector } from '../../../../src/model/vector.js';
import { output } from '../../../../src/engine/declare.js';
import { relationInput } from '../../relations.js';
import { dematelStep, example, factors } from './family.js';

const PORT = 'alternatives_influence';

export default dematelStep.service({
  name: 'DEMATEL_influences-PUT',
  purpose: 'analyse',
  summary: 'The first step of DEMATEL: the total influence of each factor on each.',
  description: `\`N\` is the matrix divided by its largest sum of a row or a column, and the total influence is \`N (I − N)⁻¹\`. Unlike in
\`dematel\`, a factor may influence itself. The outputs are sorted by id.`,
  legacy: { differences: 'An absent entry is 0.' },
  inputs: {
    alternatives: factors,
    [PORT]: relationInput(PORT, 'The direct influence of the first on the second, 0 or more.').with({
      role: 'influences',
    }),
  },
  outputs: {
    total_influence: output('alternativesMatrix', 'Direct and indirect, for all pairs.').pairwise(),
    out_effect: output('alternativesValues', 'The sums of its rows.'),
    in_effect: output('alternativesValues', 'The sums of its columns.'),
  },
  diviz: { inputs: ['alternatives', PORT], outputs: ['out_effect', 'in_effect', 'total_influence', 'messages'] },
  example: {
    alternatives: example,
    [PORT]: { columns: example, rows: { price: [0, 1, 2], quality: [3, 0, 4], trust: [1, 0, 0] } },
  },
  cost: 'quadraticMemory',
  solve({ alternatives: ids, [PORT]: influences }) {
    const direct = square(ids.length, PORT, (a, b) => {
      const pair = influences.find(ids[a], ids[b]);
      const x = pair && pair.value !== null ? influences.number(ids[a], ids[b]) : 0;
      return x >= 0
        ? x
        : refuse(PORT, `the influence of ${quote(ids[a])} on ${quote(ids[b])} is ${x}; expected 0 or more.`);
    });
    const { total, given, received } = totalInfluenceOf(direct, ids, 'rowsAndColumns');
    return {
      total_influence: matrixOf(ids, (a, b) => total[a][b]),
      out_effect: new Vector(ids, given),
      in_effect: new Vector(ids, received),
    };
  },
});
