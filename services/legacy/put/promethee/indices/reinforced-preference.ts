import { numbersFor } from '../../../../../src/methods/common/problem.js';
import type { Index } from '../../../../../src/methods/common/relations.js';
import { directLineOf, requireOrder } from '../../../../../src/methods/outranking/blocks/thresholds.js';
import { leadsBeyond, weightedMean } from '../../../../../src/methods/outranking/promethee/indices.js';
import { degreesOf } from '../../../../../src/methods/outranking/promethee/preference-functions.js';
import { quote, refuse } from '../../../../../src/model/errors.js';
import { input } from '../../../../../src/engine/declare.js';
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

const PORT = 'reinforcement_factors';

export default prometheeStep.service({
  name: 'PROMETHEE_preference-reinforcedPreference-PUT',
  purpose: 'rank',
  summary: 'Computes PROMETHEE preference indices in which a very large lead gives its criterion more weight.',
  description: `Where the lead on a criterion is beyond its threshold \`reinforced_preference\`, its weight is multiplied by its factor before
the weighted mean is taken. So is its partial value, which can then exceed 1. A gaussian criterion takes no factor. ${FUNCTION_NAMES}

${PAIRS}`,
  legacy: { differences: `A factor below 1 is refused. ${ON_THRESHOLD}` },
  inputs: {
    ...preferenceInputs,
    [PORT]: input('criteriaValues', 'The factor, 1 or more, of each criterion that has one.'),
  },
  parameters: preferenceParameters,
  outputs: preferenceOutputs,
  diviz: tableEditions(['weights', 'generalised_criteria', PORT], (name) => [functionField(name, 5)]),
  example: {
    ...table,
    criteria: table.criteria.replace('veto', 'reinforced_preference').replace('450', '350'),
    weights,
    reinforcement_factors: { rent: 1.5 },
    method_parameters: { generalised_criterion: 'v-shape-ind' },
  },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const { comparison, criteria, thresholds, functions, messages } = withFunctions(problem, settings);
    const factors = criteria.map((criterion, j): Index => {
      if (!problem[PORT].has(criterion.id)) return () => 1;
      const [factor] = numbersFor([criterion.id], problem[PORT], PORT, 'factor');
      const reject = (fault: string): never => refuse(PORT, `${quote(criterion.id)} has the factor ${factor}${fault}.`);
      if (factor < 1) reject('; expected 1 or more');
      if (functions[j].shape === 'gaussian') reject(', but a gaussian criterion takes none');
      if (thresholds[j].reinforced_preference === undefined) reject(', but no reinforced_preference threshold');
      const threshold = directLineOf(criterion, thresholds[j], 'reinforced_preference');
      requireOrder(criterion, [threshold]);
      const isReinforced = leadsBeyond(criterion, threshold);
      return (a, b) => (isReinforced(a, b) ? factor : 1);
    });
    const { ids } = problem.criteria;
    const degrees = degreesOf(functions);
    const index = weightedMean(degrees, weightsFor(ids, problem.weights), factors);
    const partials = degrees.map(
      (degree, j): Index =>
        (a, b) =>
          factors[j](a, b) * degree(a, b),
    );
    return { ...withPartials('preferences', comparison, { index, criteria: ids, partials }, limits), messages };
  },
});
