import { extremeRow } from '../../../../src/methods/scoring/topsis-steps.js';
import { defineService, output } from '../../../../src/engine/declare.js';
import { directedTableOf, legacy, RULES, topsisInputs, weightedExample } from './family.js';

export default defineService({
  name: 'TOPSIS_extremeAlternatives-PUT',
  purpose: 'rank',
  summary: 'The second step of TOPSIS: finds the ideal point and its opposite.',
  description: `Send the table that \`TOPSIS_normalizationAndWeighting-PUT\` returned: nothing is normalised here.

${RULES}`,
  legacy,
  inputs: topsisInputs,
  parameters: {},
  outputs: {
    ideal_positive: output('performanceTable', 'One row, `positive`, with the best value of each criterion.'),
    ideal_negative: output('performanceTable', 'One row, `negative`, with the worst value of each criterion.'),
  },
  example: weightedExample,
  solve(problem) {
    const table = directedTableOf(problem);
    return {
      ideal_positive: extremeRow(table, 'best', 'positive'),
      ideal_negative: extremeRow(table, 'worst', 'negative'),
    };
  },
});
