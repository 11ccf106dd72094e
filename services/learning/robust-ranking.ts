import {
  defineService,
  directedTable,
  input,
  output,
  ranksOutput,
  selection,
  whoRanksFirst,
  wholeNumbers,
} from '../../src/engine/declare.js';
import { robustRanking, robustRankingParameters } from '../../src/methods/learning/robust/robust-ranking.js';
import { unweightedOffers } from '../examples.js';
import { rankingStatementInputs } from '../ports.js';
import { rankAcceptabilityMap, rankRanges, whoCanRankFirst, whoLeadsMostOften } from '../presentation.js';
import {
  criteriaBreakpoints,
  modelsDescription,
  necessaryOutput,
  representativeDescription,
  representativeOutputs,
  separation,
} from './compatible-models.js';

export default defineService({
  name: 'robustRanking',
  purpose: 'learn',
  summary: 'Tells what follows for a ranking from statements such as "a is better than b".',
  description: `Robust ordinal regression: UTA-GMS (Greco, Mousseau and Słowiński 2008) and GRIP (Figueira, Greco and Słowiński 2009).
Where \`uta\` picks one additive model, this reasons on all that agree with the statements.

${modelsDescription}

| group | outputs |
| --- | --- |
| \`relations\` | \`necessary\`, \`possible\` |
| \`differences\` | \`leastDifferences\` |
| \`extremeRanks\` | \`bestRanks\`, \`worstRanks\` |
| \`representative\` | \`valueFunctions\`, \`scores\`, \`ranks\`, \`summary\` |
| \`acceptabilities\` | \`acceptabilities\`, \`pairwiseShares\` |

A tie never costs a place: the best rank counts the alternatives with a higher value, and the worst those that are higher
by \`epsilon\`. An alternative with a rank requirement ties only with its identical twins. Extreme ranks, rank requirements
and shortfalls need binary unknowns, whose work can grow steeply beyond some fifty alternatives.

${representativeDescription} \`centre\` is refused with a rank requirement.`,
  inputs: {
    ...directedTable,
    ...rankingStatementInputs,
    intensities: input(
      'programParameters',
      'Each lists a, b, one of >, >= and =, c, d, and perhaps a criterion: the lead of a over b against that of c over d.',
    ).optional(),
    rankRequirements: input(
      'alternativesValues',
      'The best and the worst rank that an alternative may have, or its one rank.',
    ).optional(),
    targetRanks: input(
      'alternativesValues',
      'A rank from 1 to n − 1, for each alternative whose shortfall is wanted.',
    ).optional(),
    criteriaBreakpoints,
    ...selection,
  },
  parameters: robustRankingParameters,
  outputs: {
    necessary: necessaryOutput('1 where no compatible model makes the column better than the row.'),
    possible: output(
      'alternativesMatrix',
      '1 where some compatible model makes the row at least as good as the column.',
    )
      .pairwise()
      .optional(),
    leastDifferences: output('alternativesMatrix', 'The least U(row) − U(column) among the compatible models.')
      .pairwise()
      .optional(),
    bestRanks: output('alternativesValues', 'The best rank in any compatible model.')
      .from(wholeNumbers)
      .says(whoCanRankFirst)
      .optional(),
    worstRanks: output('alternativesValues', 'The worst rank in any compatible model.').from(wholeNumbers).optional(),
    ...representativeOutputs,
    ranks: ranksOutput('The ranks in the representative model; scores within 1e-7 are tied.')
      .says((ranks) => `In the representative model, ${whoRanksFirst(ranks)}`)
      .optional(),
    summary: separation,
    acceptabilities: output('performanceTable', 'The share of the sampled models that give the row each rank.')
      .by('alternative', 'rank')
      .drawn(rankAcceptabilityMap)
      .says((shares) => whoLeadsMostOften(shares, 'first'))
      .pairwise()
      .optional(),
    pairwiseShares: output(
      'alternativesMatrix',
      'The share of the sampled models in which the row is at least as good as the column.',
    )
      .pairwise()
      .optional(),
    shortfalls: output(
      'performanceTable',
      'With targetRanks: the value that the row lacks to have its rank in some model (possible) and in all (necessary). Below 0 it is value to spare.',
    )
      .by('alternative', 'shortfall')
      .optional(),
  },
  pictures: [rankRanges],
  cost: 'open',
  example: {
    ...unweightedOffers,
    preferences: { columns: ['centre', 'park'], rows: { harbour: [1, null], centre: [null, 1] } },
    parameters: { breakpoints: 2, results: ['relations', 'extremeRanks'] },
  },
  solve: robustRanking,
});
