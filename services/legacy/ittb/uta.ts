import { input } from '../../../src/engine/declare.js';
import { directionsOf } from '../../../src/methods/common/problem.js';
import { singleModel } from '../../../src/methods/learning/robust/single-model.js';
import { refuse } from '../../../src/model/errors.js';
import { parameter } from '../../../src/model/parameter.js';
import { items } from '../diviz.js';
import { alternatives, criteria, performances } from '../examples.js';
import { alternativesInput, directedCriteriaInput, performancesInput, rowsOf } from '../ports.js';
import { countsFromSegments, functionsOutput, Participants, rankedPairs, warnOfErrors } from '../statements.js';
import { ittb } from './provider.js';

export default ittb.service({
  name: 'UTA-ITTB',
  purpose: 'learn',
  summary: 'Learns value functions from a ranking, by UTA.',
  description: `The functions that restore the ranking, with gaps of 0.01, at the least sum of errors. A sum above 0 draws a warning. Many
functions usually reach it.`,
  legacy: { successor: 'uta', parametersPort: 'methodParameters', inferred: true },
  inputs: {
    alternatives: alternativesInput,
    criteria: directedCriteriaInput,
    performanceTable: performancesInput,
    criteriaSegments: input('criteriaValues', 'The number of segments of each function, 1 or more.'),
    alternativesRanks: input('alternativesValues', 'The rank of each example; lower is better.'),
  },
  parameters: {
    post_optimality: parameter
      .boolean(
        'Whether, if there is no error, to give the mean of the models in which a criterion weighs least and most.',
      )
      .default(false),
  },
  outputs: { valueFunctions: functionsOutput() },
  diviz: {
    forms: {
      methodParameters: [
        { name: 'post_optimality', type: 'boolean', choices: items('true', 'false'), default: 'false' },
      ],
    },
  },
  example: {
    alternatives,
    criteria,
    performanceTable: performances,
    criteriaSegments: { rent: 2, commute: 1 },
    alternativesRanks: { harbour: 1, suburb: 2, centre: 3 },
  },
  cost: 'quadratic',
  async solve(problem, { post_optimality }, monitor) {
    const { ids, scales } = problem.criteria;
    const participants = new Participants(problem.alternatives);
    const statements = rankedPairs(participants, problem.alternativesRanks, 'alternativesRanks');
    if (statements.length === 0) refuse('alternativesRanks', 'fewer than two active alternatives have a rank.');
    const regression = {
      table: rowsOf(problem.performanceTable, participants.ids, problem.criteria),
      directions: directionsOf(scales, ids),
      counts: countsFromSegments(ids, problem.criteriaSegments, 'criteriaSegments'),
      scales,
      statements,
      epsilon: 0.01,
      strict: false,
    };
    const { valueFunctions, errors } = await singleModel(regression, post_optimality ? 'mean' : 'any', 'uta', monitor);
    return { valueFunctions, messages: [...participants.warnings, ...warnOfErrors(errors)] };
  },
});
