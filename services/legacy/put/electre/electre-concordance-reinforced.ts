import { concordanceWith } from '../../../../src/methods/outranking/blocks/concordance.js';
import { reinforcementFactor } from '../../../../src/methods/outranking/blocks/effects.js';
import { putPreference, putStep } from '../../../../src/methods/outranking/legacy/put.js';
import { quote } from '../../../../src/model/errors.js';
import { warning } from '../../../../src/model/message.js';
import * as flats from '../../examples.js';
import { conceptInput, weightsFor, weightsInput } from '../../ports.js';
import {
  comparisonStep,
  criteriaFor,
  indexOutput,
  marked,
  PAIRS,
  tableEdition,
  tableExample,
  tableInputs,
  THRESHOLDS,
} from './family.js';

const PORT = 'reinforcement_factors';

export default comparisonStep({
  name: 'ElectreConcordanceReinforcedPreference-PUT',
  purpose: 'rank',
  summary: 'Computes the ELECTRE concordance in which a very large lead gives its criterion more weight.',
  description: `As \`ElectreConcordance-PUT\`, but where the first of a pair leads by more than \`reinforced_preference\`, the weight is multiplied
by the criterion's factor, in the total too. A criterion needs both the threshold and a factor, or it keeps its weight. ${PAIRS}

${THRESHOLDS}`,
  legacy: {
    successor: 'electre3',
    companions: { criteriaScales: 'criteria_scales', criteriaThresholds: 'criteria_thresholds' },
  },
  inputs: {
    ...tableInputs,
    weights: weightsInput,
    [PORT]: conceptInput('criteriaValues', 'The factor, above 1, of each criterion that has one.', PORT).optional(),
  },
  outputs: { concordance: indexOutput },
  diviz: tableEdition('0.1.0', ['weights', 'reinforcement_factors']),
  example: {
    ...tableExample,
    criteria: flats.criteria.replace('veto', 'reinforced_preference').replace('450', '350'),
    weights: flats.weights,
    [PORT]: { rent: 1.5 },
  },
  solve(comparison, problem, _, { limits }) {
    comparison.checkSize('concordance', limits);
    const { ids, thresholds } = problem.criteria;
    const criteria = criteriaFor(problem, comparison);
    const preferences = criteria.map((one) => putPreference(one, thresholds));
    const messages = preferences.flatMap((one) => one.messages);
    const reinforcements = criteria.map((criterion) => {
      const entry = problem[PORT]?.content.get(criterion.id);
      const factor = entry === undefined ? undefined : reinforcementFactor(criterion.id, entry, PORT);
      const beyond = putStep(criterion, thresholds, 'reinforced_preference');
      if (factor && beyond) return { factor, beyond };
      const lack = factor ? 'reinforced_preference threshold' : 'factor';
      if (factor || beyond) messages.push(warning(`${quote(criterion.id)} is never reinforced, as it has no ${lack}.`));
      return undefined;
    });
    const concordance = concordanceWith(preferences, weightsFor(ids, problem.weights), { reinforcements });
    return { concordance: marked(comparison, comparison.valued(concordance)), messages };
  },
});
