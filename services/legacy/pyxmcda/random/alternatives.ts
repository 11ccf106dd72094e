import { output } from '../../../../src/engine/declare.js';
import { pyxmcda } from '../provider.js';
import { countInput, IDS, idsFrom, namesInput, prefixInput } from './family.js';

export default pyxmcda.service({
  name: 'randomAlternatives-PyXMCDA',
  purpose: 'convert',
  summary: 'Makes a list of alternatives.',
  description: `${IDS} Nothing is random.`,
  legacy: { differences: 'An empty or repeated name is refused.' },
  inputs: {
    nbAlternatives: countInput('nbAlternatives'),
    alternativesPrefix: prefixInput('alternativesPrefix', 'a'),
    alternativesNames: namesInput('The ids'),
  },
  outputs: { alternatives: output('alternatives', 'The alternatives, all active.') },
  diviz: {
    forms: {
      nbAlternatives: [{ name: 'nbAlternatives', type: 'integer', position: 302, default: '2' }],
      alternativesPrefix: [{ name: 'alternativesPrefix', position: 402, default: 'a' }],
    },
  },
  example: { nbAlternatives: { nbAlternatives: 4 } },
  cost: 'open',
  solve({ nbAlternatives: count, alternativesPrefix: prefix = 'a', alternativesNames: names }, _, { limits }) {
    return {
      alternatives: idsFrom({ names, count, prefix }, 'Alternatives', limits).map((id) => ({ id, active: true })),
    };
  },
});
