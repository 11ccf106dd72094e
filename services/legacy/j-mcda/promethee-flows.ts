import { positions } from '../../../src/methods/numerics/order.js';
import { netFlows, pairwiseFlows } from '../../../src/methods/outranking/promethee/flows.js';
import { checkpoints } from '../../../src/model/monitor.js';
import { parameter } from '../../../src/model/parameter.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { filtered, parameterInput } from '../ports.js';
import { relationInput } from '../relations.js';
import { alternatives, requireSeveral } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'PrometheeFlows-J-MCDA',
  purpose: 'rank',
  summary: 'Computes the positive, negative or net PROMETHEE flows from preference indices.',
  description: `\`POSITIVE\` is the sum of an alternative's row, \`NEGATIVE\` that of its column, and \`NET\` the first less the second, each divided
by \`n − 1\`. Higher is better, except for the negative flow. The matrix must be complete, and its diagonal counts. We refuse a
single alternative, since that divides by 0.`,
  legacy: { successor: 'promethee2' },
  inputs: {
    alternatives,
    preference: relationInput('preference', 'The preference index of all pairs.'),
    flow_type: parameterInput('flow_type', parameter.choice('The flow to compute.', ['POSITIVE', 'NEGATIVE', 'NET'])),
  },
  outputs: { flows: output('alternativesValues', 'The flow of each alternative, from the lowest to the highest.') },
  diviz: {
    inputs: ['alternatives', 'preference', 'flow_type'],
    forms: { flow_type: [{ position: 502, choices: ['POSITIVE', 'NEGATIVE', 'NET'] }] },
  },
  example: {
    preference: flats.relation([0, 0.6, 0.4], [0.2, 0, 0.4], [0.3, 0.6, 0]),
    flow_type: { flow_type: 'NET' },
  },
  async solve({ alternatives, preference, flow_type }, _, context) {
    const ids = filtered(preference.ids(), alternatives, 'preference');
    requireSeveral(ids, 'preference');
    const both = await pairwiseFlows(ids.length, (a, b) => preference.number(ids[a], ids[b]), checkpoints(context));
    const flows = { POSITIVE: both.positive, NEGATIVE: both.negative, NET: netFlows(both) }[flow_type];
    const order = positions(ids.length).sort((a, b) => flows[a] - flows[b]);
    return { flows: new Map(order.map((a) => [ids[a], flows[a]])) };
  },
});
