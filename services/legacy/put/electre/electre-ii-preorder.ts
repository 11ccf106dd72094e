import { numbersFor } from '../../../../src/methods/common/problem.js';
import type { Holds } from '../../../../src/methods/common/relations.js';
import { classNumbers } from '../../../../src/methods/numerics/order.js';
import { fromBest } from '../../../../src/methods/outranking/blocks/distillation.js';
import { drawClasses } from '../../../../src/methods/outranking/electre/electre2.js';
import { checkpoints } from '../../../../src/model/monitor.js';
import { input, ranksOutput } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { direction, electreStep, sortedById } from './family.js';

export default electreStep.service({
  name: 'ElectreIIPreorder-PUT',
  purpose: 'rank',
  summary: 'Orders alternatives by a crisp outranking, from the best or from the worst, as in ELECTRE II.',
  description: `\`a\` beats \`b\` when \`(a, b)\` is listed and \`(b, a)\` is not. \`downwards\` draws those whom nobody left beats, again and again;
\`upwards\` those who beat nobody left. With \`preorder\`, this only breaks its ties: order by the strong outranking first, and then by the
weak one within that answer. The classes are numbered 1, 2, 3 … from the best, in both directions.`,
  legacy: {
    successor: 'electre2',
    parametersRequired: false,
    differences: 'The original never ended on a cycle; we give its members one class. We close any gaps in `preorder`.',
  },
  inputs: {
    alternatives: alternativesInput,
    outranking: relationInput('outranking', 'The outrankings that hold.'),
    preorder: input(
      'alternativesValues',
      'An order to refine: a number for each alternative, the lowest best.',
    ).optional(),
  },
  parameters: { direction },
  outputs: { ranking: ranksOutput('The number of the class of each alternative, sorted by id; 1 is best.') },
  diviz: {
    versions: ['0.2.0'],
    inputs: ['alternatives', 'outranking', 'preorder', 'method_parameters'],
    forms: { method_parameters: [{ name: 'direction', choices: ['downwards', 'upwards'] }] },
  },
  example: { alternatives: flats.alternatives, outranking: flats.relation([1, 1, 1], [null, 1, null], [null, 1, 1]) },
  cost: 'quadraticMemory',
  async solve({ alternatives: ids, outranking, preorder }, { direction }, context) {
    const groups = preorder ? numbersFor(ids, preorder, 'preorder', 'class number') : new Float64Array(ids.length);
    const beats: Holds = (a, b) =>
      groups[a] === groups[b] && outranking.lists(ids[a], ids[b]) && !outranking.lists(ids[b], ids[a]);
    const draw = (holds: Holds): Promise<Float64Array> => drawClasses(ids.length, holds, holds, checkpoints(context));
    const within = direction === 'downwards' ? await draw(beats) : fromBest(await draw((a, b) => beats(b, a)));
    const classes = classNumbers(ids.length, (a, b) => groups[a] - groups[b] || within[a] - within[b]);
    return { ranking: sortedById(ids, classes), messages: outranking.zeroWarnings() };
  },
});
