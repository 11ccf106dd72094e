import { fuzzyVikor, fuzzyVikorParameters } from '../../src/methods/fuzzy/fuzzy-vikor.js';
import { defineService, idsOutput, output, summaryOutput } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { fuzzyInputs, NOTATION, vagueOffers, AS_GIVEN, readingSteps, scoreShapes } from './ports.js';

export default defineService({
  name: 'fuzzyVikor',
  purpose: 'rank',
  summary: 'Ranks by a compromise between total and largest regret, from words and triangles.',
  description: `Fuzzy VIKOR (Opricovic 2007), for triangles only. ${NOTATION} ${AS_GIVEN}

The difference from the best is \`d = (max x − x′) / (hi − lo)\` on a max criterion and \`(x − (min x)′) / (hi − lo)\` on a min one, where \`lo\` and \`hi\`
are the outermost corners of the column; it is 0 if they are equal. \`S\` is the sum of a row of \`w · d\`, and \`R\` its maximum. Each of the two is
set against its minimum as a min criterion would be, and \`Q\` takes the share \`v\` from \`S\` and the rest from \`R\`. The score is \`Q\`, defuzzified.
Lower is better, and it may be below 0.

The conditions and the compromise are those of \`vikor\`. Fuzzy scores lie closer together than its threshold assumes, so for this test
alone we first stretch them from 0 to 1; that step is not in the paper.

pyfdm gives the same \`S\`, \`R\` and \`Q\`. pyDecision instead averages three crisp runs, one for each corner. JMcDM computes no \`R\` or \`Q\`.`,
  inputs: fuzzyInputs,
  parameters: fuzzyVikorParameters,
  outputs: {
    ...scoresAndRanks('Q, defuzzified', 'lower'),
    fuzzyScores: output('alternativesValues', 'Q as a fuzzy number.'),
    groupUtility: output('alternativesValues', 'S, defuzzified; lower is better.'),
    individualRegret: output('alternativesValues', 'R, defuzzified; lower is better.'),
    compromise: idsOutput('alternatives', 'The alternatives to recommend.'),
    summary: summaryOutput('The booleans acceptableAdvantage and acceptableStability.'),
    ...readingSteps,
    differences: step.table('d, the normalised difference from the best value.'),
    gaps: step.table('The weighted differences w · d.'),
    fuzzyGroupUtility: step.byAlternative('S, the sum of each row of gaps.'),
    fuzzyIndividualRegret: step.byAlternative('R, the maximum of each row of gaps.'),
  },
  example: vagueOffers,
  pictures: [scoreShapes('lower')],
  solve: fuzzyVikor,
});
