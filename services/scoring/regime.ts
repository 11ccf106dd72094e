import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { regime } from '../../src/methods/scoring/regime.js';
import { defineService, output } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';

export default defineService({
  name: 'regime',
  purpose: 'rank',
  summary: 'Ranks by the weight of the criteria won and lost against each other alternative.',
  description: `REGIME (Hinloopen, Nijkamp and Rietveld 1983), with weights that are numbers; a mere order of the weights is not offered.
The regime index of one alternative against another adds the weights of the criteria on which it is better, and subtracts
those on which it is worse. The score is the sum of its indices. Higher is better. The ranks equal those of \`promethee2\`
with \`usual\` functions.

\`preferences\` holds 1 where an index exceeds 1e-9. Like any majority, it can go round in a cycle.

Equal values count for neither side, as in MCDASupport. pyDecision counts them for both on a max criterion, and against both
on a min one.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The sum of the regime indices', 'higher'),
    regimeIndices: output(
      'alternativesMatrix',
      'The weight on which the row beats the column, less that on which it loses.',
    ).pairwise(),
    preferences: output('alternativesMatrix', '1 where the regime index is above 0.').pairwise(),
    margins: step.table('How many alternatives each one beats on a criterion, less those that beat it.'),
  },
  example: offers,
  cost: 'quadratic',
  solve: regime,
});
