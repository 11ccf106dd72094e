import { dot, shares } from '../../../../src/methods/numerics/statistics.js';
import { output } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput, criterionIdsInput, weightsFor, weightsInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { electreStep } from './family.js';
import { comparedPairs, comparison_with, ONE_WAY, oneWayEditions, profiles } from './one-way.js';

export default electreStep.service({
  name: 'ElectreComprehensiveDiscordanceIndex-PUT',
  purpose: 'rank',
  summary: 'Takes the weighted mean of the discordances of each pair.',
  description: `The mean is over the active criteria. An alternative has 0 against itself, and that pair need not be given. ${ONE_WAY}`,
  inputs: {
    alternatives: alternativesInput,
    criteria: criterionIdsInput,
    discordance: relationInput('discordance', 'For each pair, the discordance on each criterion.'),
    weights: weightsInput,
    profiles,
  },
  parameters: { comparison_with },
  outputs: { discordance: output('alternativesMatrix', 'From 0 to 1, for each pair that is compared.') },
  diviz: oneWayEditions(['alternatives', 'criteria', 'discordance', 'weights']),
  example: {
    alternatives: flats.alternatives,
    criteria: flats.table.criteria,
    discordance: flats.discordances,
    weights: flats.weights,
    method_parameters: { comparison_with: 'alternatives' },
  },
  cost: 'quadratic',
  solve(problem, { comparison_with: mode }, { limits }) {
    const weights = shares(weightsFor(problem.criteria, problem.weights));
    const discordance = comparedPairs(problem, mode, 'discordance', limits).map(({ row, column }) => {
      if (row === column && mode === 'alternatives') return { row, column, value: 0 };
      return {
        row,
        column,
        value: Math.min(1, dot(weights, problem.discordance.degrees(row, column, problem.criteria))),
      };
    });
    return { discordance };
  },
});
