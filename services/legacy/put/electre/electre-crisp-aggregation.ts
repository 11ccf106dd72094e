import { output } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput, sortedPairs } from '../../relations.js';
import { electreStep } from './family.js';
import { comparedPairs, comparison_with, ONE_WAY, oneWayEditions, profiles } from './one-way.js';

export default electreStep.service({
  name: 'ElectreCrispOutrankingAggregation-PUT',
  purpose: 'choose',
  summary: 'Lists the pairs that are concordant and not discordant.',
  description: `Every listed pair holds, even with the value 0, so cut a valued relation first with \`cutRelationCrisp-PUT\`. ${ONE_WAY}`,
  legacy: { successor: 'electre1' },
  inputs: {
    alternatives: alternativesInput,
    concordance: relationInput('concordance', 'The pairs with enough concordance.'),
    discordance: relationInput('discordance', 'The pairs with too much discordance.'),
    profiles,
  },
  parameters: { comparison_with },
  outputs: { outranking: output('alternativesMatrix', 'The pairs that hold, sorted by their ids.') },
  diviz: oneWayEditions(['alternatives', 'concordance', 'discordance']),
  example: {
    alternatives: flats.alternatives,
    concordance: flats.relation([1, 1, 1], [null, 1, 1], [null, null, 1]),
    discordance: flats.relation([null, null, null], [null, null, 1], [null, null, null]),
    method_parameters: { comparison_with: 'alternatives' },
  },
  cost: 'quadratic',
  solve(problem, { comparison_with: mode }, { limits }) {
    const { concordance, discordance } = problem;
    const pairs = comparedPairs(problem, mode, 'outranking', limits).filter(
      ({ row, column }) => concordance.lists(row, column) && !discordance.lists(row, column),
    );
    return { outranking: sortedPairs(pairs), messages: [...concordance.zeroWarnings(), ...discordance.zeroWarnings()] };
  },
});
