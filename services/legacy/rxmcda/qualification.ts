import { qualify } from '../../../src/methods/outranking/blocks/qualification.js';
import { defineService } from '../../../src/engine/declare.js';
import { digraphOf, ONLY_ONES, outrankingExample, outrankingInputs } from './outranking.js';
import { conceptOutput, legacy } from './family.js';

export default defineService({
  name: 'computeAlternativesQualification-RXMCDA',
  purpose: 'rank',
  summary: 'Counts how many each alternative outranks, and how many outrank it.',
  description: `An alternative that outranks itself counts in both its strength and its weakness. ${ONLY_ONES}`,
  legacy,
  inputs: outrankingInputs,
  parameters: {},
  outputs: {
    alternativesQualification: conceptOutput('alternativesValues', 'qualification', 'Strength minus weakness.'),
    alternativesStrength: conceptOutput('alternativesValues', 'strength', 'How many it outranks.'),
    alternativesWeakness: conceptOutput('alternativesValues', 'weakness', 'How many outrank it.'),
  },
  example: outrankingExample,
  solve(problem) {
    const digraph = digraphOf(problem);
    const { qualification, strength, weakness } = qualify(digraph);
    return {
      alternativesQualification: qualification,
      alternativesStrength: strength,
      alternativesWeakness: weakness,
      messages: digraph.messages,
    };
  },
});
