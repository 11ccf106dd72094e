import {
  checkDiscrimination,
  discriminationParameters,
  distil,
} from '../../../../src/methods/outranking/blocks/distillation.js';
import { fillPairs, stage } from '../../../../src/methods/outranking/blocks/progress.js';
import { checkpoints } from '../../../../src/model/monitor.js';
import { pictureOn, ranksOutput, valueBars } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { direction, electreStep, sortedById } from './family.js';

export default electreStep.service({
  name: 'ElectreDistillation-PUT',
  purpose: 'rank',
  summary: 'Orders alternatives by the downward or the upward distillation of ELECTRE III.',
  description: `The distillation of \`electre3\`, but for one sign: \`a\` already beats \`b\` when \`σ(a, b) = σ(b, a) + s(σ(a, b))\`. The classes
are numbered 1, 2, 3 … without gaps, and 1 is the best in both directions. The diagonal of \`credibility\` is not read.

The defaults are ours. We count numbers within 1e-9 as equal, and refuse an \`alpha\` and \`beta\` that make \`s\` negative, with
which a distillation need not end.`,
  legacy: { successor: 'electre3' },
  inputs: {
    alternatives: alternativesInput,
    credibility: relationInput('credibility', 'The credibility of each pair.'),
  },
  parameters: { direction, ...discriminationParameters },
  outputs: { ranking: ranksOutput('The number of the class of each alternative, sorted by id; 1 is best.') },
  pictures: [pictureOn('ranking', valueBars)],
  diviz: {
    versions: ['0.1.0', '0.2.0'],
    inputs: ['alternatives', 'credibility', 'method_parameters'],
    forms: {
      method_parameters: [
        { name: 'direction', choices: ['downwards', 'upwards'] },
        { name: 'alpha', type: 'real', default: '-0.15' },
        { name: 'beta', type: 'real', default: '0.3' },
      ],
    },
  },
  example: {
    alternatives: flats.alternatives,
    credibility: flats.credibility,
    method_parameters: { direction: 'downwards' },
  },
  cost: 'quadraticMemory',
  async solve({ alternatives: ids, credibility }, { direction, alpha, beta }, context) {
    const rule = { alpha, beta, inclusive: true };
    checkDiscrimination(rule);
    const n = ids.length;
    const checkpoint = checkpoints(context);
    const numbers = new Float64Array(n * n);
    await fillPairs(numbers, n, stage(checkpoint, 0, 0.5), (a, b) => credibility.degree(ids[a], ids[b]));
    const { descending, ascending } = await distil(numbers, n, rule, stage(checkpoint, 0.5, 1));
    return { ranking: sortedById(ids, direction === 'downwards' ? descending : ascending) };
  },
});
