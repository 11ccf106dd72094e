import { output } from '../../../../../src/engine/declare.js';
import { relation } from '../../../examples.js';
import { relationInput } from '../../../relations.js';
import * as flats from '../examples.js';
import {
  alternatives,
  categories_profiles,
  comparison_with,
  comparisonField,
  comparisonOf,
  PAIRS,
  preferences,
  prometheeStep,
} from '../family.js';

export default prometheeStep.service({
  name: 'PROMETHEE_preferenceDiscordance-PUT',
  purpose: 'rank',
  summary: 'Lowers PROMETHEE preference indices by a discordance or a veto.',
  description: `Each preference is multiplied by 1 less its discordance. ${PAIRS}`,
  inputs: {
    alternatives,
    preferences,
    discordances: relationInput('discordances', 'The discordance or the veto of each pair, from 0 to 1.'),
    categories_profiles,
  },
  parameters: { comparison_with },
  outputs: { preferences: output('alternativesMatrix', 'What is left of the preference of each pair.') },
  diviz: {
    inputs: ['alternatives', 'categories_profiles', 'preferences', 'discordances', 'method_parameters'],
    forms: { method_parameters: [comparisonField] },
  },
  example: {
    alternatives: flats.alternatives,
    preferences: flats.preferences,
    discordances: relation([0, 0, 0], [0, 0, 0.6], [0, 0, 0]),
  },
  cost: 'quadratic',
  solve(problem, settings, { limits }) {
    const comparison = comparisonOf(problem, settings);
    comparison.checkSize('preferences', limits);
    const { preferences: given, discordances } = problem;
    const left = (row: string, column: string): number =>
      row === column && !(given.gives(row, row) && discordances.gives(row, row))
        ? 0
        : given.number(row, column) * (1 - discordances.degree(row, column));
    return { preferences: comparison.valued((a, b) => left(comparison.ids[a], comparison.ids[b])) };
  },
});
