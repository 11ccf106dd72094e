import { tabulate } from '../../../../src/methods/common/relations.js';
import { mean } from '../../../../src/methods/numerics/statistics.js';
import { parameter } from '../../../../src/model/parameter.js';
import { Vector } from '../../../../src/model/vector.js';
import { input, output } from '../../../../src/engine/declare.js';
import { relationInput } from '../../relations.js';
import { amountsFor } from '../../values.js';
import { dematelStep, example, factors } from './family.js';

export default dematelStep.service({
  name: 'DEMATEL_relation-PUT',
  purpose: 'analyse',
  summary: 'The second step of DEMATEL: prominence, relation, and the influences that matter.',
  description: `The two effects are taken as given, not from the matrix. An influence matters if it is at least \`alpha\`, to within 1e-12;
\`dematel\` wants it above. The outputs are sorted by id.`,
  legacy: {
    parametersPort: 'alpha',
    differences:
      'With no influence left, the answer in XMCDA 3 is a root with no child; the original wrote an invalid matrix.',
  },
  inputs: {
    alternatives: factors,
    total_influence: relationInput('total_influence', 'The total influence, for all pairs.'),
    out_effect: input('alternativesValues', 'The influence that each factor gives, 0 or more.'),
    in_effect: input('alternativesValues', 'The influence that it receives, 0 or more.'),
  },
  parameters: {
    alpha: parameter.real('The least influence that is kept; by default the mean of all.', { minimum: 0 }).optional(),
  },
  outputs: {
    relationship: output('alternativesMatrix', 'The entries of total_influence that reach alpha.').pairwise(),
    prominence: output('alternativesValues', 'out_effect plus in_effect.'),
    relation: output('alternativesValues', 'out_effect less in_effect; a cause is above 0.'),
  },
  diviz: {
    inputs: ['alternatives', 'total_influence', 'out_effect', 'in_effect', 'alpha'],
    outputs: ['prominence', 'relation', 'relationship', 'messages'],
    forms: { alpha: [{ name: 'alpha', type: 'real' }] },
  },
  example: {
    alternatives: example,
    total_influence: {
      columns: example,
      rows: { price: [0.1, 0.2, 0.4], quality: [0.6, 0.1, 0.8], trust: [0.2, 0, 0.1] },
    },
    out_effect: { price: 0.7, quality: 1.5, trust: 0.3 },
    in_effect: { price: 0.9, quality: 0.3, trust: 1.3 },
  },
  cost: 'quadraticMemory',
  solve({ alternatives: ids, total_influence, ...effects }, settings) {
    const n = ids.length;
    const [given, received] = (['out_effect', 'in_effect'] as const).map((port) =>
      amountsFor(ids, effects[port], port),
    );
    const total = tabulate(n, n, (a, b) => total_influence.number(ids[a], ids[b]));
    const { alpha = mean(total) } = settings;
    const pairs = ids.flatMap((row, a) => ids.map((column, b) => ({ row, column, value: total[a * n + b] })));
    return {
      relationship: pairs.filter(({ value }) => value >= alpha - 1e-12),
      prominence: new Vector(
        ids,
        given.map((x, a) => x + received[a]),
      ),
      relation: new Vector(
        ids,
        given.map((x, a) => x - received[a]),
      ),
    };
  },
});
