import { input } from '../../../src/engine/declare.js';
import { alternativesInput } from '../ports.js';
import { conceptOutput, flats, IN_BOTH, tauBetween } from './family.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'alternativesValuesKendall-RXMCDA',
  purpose: 'analyse',
  summary: "Measures how far two rankings agree, by Kendall's tau-b.",
  description: `Concordant minus discordant pairs, over \`√(n₁ · n₂)\`, where each \`n\` counts the pairs that one list does not tie. It runs from −1,
for opposite orders, to 1. The lists are matched by id, and must cover the same alternatives. ${IN_BOTH}
A list whose values are all equal is an error, and not NA. To compare the rankings of several methods, use \`compareMethods\`.`,
  inputs: {
    alternatives: alternativesInput,
    alternativesValues1: input('alternativesValues', 'Scores or ranks.'),
    alternativesValues2: input('alternativesValues', 'Other scores or ranks, which run the same way.'),
  },
  outputs: { kendall: conceptOutput('alternativeValue', 'kendallCorrelation', 'The alternatives used, and tau-b.') },
  diviz: { outputs: { 'kendall-output': 'kendall' } },
  example: {
    alternatives: flats,
    alternativesValues1: { harbour: 1, centre: 2, park: 3, suburb: 4 },
    alternativesValues2: { harbour: 1, centre: 4, park: 2, suburb: 2 },
  },
  solve: (problem) => ({ kendall: tauBetween(problem, 'alternativesValues1', 'alternativesValues2') }),
});
