import {
  srmpInference,
  srmpInferenceParameters,
  type SrmpInferenceResult,
} from '../../src/methods/learning/srmp/srmp-inference.js';
import { integer } from '../../src/model/value.js';
import {
  defineService,
  directedTable,
  output,
  ports,
  selection,
  summaryOutput,
  weightsOutput,
  wholeNumbers,
} from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { counted, percent } from '../../src/model/words.js';

export default defineService({
  name: 'srmpInference',
  purpose: 'learn',
  summary: 'Learns the weights, profiles and order of an SRMP model from pairs of alternatives.',
  description: `Looks for the \`srmp\` model with the highest fitness: \`pairs met / pairs given\`, from 0 to 1, higher is better.
A preference counts when the model ranks the row strictly above the column, an indifference when it ties them. The pairs may
contradict each other. The first three outputs go to \`srmp\` as they are, and give that very fitness there.

The search is a genetic algorithm whose every offspring is improved by simulated annealing. It ends at fitness 1, after
\`timeLimit\` or after \`maxGenerations\`, whichever comes first; pairs that no model meets keep it busy until a limit. Unless
time ran out, the same \`seed\` gives the same model. Each generation admits up to four more profiles, and those that
the best model can spare are removed from it.

It is a heuristic, so a fitness below 1 does not prove that no model does better. Many models usually meet the same pairs
and rank the other alternatives differently: try several seeds before trusting one.`,
  inputs: {
    ...directedTable,
    preferences: ports.preferences,
    indifferences: ports.indifferences.optional(),
    ...selection,
  },
  parameters: srmpInferenceParameters,
  outputs: {
    weights: weightsOutput('The weights, which sum to 1.'),
    profilesPerformanceTable: output('performanceTable', 'The profiles, from p1, the worst, to the best.').by(
      'profile',
      'criterion',
    ),
    lexicographicOrder: output('alternativesValues', 'The turn of each profile, 1 first.')
      .by('profile')
      .from(wholeNumbers),
    summary: summaryOutput('fitness, profilesNumber, and stoppedBy: fitness, timeLimit or maxGenerations.').from(
      (summary: SrmpInferenceResult['summary']) => ({ ...summary, profilesNumber: integer(summary.profilesNumber) }),
    ),
  },
  cost: 'open',
  finding: ({ summary }) =>
    `The model restores ${percent(summary.fitness)} of the examples, with ${counted(summary.profilesNumber, 'profile')}.`,
  example: {
    ...unweightedOffers,
    preferences: {
      columns: ['centre', 'park', 'suburb'],
      rows: { harbour: [null, 1, null], park: [null, null, 1], suburb: [1, null, null] },
    },
  },
  solve: srmpInference,
});
