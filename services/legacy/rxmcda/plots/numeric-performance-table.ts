import { plot } from '../../../../src/engine/answer/pictures.js';
import { GREYS, tableToDraw } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, leftOut } from '../../plots.js';
import { conceptInput, membersInput } from '../../ports.js';
import { rxmcdaPlot } from './family.js';

export default rxmcdaPlot.service({
  name: 'plotNumericPerformanceTable-RXMCDA',
  purpose: 'convert',
  summary: 'Draws a performance table as a bar chart for each criterion.',
  description: 'Draws the active rows and columns of the table, each criterion on a scale of its own.',
  legacy: { differences: 'The original stacked the criteria in one bar, and so added up different units.' },
  inputs: {
    alternatives: membersInput('alternatives'),
    criteria: membersInput('criteria'),
    performanceTable: conceptInput('performanceTable', 'The performances of the alternatives.', 'REAL'),
  },
  outputs: { performanceTablePlot: alternativesPlot },
  diviz: { outputs: { 'performanceTablePlot-output': 'performanceTablePlot' } },
  example: flats.table,
  async solve({ performanceTable: { content, concept }, ...lists }) {
    const table = tableToDraw(content, lists);
    const value = await plot('Performance table', (charts) => charts.barTable(table, { colours: GREYS }));
    return {
      performanceTablePlot: { members: table.alternatives, value, concept },
      messages: [...leftOut(lists.alternatives, table.alternatives), ...leftOut(lists.criteria, table.criteria)],
    };
  },
});
