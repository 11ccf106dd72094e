import { PerformanceTable } from '../../../../src/model/performance-table.js';
import { output } from '../../../../src/engine/declare.js';
import { directedCriteriaInput, rowsOf } from '../../ports.js';
import { tableInputs } from '../../tables.js';
import { describedOnly } from '../provider.js';

export default describedOnly.service({
  name: 'computeNumericPerformanceTable-ITTB',
  purpose: 'convert',
  summary: 'Turns the labels and booleans of a table into numbers.',
  description: `A number stays, and a boolean becomes 1 or 0. A label becomes its rank in the criterion's qualitative scale, or from XMCDA 3 on
its value. Our own services read labels in that way without this step.`,
  inputs: {
    ...tableInputs,
    criteria: directedCriteriaInput.with({
      description: 'The criteria, with the scales of their labels.',
      mayLackScales: true,
    }),
  },
  outputs: { transformedNumericPerformanceTable: output('performanceTable', 'A number in every cell.') },
  example: {
    alternatives: ['harbour', 'centre'],
    criteria: ['light', 'balcony'],
    criteriaScales: { light: { direction: 'max', labels: { dim: 1, bright: 2 } } },
    performanceTable: { columns: ['light', 'balcony'], rows: { harbour: ['bright', true], centre: ['dim', false] } },
  },
  solve({ alternatives, criteria, performanceTable }) {
    const given = performanceTable.select(alternatives, criteria.ids);
    const table = PerformanceTable.of(alternatives, criteria.ids, (i, j) => {
      const entry = given.entryAt(i, j);
      return typeof entry === 'boolean' ? Number(entry) : entry;
    });
    return { transformedNumericPerformanceTable: rowsOf(table, alternatives, criteria) };
  },
});
