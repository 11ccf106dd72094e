import { balancesOf } from '../../../../../src/methods/outranking/promethee/references.js';
import { PerformanceTable } from '../../../../../src/model/performance-table.js';
import { output } from '../../../../../src/engine/declare.js';
import { criterionIdsInput } from '../../../ports.js';
import { relationInput } from '../../../relations.js';
import * as flats from '../examples.js';
import { alternatives, degreesIn, prometheeStep, requireRivals } from '../family.js';

export default prometheeStep.service({
  name: 'PROMETHEE_alternativesProfiles-PUT',
  purpose: 'analyse',
  summary: 'Computes the net flow of each alternative on each criterion alone.',
  description: 'It is the mean, over the other alternatives, of the preference over each less the preference for it.',
  legacy: { successor: 'gaia' },
  inputs: {
    alternatives,
    criteria: criterionIdsInput,
    partial_preferences: relationInput('partial_preferences', 'The preference of each pair on each criterion.'),
  },
  outputs: { alternatives_profiles: output('performanceTable', 'The net flow on each criterion.') },
  diviz: { inputs: ['alternatives', 'criteria', 'partial_preferences'] },
  example: {
    alternatives: flats.alternatives,
    criteria: flats.criterionIds,
    partial_preferences: flats.partialPreferences(flats.alternatives),
  },
  cost: 'quadratic',
  solve({ alternatives: ids, criteria, partial_preferences }) {
    requireRivals(ids);
    const degrees = degreesIn(partial_preferences, ids, criteria);
    const balances = ids.map((_, a) => balancesOf(degrees, 0, ids.length, a));
    return { alternatives_profiles: PerformanceTable.of(ids, criteria, (a, j) => balances[a][j] / (ids.length - 1)) };
  },
});
