import { intersectionOf } from '../../../src/methods/outranking/blocks/intersection.js';
import { withLazy } from '../../../src/model/lazy.js';
import { Comparison } from '../relations.js';
import {
  distillationOutputs,
  DISTILLATIONS,
  distillationsOf,
  ONLY_ONES,
  outrankingExample,
  outrankingInputs,
} from './outranking.js';
import { conceptOutput } from './family.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'alternativesRankingViaQualificationDistillation-RXMCDA',
  purpose: 'rank',
  summary: 'Ranks by distilling a crisp outranking relation from both ends.',
  description: `${DISTILLATIONS}

The intersection has \`(a, b)\` where \`a\` is behind \`b\` in neither order. Two that are tied in both give a single pair, which starts at
the one that \`alternatives\` lists first, and so looks like a preference.
\`electre3\` distils the credibilities themselves, so its order may differ.

${ONLY_ONES}`,
  legacy: {
    successor: 'electre3',
    differences: 'The original dropped some pairs that were tied upwards only; they are kept.',
  },
  inputs: outrankingInputs,
  outputs: {
    intersectionDistillation: conceptOutput(
      'alternativesMatrix',
      'Intersection of upwards and downwards distillation',
      'The pairs that hold, without values.',
    ).pairwise(),
    ...distillationOutputs,
  },
  diviz: { inputs: { alternativesComparisons: 'outrankingRelation' } },
  example: outrankingExample,
  cost: 'quadraticMemory',
  async solve(problem, _, monitor) {
    const result = await distillationsOf(problem, monitor);
    const { ids, numbers } = result.downwardsDistillation;
    const { atLeastAsGood, preferred } = intersectionOf(numbers, result.upwardsDistillation.numbers);
    return withLazy(result, {
      intersectionDistillation: () => new Comparison(ids).crisp((a, b) => (a < b ? atLeastAsGood : preferred)(a, b)),
    });
  },
});
