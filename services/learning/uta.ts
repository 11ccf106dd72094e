import { uta, utaParameters } from '../../src/methods/learning/uta.js';
import { defineService, directedTable, input, ports, ranksOutput, selection } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { criteriaBreakpoints, modelCaveat, modelDescription, modelOutputs, modelSteps } from './additive-model.js';

export default defineService({
  name: 'uta',
  purpose: 'learn',
  summary: 'Learns value functions from a ranking of examples, or from pairs.',
  description: `UTA (Jacquet-Lagrèze and Siskos 1982), which has no \`σ+\`, or under \`method\` \`utastar\` UTASTAR (Siskos and Yannacopoulos
1985), which has both errors.

${modelDescription}

The examples are either \`referenceRanks\`, where each is compared with the next, or \`preferences\` and \`indifferences\`.
A preferred alternative must lead by \`epsilon\` in \`V\`, and indifferent ones must be level. Pairs that run in a cycle
through a preference are refused. Scores within 1e-7 are tied.

${modelCaveat}`,
  inputs: {
    ...directedTable,
    referenceRanks: input('alternativesValues', 'The rank of each example; lower is better.').optional(),
    preferences: ports.preferences.optional(),
    indifferences: ports.indifferences.optional(),
    criteriaBreakpoints,
    ...selection,
  },
  parameters: utaParameters,
  outputs: { ...modelOutputs, ranks: ranksOutput(), ...modelSteps },
  // No single criterion gives this order, so the model has to trade several off.
  example: { ...unweightedOffers, referenceRanks: { harbour: 1, centre: 2, park: 3 }, parameters: { epsilon: 0.2 } },
  cost: 'quadratic',
  solve: uta,
});
