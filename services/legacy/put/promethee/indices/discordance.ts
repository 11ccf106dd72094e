import type { Index } from '../../../../../src/methods/common/relations.js';
import { discordanceIndex } from '../../../../../src/methods/outranking/promethee/indices.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { output } from '../../../../../src/engine/declare.js';
import { criterionIdsInput } from '../../../ports.js';
import { relationInput } from '../../../relations.js';
import * as flats from '../examples.js';
import {
  alternatives,
  categories_profiles,
  comparison_with,
  comparisonField,
  comparisonOf,
  PAIRS,
  prometheeStep,
} from '../family.js';
import { withPartials } from './family.js';

export default prometheeStep.service({
  name: 'PROMETHEE_discordance-PUT',
  purpose: 'rank',
  summary: 'Computes the discordance of each pair from the partial preferences of its reverse.',
  description: `On a criterion, the discordance \`D\` of \`a\` over \`b\` is the preference of \`b\` over \`a\`. With \`m\` criteria, the index is 1 less
the product of \`(1 − D) ^ (technical_parameter / m)\`.

${PAIRS}`,
  inputs: {
    alternatives,
    criteria: criterionIdsInput,
    partial_preferences: relationInput('partial_preferences', 'From 0 to 1, for each pair on each criterion.'),
    categories_profiles,
  },
  parameters: {
    comparison_with,
    technical_parameter: parameter.integer('The higher it is, the more a slight discordance counts.', { minimum: 1 }),
  },
  outputs: {
    discordance: output('alternativesMatrix', 'From 0 to 1, for each pair.'),
    partial_discordance: output('alternativesMatrix', 'The same on each criterion.'),
  },
  diviz: {
    inputs: ['alternatives', 'categories_profiles', 'criteria', 'partial_preferences', 'method_parameters'],
    forms: { method_parameters: [comparisonField, { name: 'technical_parameter', type: 'integer' }] },
  },
  example: {
    alternatives: flats.alternatives,
    criteria: flats.criterionIds,
    partial_preferences: flats.partialPreferences(flats.alternatives),
    method_parameters: { technical_parameter: 1 },
  },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const comparison = comparisonOf(problem, settings);
    const { criteria, partial_preferences: given } = problem;
    const { ids } = comparison;
    const partials = criteria.map(
      (id): Index =>
        (a, b) =>
          a === b && !given.gives(ids[a], ids[a]) ? 0 : given.degrees(ids[b], ids[a], [id])[0],
    );
    const index = discordanceIndex(partials, settings.technical_parameter);
    return withPartials('discordance', comparison, { index, criteria, partials }, limits);
  },
});
