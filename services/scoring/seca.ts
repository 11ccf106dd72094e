import { seca, secaParameters } from '../../src/methods/scoring/seca/seca.js';
import { defineService } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, scoresAndRanks, step } from '../ports.js';
import { correlations, weights } from '../weighting/ports.js';

export default defineService({
  name: 'seca',
  purpose: 'rank',
  summary: 'Ranks by a weighted sum whose weights it finds together with the scores.',
  description: `Simultaneous evaluation of criteria and alternatives (Keshavarz-Ghorabaee et al. 2018). All values must be above 0.
\`r\` is \`x / max\` on a max criterion and \`min / x\` on a min one, and the score is
\`Σ w · r\`. Higher is better, and scores within 1e-6 are tied.

Each criterion has a share \`s\` of the standard deviations of the columns of \`r\`, and a share \`p\` of their conflicts
\`Σ (1 − ρ)\`, where \`ρ\` is Pearson's correlation; \`p\` is even when there is no conflict. The weights maximise
\`lowest score − beta · Σ ((w − s)² + (w − p)²)\`. They sum to 1, and none is below \`epsilon\`. This programme has one optimum,
which is found to 1e-7 or better. A constant criterion has no correlation, and is refused.

JMcDM gives other figures, for two reasons. Its penalty multiplies where this one subtracts: \`(w · s)² + (w · p)²\`. And it
normalises by the largest value of all max criteria together, and by the least of all min criteria, not column by column.`,
  inputs: directedInputs,
  parameters: secaParameters,
  outputs: {
    ...scoresAndRanks('The weighted sums, from 0 to 1', 'higher'),
    weights,
    normalized: step.table('The normalised table r.'),
    correlations,
    deviationShares: step.byCriterion('s, the share of each criterion in the standard deviations.'),
    conflictShares: step.byCriterion('p, the share of each criterion in the conflicts.'),
    weighted: step.table('The weighted table w · r.'),
  },
  example: unweightedOffers,
  cost: 'quadratic',
  solve: seca,
});
