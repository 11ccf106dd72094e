import { kernelOf, withoutWeakestArcs } from '../../../../src/methods/outranking/blocks/kernel.js';
import type { Holds } from '../../../../src/methods/common/relations.js';
import { parameter } from '../../../../src/model/parameter.js';
import { output } from '../../../../src/engine/declare.js';
import { alternativesInput, refuseMissing } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { electreStep } from './family.js';
import * as flats from '../../examples.js';

export default electreStep.service({
  name: 'ElectreIsFindKernel-PUT',
  purpose: 'choose',
  summary: 'Finds the kernel of an outranking relation.',
  description: `No member of the kernel outranks another, and every other alternative is outranked by a member. Every pair listed in
\`outranking\` is an arc, whatever its value. Cycles are removed first. \`aggregate\` makes one node of the alternatives that reach
each other. \`cut_weakest\` deletes the least credible arc on any cycle until none is left, and among equals the last in row order.`,
  legacy: {
    successor: 'electre1s',
    differences: 'The original cut the cycles in no fixed order, so its answer may be another.',
  },
  inputs: {
    alternatives: alternativesInput,
    outranking: relationInput('outranking', 'The outrankings that hold.'),
    credibility: relationInput('credibility', 'The credibility of each outranking. Needed for cut_weakest.').optional(),
  },
  parameters: {
    eliminate_cycles_method: parameter
      .choice('How cycles are removed.', ['aggregate', 'cut_weakest'])
      .default('aggregate'),
  },
  outputs: { kernel: output('alternativesSets', 'One set, in the order of the alternatives.') },
  diviz: [
    {
      versions: ['0.2.0', '0.3'],
      inputs: ['alternatives', 'credibility', 'outranking', 'method_parameters'],
      forms: { method_parameters: [{ name: 'eliminate_cycles_method', choices: ['aggregate', 'cut_weakest'] }] },
    },
    {
      versions: ['0.1.0'],
      inputs: ['alternatives', 'outranking', 'method_parameters'],
      forms: {
        method_parameters: [
          { name: 'cut_threshold', type: 'real', default: '1.0' },
          { name: 'eliminate_cycles_method', choices: ['aggregate', 'cut_weakest'] },
        ],
      },
    },
  ],
  example: {
    alternatives: flats.alternatives,
    outranking: flats.relation([1, 1, 1], [null, 1, null], [null, null, 1]),
    method_parameters: { eliminate_cycles_method: 'aggregate' },
  },
  cost: 'quadraticMemory',
  solve({ alternatives: ids, outranking, credibility }, settings) {
    let arcs: Holds = (a, b) => outranking.find(ids[a], ids[b]) !== undefined;
    if (settings.eliminate_cycles_method === 'cut_weakest') {
      if (!credibility) refuseMissing('credibility', 'cut_weakest');
      arcs = withoutWeakestArcs(ids.length, arcs, (a, b) => credibility.number(ids[a], ids[b]));
    }
    const members = kernelOf(ids.length, arcs, 'merge').members.map((a) => ids[a]);
    return { kernel: [{ concept: 'kernel', members }], messages: outranking.zeroWarnings() };
  },
});
