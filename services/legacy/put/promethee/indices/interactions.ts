import { interactingMean, product } from '../../../../../src/methods/outranking/blocks/interactions.js';
import { degreesOf } from '../../../../../src/methods/outranking/promethee/preference-functions.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { resolveSets } from '../../../../../src/model/sets.js';
import { input } from '../../../../../src/engine/declare.js';
import { atPort } from '../../../../../src/engine/refusal.js';
import { antagonism } from '../../../examples.js';
import { weightsFor } from '../../../ports.js';
import { interactionsAmong } from '../../interactions.js';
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
  name: 'PROMETHEE_preference-interactions-PUT',
  purpose: 'rank',
  summary: 'Computes PROMETHEE preference indices with criteria that strengthen, weaken or oppose each other.',
  description: `An interaction is a coefficient on a set of two criteria, on the scale of the weights, whose \`mcdaConcept\` is \`strengthening\`
(above 0), \`weakening\` (below 0) or \`antagonistic\` (above 0). The first two add the coefficient, times \`z_function\` of the two
degrees, to both the weighted sum and the total weight. An antagonism takes it off both, as far as the first criterion is for the
pair and the second for its reverse. A criterion must weigh more than all that it can lose. ${FUNCTION_NAMES}

${PAIRS}`,
  legacy: { differences: ON_THRESHOLD },
  inputs: {
    ...preferenceInputs,
    interactions: input(
      'criteriaSetsValues',
      'The kind and the coefficient of each interaction; criteriaValues in XMCDA 2.',
    ),
    criteria_sets: input('criteriaSets', 'The two criteria of each set that interactions only names.').optional(),
  },
  parameters: {
    ...preferenceParameters,
    z_function: parameter
      .choice('How two degrees are combined.', ['multiplication', 'minimum'])
      .default('multiplication'),
  },
  outputs: preferenceOutputs,
  diviz: tableEditions(['weights', 'generalised_criteria', 'interactions'], (name) => [
    functionField(name),
    { name: 'z_function', choices: ['multiplication', 'minimum'] },
  ]),
  example: {
    ...table,
    weights,
    interactions: antagonism,
    method_parameters: { generalised_criterion: 'v-shape-ind' },
  },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const { comparison, functions, messages } = withFunctions(problem, settings);
    const criteria = problem.criteria.ids;
    const [partials, weights] = [degreesOf(functions), weightsFor(criteria, problem.weights)];
    const given = atPort('interactions', () => resolveSets(problem.interactions, problem.criteria_sets));
    const both = settings.z_function === 'minimum' ? Math.min : product;
    const index = interactingMean(partials, weights, interactionsAmong(given, criteria, weights), both);
    return { ...withPartials('preferences', comparison, { index, criteria, partials }, limits), messages };
  },
});
