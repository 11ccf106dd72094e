import { qualify } from '../../../src/methods/outranking/blocks/qualification.js';
import { digraphOf, ONLY_ONES, outrankingExample, outrankingInputs } from './outranking.js';
import { conceptOutput } from './family.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'computeAlternativesQualification-RXMCDA',
  purpose: 'rank',
  summary: 'Counts how many each alternative outranks, and how many outrank it.',
  description: `An alternative that outranks itself counts in both its strength and its weakness. ${ONLY_ONES}`,
  inputs: outrankingInputs,
  outputs: {
    alternativesQualification: conceptOutput('alternativesValues', 'qualification', 'Strength minus weakness.'),
    alternativesStrength: conceptOutput('alternativesValues', 'strength', 'How many it outranks.'),
    alternativesWeakness: conceptOutput('alternativesValues', 'weakness', 'How many outrank it.'),
  },
  diviz: { inputs: { alternativesComparisons: 'outrankingRelation' } },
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
