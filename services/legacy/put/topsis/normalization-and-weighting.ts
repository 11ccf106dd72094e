import { numbersFor } from '../../../../src/methods/common/problem.js';
import { normalizeAndWeigh } from '../../../../src/methods/scoring/topsis-steps.js';
import { quote } from '../../../../src/model/errors.js';
import { warning } from '../../../../src/model/message.js';
import { output } from '../../../../src/engine/declare.js';
import { offers } from '../../../examples.js';
import { weightsInput } from '../../ports.js';
import { directedTableOf, example, RULES, topsisInputs, topsisStep } from './family.js';

export default topsisStep.service({
  name: 'TOPSIS_normalizationAndWeighting-PUT',
  purpose: 'rank',
  summary: 'The first step of TOPSIS: normalises the table and weighs it.',
  description: `Each cell becomes \`w · x / √Σx²\`. The weights are not divided by their sum, and a min criterion is not turned round.
A column of zeros stays zero, where the original divided by zero.

${RULES}`,
  inputs: {
    ...topsisInputs,
    weights: weightsInput.with({ description: 'The weight of each criterion, used as given.' }),
  },
  outputs: { performance: output('performanceTable', 'The table for the next two steps.') },
  diviz: {
    versions: ['1.0.0'],
    inputs: ['alternatives', 'criteria', 'performance', 'weights', 'criteria_scales'],
    outputs: ['performance', 'messages'],
  },
  example: { ...example, weights: offers.weights },
  solve(problem) {
    const { table } = directedTableOf(problem);
    const weights = numbersFor(table.criteria, problem.weights, 'weights', 'weight');
    const messages = table.criteria
      .filter((_, j) => weights[j] < 0)
      .map((id) =>
        warning(`The weight of ${quote(id)} is negative, so the next steps will take its worst for its best.`),
      );
    return { performance: normalizeAndWeigh(table, weights), messages };
  },
});
