import { seca, secaParameters } from '../../src/methods/optimization/seca.js';
import { defineService, directedTable, output, ranksOutput, selection } from '../../src/service/declare.js';
import { correlations, unweightedOffers, weights } from '../weighting/common.js';

export default defineService({
  name: 'seca',
  purpose: 'rank',
  summary: 'Finds weights and scores together, with no weights given.',
  description: `SECA, for values above 0. \`r\` is \`x / max\` on a max criterion and \`min / x\` on a min one, and the score is
\`Σ w · r\`. Higher is better, and scores within 1e-6 are tied.

Each criterion has a share \`s\` of the standard deviations of the columns of \`r\`, and a share \`p\` of their conflicts
\`Σ (1 − ρ)\`, where \`ρ\` is Pearson's correlation; \`p\` is even when there is no conflict. The weights maximise
\`lowest score − beta · Σ ((w − s)² + (w − p)²)\`. They sum to 1, and none is below \`epsilon\`. This programme has one optimum,
which is found to 1e-7 or better. A constant criterion has no correlation, and is refused.

JMcDM gives other figures, for two reasons. Its penalty multiplies where this one subtracts: \`(w · s)² + (w · p)²\`. And it
normalises by the largest value of all max criteria together, and by the least of all min criteria, not column by column.`,
  inputs: { ...directedTable, ...selection },
  parameters: secaParameters,
  outputs: {
    scores: output('alternativesValues', 'The weighted sums, from 0 to 1; higher is better.'),
    ranks: ranksOutput(),
    weights,
    normalized: output('performanceTable', 'The normalised table r.').step(),
    correlations,
    deviationShares: output('criteriaValues', 's, the share of each criterion in the standard deviations.').step(),
    conflictShares: output('criteriaValues', 'p, the share of each criterion in the conflicts.').step(),
    weighted: output('performanceTable', 'The weighted table w · r.').step(),
  },
  example: unweightedOffers,
  solve: seca,
});
