import { intersectionOf, layersOf, medianOrderOf } from '../../../../src/methods/outranking/blocks/intersection.js';
import { numbersFor } from '../../../../src/methods/common/problem.js';
import { withLazy } from '../../../../src/model/lazy.js';
import { input, output, pictureOn, ranksOutput, valueBars } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { Comparison, sortedPairs } from '../../relations.js';
import { sortedById } from './family.js';
import { put } from '../provider.js';

export default put.service({
  name: 'ElectreDistillationRank-PUT',
  purpose: 'rank',
  summary: 'Combines the downward and the upward distillation into a partial order and two rankings.',
  description: `\`intersection\` lists \`(a, b)\` when \`a\` is behind \`b\` in neither distillation, so a tie gives both pairs. \`rank\` is 1 for those
to whom nobody is strictly preferred there, 2 for such among the rest, and so on. \`median\` breaks the ties of \`rank\` by the sum
of the two class numbers. Both count without gaps, and may differ from \`ranks\` of \`electre3\`, which goes by that sum alone.`,
  legacy: { successor: 'electre3' },
  inputs: {
    alternatives: alternativesInput,
    downwards: input('alternativesValues', 'The classes of the downward distillation; 1 is best.'),
    upwards: input('alternativesValues', 'The classes of the upward distillation; 1 is best.'),
  },
  outputs: {
    intersection: output('alternativesMatrix', 'The pairs in which the first is at least as good.').pairwise(),
    rank: ranksOutput('The layer in the intersection, sorted by id; 1 is best.'),
    median: ranksOutput('The position by layer and then by sum, sorted by id; 1 is best.'),
  },
  pictures: [pictureOn('rank', valueBars)],
  diviz: { versions: ['0.1.0'], inputs: ['alternatives', 'downwards', 'upwards'] },
  example: {
    alternatives: flats.alternatives,
    downwards: { harbour: 1, centre: 3, suburb: 2 },
    upwards: { harbour: 1, centre: 2, suburb: 1 },
  },
  cost: 'quadratic',
  solve({ alternatives: ids, downwards, upwards }) {
    const down = numbersFor(ids, downwards, 'downwards', 'class number');
    const up = numbersFor(ids, upwards, 'upwards', 'class number');
    const { atLeastAsGood } = intersectionOf(down, up);
    const layers = layersOf(down, up);
    return withLazy(
      { rank: sortedById(ids, layers), median: sortedById(ids, medianOrderOf(down, up, layers)) },
      { intersection: () => sortedPairs(new Comparison(ids).crisp((a, b) => a !== b && atLeastAsGood(a, b))) },
    );
  },
});
