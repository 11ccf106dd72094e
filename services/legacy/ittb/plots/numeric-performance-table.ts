import { quote, refuse } from '../../../../src/model/errors.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import { describeEntry } from '../../../../src/model/value.js';
import { ports, selection } from '../../../../src/engine/declare.js';
import { plot } from '../../../../src/engine/answer/pictures.js';
import { offers } from '../../../examples.js';
import { blankAsDefault, INFERRED, ittbPlot, listed, plotOutput, styleOf, styleParameters } from './family.js';
import { items } from '../../diviz.js';

const PORT = 'performanceTable';

function checkCells({ alternatives, criteria, others }: PerformanceTable): void {
  if (alternatives.length === 0 || criteria.length === 0)
    refuse(PORT, 'no active alternative has a performance on an active criterion.');
  for (const [index, entry] of others) {
    if (entry === null) continue;
    const [row, column] = [
      alternatives[index % alternatives.length],
      criteria[Math.floor(index / alternatives.length)],
    ];
    refuse(PORT, `${quote(row)} has ${describeEntry(entry)} on ${quote(column)}; expected a number.`);
  }
}

export default ittbPlot.service({
  name: 'plotNumericPerformanceTable-ITTB',
  purpose: 'convert',
  summary: 'Draws a performance table as a bar chart for each criterion.',
  description: `Draws the active rows and columns of the table, each criterion on a scale of its own. An empty cell or NA is marked
as having no value. The plot comes before \`messages\`.

The inputs and the three titles are those that a public client sends. The name of the output is inferred from the
RXMCDA service of the same name, and the colour options from \`plotAlternativesValues-ITTB\`. ${INFERRED}`,
  legacy: { parametersPort: 'methodParameters', parametersAliases: ['plotOptions'] },
  inputs: { ...selection, [PORT]: ports.performanceTable },
  parameters: blankAsDefault(styleParameters),
  outputs: { performanceTablePlot: plotOutput },
  diviz: {
    forms: {
      plotOptions: [
        { name: 'chart_type', choices: { bar_chart: 'barChart', pie_chart: 'pieChart' } },
        { name: 'unique_plot', choices: items('true', 'false') },
        {
          name: 'plots_display',
          choices: { arrange_imgs_by_column: 'column', arrange_imgs_by_line: 'line', arrange_imgs_by_square: 'grid' },
          if: { 2: 'true' },
        },
        {
          name: 'order_by',
          choices: { order_abs_by_name: 'name', order_abs_by_id: 'id', order_abs_by_values: 'values' },
          default: 'order_abs_by_values',
        },
        { name: 'order', choices: { ascending: 'increasing', descending: 'decreasing' } },
        { name: 'use_color', choices: items('true', 'false'), default: 'false' },
        {
          name: 'initial_color',
          choices: items('black', 'red', 'blue', 'green', 'yellow', 'magenta', 'cyan'),
          if: { 6: 'true' },
        },
        {
          name: 'final_color',
          choices: items('black', 'red', 'blue', 'green', 'yellow', 'magenta', 'cyan'),
          if: { 6: 'true' },
        },
        { name: 'chart_title' },
        { name: 'domain_axis', if: { 1: 'bar_chart' } },
        { name: 'range_axis', if: { 1: 'bar_chart' } },
      ],
    },
  },
  example: { [PORT]: offers.performanceTable, methodParameters: { chart_title: 'Four flats' } },
  async solve({ alternatives, criteria, performanceTable: whole }, settings) {
    const table = whole.select(listed(whole.alternatives, alternatives), listed(whole.criteria, criteria));
    checkCells(table);
    const title = settings.chart_title || 'Performance table';
    const value = await plot(title, (charts) => charts.barTable(table, styleOf(settings)));
    return { performanceTablePlot: { members: table.alternatives, value } };
  },
});
