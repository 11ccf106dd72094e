import { defuzzify, defuzzifyParameters } from '../../src/methods/fuzzy/defuzzify.js';
import { defineService, output } from '../../src/engine/declare.js';
import { vagueInputs, vagueOffers } from './ports.js';

export default defineService({
  name: 'defuzzify',
  purpose: 'convert',
  summary: 'Turns the words and fuzzy numbers of a table and its weights into plain numbers, for any other method.',
  description: `Takes a table, or weights, or both, with [fuzzy numbers or words](../fuzzy.md). Each value becomes one number by \`defuzzification\`. An interval
counts as a trapezoid with upright sides, and so gives its middle. A gap stays a gap. Every weight is kept, and none is divided by a sum.

The result no longer shows how vague the judgements were; \`fuzzySaw\` does. The figures are those of pyfdm, and for trapezoids of JMcDM.`,
  inputs: {
    ...vagueInputs,
    performanceTable: vagueInputs.performanceTable.with({ allowsGaps: true }).optional(),
    criteriaScales: vagueInputs.criteriaScales.optional(),
    weights: vagueInputs.weights.optional(),
  },
  parameters: defuzzifyParameters,
  outputs: {
    performanceTable: output('performanceTable', 'The table in plain numbers.').optional(),
    weights: output('criteriaValues', 'The weights in plain numbers.').optional(),
  },
  example: vagueOffers,
  solve: defuzzify,
});
