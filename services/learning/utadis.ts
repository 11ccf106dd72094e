import { additiveParameters } from '../../src/methods/learning/additive-model.js';
import { utadis } from '../../src/methods/learning/utadis.js';
import { assignmentsOutput, defineService, directedTable, output, ports, selection } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { criteriaBreakpoints, modelCaveat, modelDescription, modelOutputs, modelSteps } from './additive-model.js';

export default defineService({
  name: 'utadis',
  purpose: 'learn',
  summary: 'Learns value functions and category bounds from sorted examples.',
  description: `UTADIS (Devaud, Groussaud and Jacquet-Lagrèze 1980).

${modelDescription}

Each category but the worst has a lower bound, \`epsilon\` or more above the next. The \`V\` of an example must reach the
bound of its category, and stay \`epsilon\` below that of the category above. The model then puts every alternative into the
best category whose bound its \`U\` reaches, to within 1e-7. An alternative that is assigned to an inactive category takes no
part. A category without examples draws a warning, and so does a bound above 1, which nothing can reach.

${modelCaveat}`,
  inputs: {
    ...directedTable,
    assignments: ports.assignments,
    categoriesRanks: ports.categoriesRanks,
    criteriaBreakpoints,
    ...selection,
    categories: ports.categories.optional(),
  },
  parameters: additiveParameters,
  outputs: {
    ...modelOutputs,
    categoriesLowerBounds: output('categoriesValues', 'The least value of each category but the worst.'),
    modelAssignments: assignmentsOutput('The category in which the model puts each alternative.'),
    ...modelSteps,
  },
  example: {
    ...unweightedOffers,
    assignments: { harbour: 'visit', centre: 'maybe', park: 'decline' },
    categoriesRanks: { visit: 1, maybe: 2, decline: 3 },
    parameters: { epsilon: 0.2 },
  },
  cost: 'quadratic',
  solve: utadis,
});
