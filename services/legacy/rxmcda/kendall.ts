import { kendallTauB } from '../../../src/methods/numerics/kendall.js';
import { refuse } from '../../../src/model/errors.js';
import { input } from '../../../src/engine/declare.js';
import { alternativesInput } from '../ports.js';
import { pairedValues } from '../values.js';
import { conceptOutput, flats, IN_BOTH } from './family.js';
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
  solve(problem) {
    const [x, y] = pairedValues(problem, 'alternativesValues1', 'alternativesValues2');
    const value =
      kendallTauB(x.numbers, y.numbers) ??
      refuse(
        new Set(x.numbers).size > 1 ? 'alternativesValues2' : 'alternativesValues1',
        "no two values differ, so Kendall's tau divides by zero.",
      );
    return { kendall: { members: x.ids, value } };
  },
});
