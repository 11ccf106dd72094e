import { nonDominatedSorting, nonDominatedSortingParameters } from '../../src/methods/scoring/non-dominated-sorting.js';
import { defineService, ranksOutput, scoresOutput } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, step } from '../ports.js';

export default defineService({
  name: 'nonDominatedSorting',
  purpose: 'rank',
  summary: 'Ranks by Pareto fronts, without weights.',
  description: `Non-dominated sorting. One alternative dominates another when it is at least as good on all criteria and better on one. Identical alternatives
do not dominate each other. Only the order of the values counts.

- \`fronts\` (Deb et al. 2002): front 1 holds the alternatives that none dominates, and each later front those that only
  earlier fronts dominate. The score is the number of the front. Lower is better.
- \`dominanceCount\`: the score is how many alternatives one dominates. Higher is better.

The \`nds\` of JMcDM gives the second, and calls it ranks. By that count an undominated alternative may come last.`,
  inputs: directedInputs,
  parameters: nonDominatedSortingParameters,
  outputs: {
    scores: scoresOutput(
      'The number of the front, lower being better; under dominanceCount the number dominated, higher being better.',
    ),
    ranks: ranksOutput(),
    dominances: step.byPair('1 where the row dominates the column, else 0.'),
    dominatedCounts: step.byAlternative('How many alternatives it dominates.'),
    dominatorCounts: step.byAlternative('How many alternatives dominate it.'),
  },
  example: unweightedOffers,
  cost: 'quadratic',
  solve: nonDominatedSorting,
});
