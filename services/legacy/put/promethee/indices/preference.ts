import { degreesOf, preferenceIndex } from '../../../../../src/methods/outranking/promethee/preference-functions.js';
import { weightsFor } from '../../../ports.js';
import { table, weights } from '../examples.js';
import { PAIRS, prometheeStep } from '../family.js';
import {
  FUNCTION_NAMES,
  functionField,
  ON_THRESHOLD,
  preferenceInputs,
  preferenceOutputs,
  preferenceParameters,
  withFunctions,
  withPartials,
  tableEditions,
} from './family.js';

export default prometheeStep.service({
  name: 'PROMETHEE_preference-PUT',
  purpose: 'rank',
  summary: 'Computes the PROMETHEE preference indices among alternatives, or with profiles.',
  description: `The index is the weighted mean of the degrees of preference. ${FUNCTION_NAMES}

${PAIRS}`,
  legacy: { successor: 'promethee2', differences: ON_THRESHOLD },
  inputs: preferenceInputs,
  parameters: preferenceParameters,
  outputs: preferenceOutputs,
  diviz: tableEditions(['weights', 'generalised_criteria'], () => [functionField('generalised_criterion')]),
  example: { ...table, weights, generalised_criteria: { rent: 5, commute: 4 } },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const { comparison, functions, messages } = withFunctions(problem, settings);
    const criteria = problem.criteria.ids;
    const index = preferenceIndex(functions, weightsFor(criteria, problem.weights));
    return {
      ...withPartials('preferences', comparison, { index, criteria, partials: degreesOf(functions) }, limits),
      messages,
    };
  },
});
