import { numbersFor } from '../../../../src/methods/common/problem.js';
import { sum } from '../../../../src/methods/numerics/statistics.js';
import { reaches } from '../../../../src/methods/numerics/tolerance.js';
import { vikor } from '../../../../src/methods/scoring/vikor.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { OrderedInterval } from '../../../../src/model/ordered-interval.js';
import { Vector } from '../../../../src/model/vector.js';
import { output } from '../../../../src/engine/declare.js';
import { directedTableOf, RULES, topsisStep, weightedInputs, wholeExample, wholeIds } from '../topsis/family.js';

export default topsisStep.service({
  name: 'VIKOR_SRVectors-PUT',
  purpose: 'rank',
  summary: 'The first step of VIKOR: the total and the largest weighted gap to the ideal.',
  description: `A gap is \`w · (best − x) / (best − worst)\`. The weights are used as given: each must be above 0, and their sum within
0.001 of 1.

${RULES}`,
  legacy: {
    successor: 'vikor',
    differences:
      'Weights are matched by id, not by position. A constant column leaves no gap, and an inactive row is left out.',
  },
  inputs: weightedInputs,
  outputs: {
    s: output('alternativesValues', 'The sum of the gaps; lower is better.'),
    r: output('alternativesValues', 'The largest gap; lower is better.'),
  },
  diviz: wholeIds,
  example: wholeExample,
  solve(problem) {
    const { table, directions } = directedTableOf(problem);
    const weights = new Vector(table.criteria, numbersFor(table.criteria, problem.weights, 'weights', 'weight'));
    for (const [id, weight] of weights)
      if (weight <= 0) refuse('weights', `the weight of ${quote(id)} is ${weight}; expected more than 0.`);
    const total = sum(weights.numbers);
    if (!reaches(0.001, Math.abs(total - 1)))
      refuse('weights', `the weights sum to ${total}; expected 1, to within 0.001.`);
    const criteriaScales = new Map(table.criteria.map((id, j) => [id, OrderedInterval.newDirection(directions[j])]));
    const result = vikor({ performanceTable: table, criteriaScales, weights }, { normalizeWeights: false });
    return { s: result.groupUtility, r: result.individualRegret };
  },
});
