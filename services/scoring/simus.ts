import { simus, simusParameters } from '../../src/methods/scoring/simus.js';
import { defineService, input, output } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, scoresAndRanks, step } from '../ports.js';

export default defineService({
  name: 'simus',
  purpose: 'rank',
  summary: 'Ranks without weights, by the shares that one linear programme for each criterion hands out.',
  description: `Sequential interactive model for urban systems (Munier 2011). It takes no weights. Values must be above 0, and two or more criteria
must be max. Each criterion in turn is the objective of a linear programme over a mix \`z ≥ 0\` of the alternatives. The others are
its constraints: \`Σ z x\` is at most the limit on a max criterion, and at least the limit on a min one. The optimum, divided by
its sum, is a column of \`shares\`. With \`T\` the sum of a row of shares:

- \`participation\` scores \`T\` times the fraction of the programmes in which the alternative has a share;
- \`dominance\` scores \`n · T − ΣT\`, for n alternatives.

Higher is better. Identical alternatives split their share evenly. Where another optimum would give a share to an alternative
that has none, a warning says so.

**The method can put the best alternative last**, since a high value also uses up a limit: of (10, 10), (9, 2) and (2, 9), the first
scores 0, here as in scikit-criteria. A warning names a winner that another alternative dominates.`,
  inputs: {
    ...directedInputs,
    limits: input(
      'criteriaValues',
      'For any of the criteria, the limit of its constraint; by default its best value.',
    ).optional(),
  },
  parameters: simusParameters,
  outputs: {
    ...scoresAndRanks('The score from the shares', 'higher'),
    shares: output('performanceTable', 'The share of each alternative in the optimum for each criterion.'),
    usedLimits: step.byCriterion('The limit that was used.'),
    shareSums: step.byAlternative('T, the sum of each row of shares.'),
    participations: step.byAlternative('The fraction of the programmes in which the alternative has a share.'),
  },
  example: { ...unweightedOffers, limits: { commute: 20 } },
  cost: 'open',
  solve: simus,
});
