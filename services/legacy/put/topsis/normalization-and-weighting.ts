import { output } from '../../../../src/engine/declare.js';
import { RULES, topsisStep, weightedInputs, weightedTableOf, wholeExample, wholeIds } from './family.js';

export default topsisStep.service({
  name: 'TOPSIS_normalizationAndWeighting-PUT',
  purpose: 'rank',
  summary: 'The first step of TOPSIS: normalises the table and weighs it.',
  description: `Each cell becomes \`w · x / √Σx²\`. The weights are not divided by their sum, and a min criterion is not turned round.

${RULES}`,
  inputs: weightedInputs,
  outputs: { performance: output('performanceTable', 'The table for the next two steps.') },
  diviz: wholeIds,
  example: wholeExample,
  solve(problem) {
    const { table, messages } = weightedTableOf(problem);
    return { performance: table, messages };
  },
});
