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
} from '../rxmcda/outranking.js';
import { conceptOutput } from '../rxmcda/family.js';
import { ittb } from './provider.js';

export default ittb.service({
  name: 'alternativesRankingViaQualificationDistillation-ITTB',
  purpose: 'rank',
  summary: 'Ranks by distilling a crisp outranking relation from both ends; a tie is listed both ways.',
  description: `${DISTILLATIONS}

The intersection has \`(a, b)\`, for different alternatives, where \`a\` is behind \`b\` in neither order.
\`electre3\` distils the credibilities themselves, with no cut before, so its order may differ.

${ONLY_ONES}`,
  legacy: {
    successor: 'electre3',
    inferred: 'The two lists of ranks follow the RXMCDA service of the same name. Only the intersection was recorded.',
  },
  inputs: outrankingInputs,
  outputs: {
    intersectionDistillation: conceptOutput(
      'alternativesMatrix',
      'intersection of upwards and downwards distillation',
      'The pairs that hold, without values, sorted by their ids.',
    ).pairwise(),
    ...distillationOutputs,
  },
  example: outrankingExample,
  cost: 'quadraticMemory',
  async solve(problem, _, monitor) {
    const result = await distillationsOf(problem, monitor);
    const ids = result.downwardsDistillation.ids.toSorted();
    const [downwards, upwards] = [result.downwardsDistillation, result.upwardsDistillation].map((ranks) =>
      ids.map((id) => ranks.get(id) as number),
    );
    const { atLeastAsGood } = intersectionOf(downwards, upwards);
    return withLazy(result, {
      intersectionDistillation: () => new Comparison(ids).crisp((a, b) => a !== b && atLeastAsGood(a, b)),
    });
  },
});
