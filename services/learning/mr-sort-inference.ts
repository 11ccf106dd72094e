import {
  assignmentsOutput,
  defineService,
  directedTable,
  idsOutput,
  output,
  ports,
  selection,
  summaryOutput,
  weightsOutput,
} from '../../src/engine/declare.js';
import {
  mrSortInference,
  mrSortInferenceParameters,
  type MrSortInferenceResult,
} from '../../src/methods/learning/mr-sort/mr-sort-inference.js';
import { limitsOf } from '../../src/model/profile-chain.js';
import { integer } from '../../src/model/value.js';
import { count, counted } from '../../src/model/words.js';
import { unweightedOffers } from '../examples.js';

export default defineService({
  name: 'mrSortInference',
  purpose: 'learn',
  summary: 'Learns the weights, profiles and threshold of a majority rule from sorted examples.',
  description: `Looks for the \`mrSort\` model, without vetoes and with \`lambda\` from 0.5 to 1, that *restores* the most examples: that
sorts them as given. The examples may contradict each other. The first four outputs go to \`mrSort\` as they are, and give
\`modelAssignments\` there.

One part of the model may be given: \`weights\` with the parameter \`lambda\`, or \`categoriesProfiles\` with
\`profilesPerformanceTable\`, which then order the categories in place of \`categoriesRanks\`. Inferred profiles are called
\`b1\`, the worst, \`b2\` and so on.

\`exact\` solves the mixed-integer programme of Leroy, Mousseau and Pirlot (2011), in which a coalition that fails stays 0.0001
below \`lambda\`. \`heuristic\` is a local search on ten models. It ends when all examples are restored, so contradictory
ones keep it busy until \`timeLimit\` or \`maxGenerations\`. Unless time ran out, the same request gives the same model.

Many models usually restore the same examples and sort the other alternatives differently: try several seeds before
trusting one.`,
  inputs: {
    ...directedTable,
    assignments: ports.assignments,
    categoriesRanks: ports.categoriesRanks.optional(),
    weights: ports.weights.optional(),
    categoriesProfiles: ports.categoriesProfiles.optional(),
    profilesPerformanceTable: ports.profilesPerformanceTable.optional(),
    ...selection,
    categories: ports.categories.optional(),
  },
  parameters: mrSortInferenceParameters,
  outputs: {
    weights: weightsOutput('The weights, which sum to 1.'),
    categoriesProfiles: output('categoriesProfiles', 'The two categories that each profile separates.').from(limitsOf),
    profilesPerformanceTable: output('performanceTable', 'The profiles, from the worst to the best.').by(
      'profile',
      'criterion',
    ),
    parameters: summaryOutput('lambda, the share of the weight that it takes to pass a profile.'),
    modelAssignments: assignmentsOutput('The category in which the model puts each alternative.'),
    restoredAlternatives: idsOutput('alternatives', 'The examples that the model sorts as given.'),
    summary: summaryOutput(
      'restored, a count; accuracy, its share of the examples; optimal, whether no model restores more.',
    ).from((summary: MrSortInferenceResult['summary']) => ({ ...summary, restored: integer(summary.restored) })),
  },
  finding({ summary: { restored, accuracy, optimal } }) {
    if (accuracy === 1)
      return `The model restores ${restored === 1 ? 'the example' : `all ${count(restored)} examples`}.`;
    const share =
      restored === 0 ? 'no example' : `${count(restored)} of ${counted(Math.round(restored / accuracy), 'example')}`;
    return `The model restores ${share}. ${optimal ? 'No majority rule restores more' : 'Another may restore more'}.`;
  },
  cost: 'open',
  example: {
    ...unweightedOffers,
    assignments: { harbour: 'visit', centre: 'maybe', park: 'decline' },
    categoriesRanks: { visit: 1, maybe: 2, decline: 3 },
  },
  solve: mrSortInference,
});
