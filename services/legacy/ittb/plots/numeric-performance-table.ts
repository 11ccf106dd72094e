import { parameter } from '../../../../src/model/parameter.js';
import { plot } from '../../../../src/engine/answer/pictures.js';
import { ports, selection } from '../../../../src/engine/declare.js';
import { offers } from '../../../examples.js';
import { tableToDraw } from '../../drawings.js';
import { alternativesPlot, namesOf } from '../../plots.js';
import { blankAsDefault, chartParameters, checkShares, ittbPlot, OPTIONS, sorted, styleOf, unused } from './family.js';
import { chartFields, chartType, toggle } from './forms.js';

export default ittbPlot.service({
  name: 'plotNumericPerformanceTable-ITTB',
  purpose: 'convert',
  summary: 'Draws a performance table as a bar chart or a pie chart for each criterion.',
  description: `Draws the active rows and columns of the table, each criterion on a scale of its own. An empty cell or NA is marked
as having no value, or has no slice. The plot comes before \`messages\`. ${OPTIONS}`,
  legacy: { parametersPort: 'methodParameters', parametersAliases: ['plotOptions'] },
  inputs: { ...selection, performanceTable: ports.performanceTable },
  parameters: blankAsDefault({
    ...chartParameters,
    order_by: parameter
      .choice('What the alternatives are sorted by; by default they keep the order of the table.', [
        'values',
        'id',
        'name',
      ])
      .optional(),
    plots_display: parameter
      .choice('How pies, or bars that are sorted by values, are laid out.', ['column', 'line', 'grid'])
      .default('grid'),
    ...unused('unique_plot'),
  }),
  outputs: { performanceTablePlot: alternativesPlot },
  diviz: {
    forms: {
      plotOptions: [
        chartType,
        toggle('unique_plot', true),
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
        ...chartFields(6),
      ],
    },
  },
  example: { performanceTable: offers.performanceTable, methodParameters: { chart_title: 'Four flats' } },
  async solve({ performanceTable, ...lists }, settings) {
    const table = tableToDraw(performanceTable, lists);
    const { alternatives, criteria } = table;
    const nameOf = namesOf(lists.alternatives);
    const rowsOn = (j: number): { id: string; name: string; value: number }[] => {
      const rows = alternatives.map((id, i) => ({ id, name: nameOf(id), value: table.at(i, j) }));
      return settings.order_by ? sorted(rows, settings.order_by, settings.order) : rows;
    };
    const style = styleOf(settings);
    const isPie = settings.chart_type === 'pieChart';
    const value = await plot(settings.chart_title || 'Performance table', async (charts) => {
      // Panels can share the labels of their rows only if they share their order.
      if (!isPie && settings.order_by !== 'values') {
        const order = rowsOn(0).map(({ id }) => id);
        return charts.barTable(table.select(order, criteria), style);
      }
      const [shown, fewer] = charts.firstOf(criteria, 'criteria', charts.MOST_CRITERIA);
      const drawn = shown.map(async (id, j) => {
        if (!isPie) return [id, await charts.bars(rowsOn(j), style)] as const;
        const slices = rowsOn(j).filter((row) => !Number.isNaN(row.value));
        checkShares(slices, 'performanceTable', id);
        return [id, await charts.pie(slices, style.colours)] as const;
      });
      const columns = { column: 1, line: shown.length, grid: Math.ceil(Math.sqrt(shown.length)) };
      const figure = charts.panels(await Promise.all(drawn), columns[settings.plots_display]);
      return { ...figure, notes: [...figure.notes, ...fewer] };
    });
    return { performanceTablePlot: { members: alternatives, value } };
  },
});
