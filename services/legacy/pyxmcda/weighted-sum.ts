import { exactRowSums } from '../../../src/methods/common/aggregation.js';
import { numbersFor, numericTable } from '../../../src/methods/common/problem.js';
import { Vector } from '../../../src/model/vector.js';
import { output } from '../../../src/engine/declare.js';
import { alternativesInput, criterionIdsInput, performancesInput, weightsInput } from '../ports.js';
import { pyxmcda } from './provider.js';

export default pyxmcda.service({
  name: 'weightedSum-PyXMCDA',
  purpose: 'rank',
  summary: 'Adds up weight times performance, on the numbers as they are.',
  description: `The sum of \`w · x\` over the active criteria. Neither the table nor the weights are normalised, and directions are not read, so
the criteria must share one scale, and a cost needs a negative weight. Every active alternative needs a number on every active
criterion. \`saw\` first brings the columns to a common scale, and so gives other figures.`,
  legacy: { successor: 'saw' },
  inputs: {
    alternatives: alternativesInput,
    criteria: criterionIdsInput,
    performanceTable: performancesInput,
    criteriaWeights: weightsInput.with({ description: 'The weight of each criterion, used as given.' }),
  },
  outputs: { alternativesValues: output('alternativesValues', 'The sums, in the order of `alternatives`.') },
  example: {
    alternatives: ['harbour', 'centre', 'park'],
    criteria: ['light', 'quiet'],
    performanceTable: { columns: ['light', 'quiet'], rows: { harbour: [8, 4], centre: [5, 3], park: [7, 9] } },
    criteriaWeights: { light: 0.25, quiet: 0.75 },
  },
  solve({ alternatives, criteria, performanceTable, criteriaWeights }) {
    const table = numericTable(performanceTable.select(alternatives, criteria));
    const weights = numbersFor(criteria, criteriaWeights, 'criteriaWeights', 'weight');
    return { alternativesValues: new Vector(alternatives, exactRowSums(table, weights)) };
  },
});
