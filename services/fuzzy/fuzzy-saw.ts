import { fuzzySaw, fuzzySawParameters } from '../../src/methods/fuzzy/fuzzy-saw.js';
import { defineService, output } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { fuzzyInputs, NOTATION, vagueOffers, AS_GIVEN, NORMALIZATIONS, scoreShapes, weightedSteps } from './ports.js';

export default defineService({
  name: 'fuzzySaw',
  purpose: 'rank',
  summary: 'Ranks by a weighted sum of words and fuzzy numbers, and shows how vague each score is.',
  description: `Fuzzy simple additive weighting. ${NOTATION} ${AS_GIVEN} ${NORMALIZATIONS}

The fuzzy score is the sum of a row of \`v = w · r\`, and \`defuzzification\` makes the score of it. Higher is better.

The defaults give pyfdm's figures. JMcDM's come with \`mode\`, under which the width of a triangle counts only through the normalisation.`,
  inputs: fuzzyInputs,
  parameters: fuzzySawParameters,
  outputs: {
    ...scoresAndRanks('The weighted sum, defuzzified', 'higher'),
    fuzzyScores: output('alternativesValues', 'The weighted sum as a fuzzy number.'),
    ...weightedSteps,
  },
  example: vagueOffers,
  pictures: [scoreShapes('higher')],
  solve: fuzzySaw,
});
