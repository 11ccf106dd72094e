import { extremeRow } from '../../../../src/methods/scoring/topsis-steps.js';
import { output } from '../../../../src/engine/declare.js';
import { directedTableOf, RULES, topsisInputs, topsisStep, weightedExample } from './family.js';

export default topsisStep.service({
  name: 'TOPSIS_extremeAlternatives-PUT',
  purpose: 'rank',
  summary: 'The second step of TOPSIS: finds the ideal point and its opposite.',
  description: `Send the table that \`TOPSIS_normalizationAndWeighting-PUT\` returned: nothing is normalised here.

${RULES}`,
  inputs: topsisInputs,
  outputs: {
    ideal_positive: output('performanceTable', 'One row, `positive`, with the best value of each criterion.'),
    ideal_negative: output('performanceTable', 'One row, `negative`, with the worst value of each criterion.'),
  },
  diviz: {
    versions: ['1.0.0'],
    inputs: { input1: 'alternatives', input2: 'criteria', input3: 'performance', input5: 'criteria_scales' },
    outputs: ['ideal_positive', 'ideal_negative', 'messages'],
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
